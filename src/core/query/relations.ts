import { compareText } from "../util/strings";
import type { View } from "./view";

export interface RelationStats {
  relation: string;
  sourceType: string;
  targetType: string;
  directed: boolean;
  edges: number;
  min: number;
  max: number;
  sum: number;
}

/** The ontology: for each relation and pair of types, its edges and their weights. */
export function relations({ graph, edges, weights }: View): RelationStats[] {
  const { types, nodeTypes } = graph;
  const sortsAfter = types.map((a) => types.map((b) => compareText(`${a.name}:`, `${b.name}:`) > 0));
  const found = new Map<number, RelationStats>();
  for (let edge = 0; edge < edges.length; edge++) {
    if (!edges[edge]) continue;
    const first = nodeTypes[graph.sources[edge]];
    const second = nodeTypes[graph.targets[edge]];
    const from = !graph.directed[edge] && sortsAfter[first][second] ? second : first;
    const to = first + second - from;
    const key = (graph.edgeRelations[edge] * types.length + from) * types.length + to;
    let stats = found.get(key);
    if (!stats) {
      stats = {
        relation: graph.relations[graph.edgeRelations[edge]],
        sourceType: types[from].name,
        targetType: types[to].name,
        directed: false,
        edges: 0,
        min: Infinity,
        max: -Infinity,
        sum: 0,
      };
      found.set(key, stats);
    }
    stats.directed ||= graph.directed[edge] === 1;
    stats.edges++;
    stats.min = Math.min(stats.min, weights[edge]);
    stats.max = Math.max(stats.max, weights[edge]);
    stats.sum += weights[edge];
  }
  return [...found.values()].sort(
    (a, b) =>
      b.edges - a.edges ||
      compareText(a.relation, b.relation) ||
      compareText(a.sourceType, b.sourceType) ||
      compareText(a.targetType, b.targetType),
  );
}
