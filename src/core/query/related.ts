import { otherEnd } from "../model/graph";
import { byLabel } from "./order";
import { edgesAt, type View } from "./view";

export interface Neighbour {
  node: number;
  /** The strongest edge to it. */
  edge: number;
  weight: number;
}

/** A node's neighbours by strongest edge, in either direction, each once. */
export function related(view: View, node: number): Neighbour[] {
  const strongest = new Map<number, Neighbour>();
  for (const edge of edgesAt(view, node)) {
    const other = otherEnd(view.graph, edge, node);
    const weight = view.weights[edge];
    if (weight > (strongest.get(other)?.weight ?? -Infinity)) strongest.set(other, { node: other, edge, weight });
  }
  const inLabelOrder = byLabel(view.graph);
  return [...strongest.values()].sort((a, b) => b.weight - a.weight || inLabelOrder(a.node, b.node));
}
