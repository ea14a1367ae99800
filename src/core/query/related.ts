import { groupBy, total } from "../util/arrays";
import { otherEnd, type Graph } from "../model/graph";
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

export type Direction = "out" | "in" | "none";

export const directionAt = ({ directed, sources }: Graph, edge: number, node: number): Direction =>
  !directed[edge] ? "none" : sources[edge] === node ? "out" : "in";

/** A node's neighbours with all of the edges to each, heaviest first. Weights add up, unless they are cosines or the like. */
export function neighboursWithEdges(view: View, node: number) {
  const { graph, weights } = view;
  const inLabelOrder = byLabel(graph);
  return Array.from(
    groupBy(edgesAt(view, node), (edge) => otherEnd(graph, edge, node)),
    ([other, edges]) => {
      edges.sort((a, b) => weights[b] - weights[a] || a - b);
      const isFixed = edges.some((edge) => graph.evidence.fixedWeights?.has(edge));
      return { node: other, edges, weight: isFixed ? weights[edges[0]] : total(edges.map((edge) => weights[edge])) };
    },
  ).sort((a, b) => b.weight - a.weight || inLabelOrder(a.node, b.node));
}
