/** What the user has selected. Nodes are identified by their keys. */
export type Selection =
  | { kind: "node"; key: string }
  | { kind: "edge"; source: string; target: string; relation: string }
  | { kind: "link"; source: string; target: string }
  | { kind: "nodes"; keys: string[] }
  | { kind: "region"; number: number }
  | { kind: "match"; keys: string[] }
  /** All that the filters leave. With `column`, only the rows of the tables that have it. */
  | { kind: "view"; column?: string };

export type SelectionOf<Kind extends Selection["kind"]> = Extract<Selection, { kind: Kind }>;

/** The nodes that have been picked as nodes, and that actions apply to. */
export function keysOf(selection: Selection | undefined): string[] {
  if (selection?.kind === "link") return [selection.source, selection.target];
  return selection?.kind === "node" ? [selection.key] : selection?.kind === "nodes" ? selection.keys : [];
}

/** Two selected nodes become a pair, which has more details to show. */
export function selectionOfKeys(keys: string[]): Selection | undefined {
  if (keys.length > 2) return { kind: "nodes", keys };
  return keys.length === 2
    ? { kind: "link", source: keys[0], target: keys[1] }
    : keys.length === 1
      ? { kind: "node", key: keys[0] }
      : undefined;
}
