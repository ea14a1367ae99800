import { indices } from "../util/arrays";
import { keyOf, type Graph } from "../model/graph";
import { memoised } from "../util/memo";
import { compareText } from "../util/strings";

/** By label in code-point order; equal labels by key. */
export const byLabel = (graph: Graph) => (a: number, b: number) =>
  compareText(graph.labels[a], graph.labels[b]) || compareText(keyOf(graph, a), keyOf(graph, b));

/** Each node's place when all are sorted by label, for sorting long lists by number. */
export const labelRanks = memoised((graph: Graph) => {
  const ranks = new Uint32Array(graph.labels.length);
  indices(ranks.length)
    .sort(byLabel(graph))
    .forEach((node, rank) => (ranks[node] = rank));
  return ranks;
});

/** An edge's source and target. An undirected edge's source is the end whose key sorts first. */
export function endsOf(graph: Graph, edge: number): [number, number] {
  const [source, target] = [graph.sources[edge], graph.targets[edge]];
  if (graph.directed[edge]) return [source, target];
  return compareText(keyOf(graph, source), keyOf(graph, target)) <= 0 ? [source, target] : [target, source];
}
