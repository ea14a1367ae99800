import { indicesWhere } from "../util/arrays";
import { compareText } from "../util/strings";
import { endsOf, labelRanks } from "./order";
import type { View } from "./view";

/** The view's edges, heaviest first, then by source, target and relation. */
export function sortedEdges({ graph, edges, weights }: View): Uint32Array {
  const ranks = labelRanks(graph);
  const found = indicesWhere(edges.length, (edge) => edges[edge]);
  const endRanks = new Float64Array(edges.length);
  for (const edge of found) {
    const [source, target] = endsOf(graph, edge);
    endRanks[edge] = ranks[source] * ranks.length + ranks[target];
  }
  const relationOf = (edge: number) => graph.relations[graph.edgeRelations[edge]];
  return found.sort(
    (a, b) => weights[b] - weights[a] || endRanks[a] - endRanks[b] || compareText(relationOf(a), relationOf(b)),
  );
}
