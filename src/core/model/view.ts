import { otherEnd, type Graph } from "./graph";

/** What the filters leave of a graph. */
export interface View {
  graph: Graph;
  /** 1 for each row in the view. */
  rows: Uint8Array;
  /** 1 for each edge in the view. */
  edges: Uint8Array;
  /** Each edge's weight, counted from the view's rows alone. */
  weights: Float64Array;
  /** True when no filter is on. Nodes with no edge are then in the view too. */
  isWhole: boolean;
  /** 1 for each node that a filter on nodes has kept, and that belongs even with no edge. */
  loners?: Uint8Array;
  /** For each relation, whether the filter on relations keeps it. A node's totals count only the rows of those. */
  keptRelations?: readonly boolean[];
}

export const withEdges = (view: View, edges: Uint8Array): View => ({
  ...view,
  edges,
  isWhole: false,
  loners: undefined,
});

export function keepEdges(view: View, keeps: (source: number, target: number, edge: number) => unknown): View {
  const { sources, targets } = view.graph;
  const edges = new Uint8Array(view.edges.length);
  for (let edge = 0; edge < edges.length; edge++)
    if (view.edges[edge] && keeps(sources[edge], targets[edge], edge)) edges[edge] = 1;
  return withEdges(view, edges);
}

/** A node's edges in the view; with `among`, only those that lead to a node marked in it. */
export function edgesAt({ graph, edges }: View, node: number, among?: Uint8Array): number[] {
  const { starts, items, others } = graph.adjacency;
  const found = [];
  for (let at = starts[node]; at < starts[node + 1]; at++)
    if ((!among || among[others[at]]) && edges[items[at]]) found.push(items[at]);
  return found;
}

export const neighboursAt = (view: View, node: number, among?: Uint8Array): Set<number> =>
  new Set(edgesAt(view, node, among).map((edge) => otherEnd(view.graph, edge, node)));
