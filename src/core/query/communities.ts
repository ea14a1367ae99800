import { UndirectedGraph } from "graphology";
import louvain from "graphology-communities-louvain";
import { seededRandom } from "../util/random";
import type { View } from "./view";

/**
 * The community of each node that `isIncluded` accepts, by the Louvain method (Blondel, Guillaume, Lambiotte and
 * Lefebvre, 2008). Direction is ignored, and so is an edge whose weight is not positive.
 */
export function communities(
  { graph, edges, weights }: View,
  isIncluded: (node: number) => boolean = () => true,
): Map<number, number> {
  const simple = new UndirectedGraph<object, { weight: number }>();
  edges.forEach((isIn, edge) => {
    const [source, target] = [graph.sources[edge], graph.targets[edge]];
    if (!isIn || weights[edge] <= 0 || !isIncluded(source) || !isIncluded(target)) return;
    simple.updateEdge(source, target, ({ weight = 0 }) => ({ weight: weight + weights[edge] }));
  });
  return new Map(
    Object.entries(louvain(simple, { rng: seededRandom(1) })).map(([node, community]) => [Number(node), community]),
  );
}
