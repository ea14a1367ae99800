import { accumulate } from "../util/arrays";
import type { Graph } from "../model/graph";

export function adjacencyOf(nodeCount: number, sources: Uint32Array, targets: Uint32Array): Graph["adjacency"] {
  const starts = new Uint32Array(nodeCount + 1);
  for (let edge = 0; edge < sources.length; edge++) {
    starts[sources[edge] + 1]++;
    if (sources[edge] !== targets[edge]) starts[targets[edge] + 1]++;
  }
  const next = accumulate(starts).slice();
  const [items, others] = [new Uint32Array(starts[nodeCount]), new Uint32Array(starts[nodeCount])];
  const add = (node: number, edge: number, other: number) => {
    items[next[node]] = edge;
    others[next[node]++] = other;
  };
  for (let edge = 0; edge < sources.length; edge++) {
    add(sources[edge], edge, targets[edge]);
    if (sources[edge] !== targets[edge]) add(targets[edge], edge, sources[edge]);
  }
  return { starts, items, others };
}
