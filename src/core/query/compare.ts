import { degreesOf, type View } from "./view";

/** What each node and edge belongs to: the number of its one period, `SEVERAL`, or `NONE`. */
export interface Comparison {
  nodes: Int32Array;
  edges: Int32Array;
}

export const NONE = -1;
export const SEVERAL = -2;

/** A period's own view, and for keywords the documents that each has in it. */
export interface PeriodView {
  view: View;
  counts?: ArrayLike<number>;
}

function mark(owners: Int32Array, item: number, period: number): void {
  owners[item] = owners[item] === NONE || owners[item] === period ? period : SEVERAL;
}

/**
 * An edge belongs to the periods whose rows give it, and a node to those of its edges in the view. Links and keyword
 * pairs are worked out anew for each period, so there only the nodes are compared.
 */
export function comparePeriods({ graph, edges: shown }: View, periods: readonly PeriodView[]): Comparison {
  const nodes = new Int32Array(graph.labels.length).fill(NONE);
  const edges = new Int32Array(shown.length).fill(NONE);
  periods.forEach(({ view, counts }, period) => {
    if (view.graph !== graph) {
      const present = counts ?? degreesOf(view).neighbours;
      for (let node = 0; node < nodes.length; node++) if (present[node] > 0) mark(nodes, node, period);
      return;
    }
    for (let edge = 0; edge < edges.length; edge++) {
      if (!shown[edge] || !view.edges[edge]) continue;
      mark(edges, edge, period);
      mark(nodes, graph.sources[edge], period);
      mark(nodes, graph.targets[edge], period);
    }
  });
  return { nodes, edges };
}
