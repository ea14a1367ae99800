/** What the user has picked. Nodes go by their keys. */
export type Selection =
  | { kind: "node"; key: string }
  | { kind: "edge"; source: string; target: string; relation: string }
  | { kind: "link"; source: string; target: string }
  | { kind: "match"; keys: string[] };

export type SelectionOf<Kind extends Selection["kind"]> = Extract<Selection, { kind: Kind }>;
