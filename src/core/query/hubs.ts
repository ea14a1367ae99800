import { firstSorted } from "../base/arrays";
import { byLabel } from "./order";
import { degreesOf, type View } from "./view";

export interface Hub {
  node: number;
  neighbours: number;
  weight: number;
}

/** The nodes with the most distinct neighbours, ties in label order. */
export function hubs(view: View, { type, limit }: { type?: number; limit?: number } = {}): Hub[] {
  const { neighbours, strengths, nodes } = degreesOf(view);
  const candidates = type === undefined ? nodes : nodes.filter((node) => view.graph.nodeTypes[node] === type);
  const inLabelOrder = byLabel(view.graph);
  return firstSorted(candidates, (a, b) => neighbours[b] - neighbours[a] || inLabelOrder(a, b), limit).map((node) => ({
    node,
    neighbours: neighbours[node],
    weight: strengths[node],
  }));
}
