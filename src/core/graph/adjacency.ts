import { accumulate } from "../util/arrays";
import type { Graph } from "../model/graph";

function degreesAfterZero(nodeCount: number, sources: Uint32Array, targets: Uint32Array): Uint32Array {
  const degrees = new Uint32Array(nodeCount + 1);
  for (let edge = 0; edge < sources.length; edge++) {
    degrees[sources[edge] + 1]++;
    if (sources[edge] !== targets[edge]) degrees[targets[edge] + 1]++;
  }
  return degrees;
}

export function adjacencyOf(nodeCount: number, sources: Uint32Array, targets: Uint32Array): Graph["adjacency"] {
  const starts = accumulate(degreesAfterZero(nodeCount, sources, targets));
  const next = starts.slice();
  const [items, others] = [new Uint32Array(starts[nodeCount]), new Uint32Array(starts[nodeCount])];
  for (let edge = 0; edge < sources.length; edge++) {
    const source = sources[edge];
    const target = targets[edge];
    items[next[source]] = edge;
    others[next[source]++] = target;
    if (source === target) continue;
    items[next[target]] = edge;
    others[next[target]++] = source;
  }
  return { starts, items, others };
}
