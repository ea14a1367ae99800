/** What a column of a file does in the graph. */
export type Role =
  | { is: keyof typeof ROLE_TITLES }
  /** The column gives nodes of the same type as another column. */
  | { is: "same"; as: string };

const ROLE_TITLES = {
  from: "Start of the edge",
  to: "End of the edge",
  main: "Main node",
  node: "Node",
  list: "List of nodes",
  date: "Date",
  weight: "Weight",
  relation: "Relation",
  label: "Label",
  unused: "Unused",
  // These roles are only shown. The user changes them in the steps or the model.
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
