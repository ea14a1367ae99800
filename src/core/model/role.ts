/** What a column of a file does in the graph. */
export type Role =
  | { is: keyof typeof ROLE_TITLES }
  /** The column gives nodes of the same type as another column. */
  | { is: "same"; as: string };

const ROLE_TITLES = {
  main: "Main node",
  node: "Node",
  list: "List of nodes",
  own: "A kind of its own",
  date: "Date",
  weight: "Weight",
  relation: "Relation",
  label: "Label",
  unused: "Unused",
  // These roles are only shown. The user changes them in the steps or the model.
  from: "Start of the edge",
  to: "End of the edge",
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

/** A column, by its table's place among the sources and its header. */
export interface ColumnPlace {
  table: number;
  column: string;
}

/** One thing that is connected. A name may take several columns, and a key has its `labels` in another table. */
export interface Connected {
  columns: ColumnPlace[];
  labels: ColumnPlace[];
}

/** What the user says that the rows mean. A role with no `column` is taken from the column that has it. */
export type Choosing =
  | { do: "connect"; columns: ColumnPlace[] }
  | { do: "give role"; table: number; column?: string; role: Role }
  | { do: "use preset"; table: number; preset: string; settings: Record<string, string> }
  | { do: "keep whole"; table: number; column: string }
  | { do: "guess" };

export const isAmong = (places: readonly ColumnPlace[], { table, column }: ColumnPlace): boolean =>
  places.some((other) => other.table === table && other.column === column);

export const withoutPlace = (connected: readonly Connected[], place: ColumnPlace): Connected[] =>
  connected.filter(({ columns, labels }) => !isAmong([...columns, ...labels], place));
