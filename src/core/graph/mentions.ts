/** The nodes that one column of a source names in each row. Attributes are found by these. */
export interface Mentions {
  /** The source's index in the recipe. */
  part: number;
  /** Absent for the rows of a node table, each of which is its own node. */
  column?: string;
  /** -1 stands for a node that is not in the graph. */
  nodesAt(row: number): number[];
}

/** The same mentions, in a graph whose nodes have these new numbers. */
export const renumberMentions = (all: readonly Mentions[], numbers: Int32Array | undefined): readonly Mentions[] =>
  numbers ? all.map((own) => ({ ...own, nodesAt: (row) => own.nodesAt(row).map((node) => numbers[node] ?? -1) })) : all;
