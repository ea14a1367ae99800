import { firstSorted, indicesWhere, pick } from "../util/arrays";
import { byLabel } from "./order";
import { degreesOf, strengthsOf, type View } from "./view";

export interface Hub {
  node: number;
  neighbours: number;
  weight: number;
  rank?: number;
}

/** The nodes with the most distinct neighbours, or the highest of some ranks, ties in label order. With `prefersNeighbours`, those break ties first. */
export function hubs(
  view: View,
  {
    type,
    limit,
    ranks,
    prefersNeighbours,
  }: { type?: number; limit?: number; ranks?: Float64Array; prefersNeighbours?: boolean } = {},
): Hub[] {
  const { neighbours, nodes } = degreesOf(view);
  const strengths = strengthsOf(view);
  const candidates =
    type === undefined
      ? nodes
      : pick(
          nodes,
          indicesWhere(nodes.length, (at) => view.graph.nodeTypes[nodes[at]] === type),
        );
  // Ranks that differ only by rounding are ties, and those that are missing come last.
  const values = ranks?.map((rank) => (Number.isNaN(rank) ? -Number.MAX_VALUE : Math.round(rank * 1e10))) ?? neighbours;
  const inLabelOrder = byLabel(view.graph);
  const tieOrder = (a: number, b: number) => (prefersNeighbours && neighbours[b] - neighbours[a]) || inLabelOrder(a, b);
  return firstSorted(candidates, (a, b) => values[b] - values[a] || tieOrder(a, b), limit).map((node) => ({
    node,
    neighbours: neighbours[node],
    weight: strengths[node],
    rank: ranks?.[node],
  }));
}
