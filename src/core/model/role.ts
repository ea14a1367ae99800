/** What a column of a file does in the graph. */
export type Role =
  | { is: keyof typeof ROLE_TITLES }
  /** A node of the type of another column's nodes. */
  | { is: "same"; as: string };

const ROLE_TITLES = {
  from: "Start of the tie",
  to: "End of the tie",
  main: "Main node",
  node: "Node",
  list: "List of nodes",
  date: "Date",
  weight: "Weight",
  relation: "Relation",
  label: "Label",
  unused: "Unused",
  // These are shown, and changed in the steps or the model.
  key: "Key",
  type: "Type",
  direction: "Direction",
  inferred: "Inferred or stated",
  matrix: "Matrix cells",
  text: "Documents",
  step: "Used by a step",
};

export const roleTitle = (role: Role): string =>
  role.is === "same" ? `Same kind as ${role.as}` : ROLE_TITLES[role.is];
