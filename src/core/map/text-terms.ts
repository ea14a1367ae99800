// What is particular to the map of a text's terms.
import { total } from "../util/arrays";
import type { Graph } from "../model/graph";
import { rowsMentioning } from "../query/rows";
import type { View } from "../query/view";
import type { SimilarityGraph } from "./similarity-graph";

export const areTerms = ({ types, nodeTypes }: Graph, nodes: Uint32Array): boolean =>
  nodes.every((node) => types[nodeTypes[node]].kind === "terms");

/** Every term of a text has about as many edges, so its passages tell how important it is. */
export function sizedByPassages(view: View, similarity: SimilarityGraph): SimilarityGraph {
  if (!areTerms(view.graph, similarity.nodes)) return similarity;
  const importance = Float64Array.from(similarity.nodes, (node) => rowsMentioning(view, [node]).length);
  return { ...similarity, importance };
}

/** A term that goes with anything names no region, however common it is. One that is close to many members does. */
export function mostTellingFirst(members: readonly number[], { adjacency, importance }: SimilarityGraph): number[] {
  const { starts, items, weights } = adjacency;
  const isMember = new Set(members);
  const scoreOf = (member: number) => {
    const own = weights.subarray(starts[member], starts[member + 1]);
    const within = total(own.filter((_, at) => isMember.has(items[starts[member] + at])));
    return importance[member] * (within / own.length) ** 2 * Math.sqrt(within);
  };
  const scores = new Map(members.map((member) => [member, scoreOf(member)]));
  return members.toSorted((a, b) => scores.get(b)! - scores.get(a)!);
}
