import { accumulate, type Lists } from "../base/arrays";

export function adjacencyOf(nodeCount: number, sources: Uint32Array, targets: Uint32Array): Lists {
  const starts = new Uint32Array(nodeCount + 1);
  for (let edge = 0; edge < sources.length; edge++) {
    starts[sources[edge] + 1]++;
    if (sources[edge] !== targets[edge]) starts[targets[edge] + 1]++;
  }
  const next = accumulate(starts).slice();
  const items = new Uint32Array(starts[nodeCount]);
  for (let edge = 0; edge < sources.length; edge++) {
    items[next[sources[edge]]++] = edge;
    if (sources[edge] !== targets[edge]) items[next[targets[edge]]++] = edge;
  }
  return { starts, items };
}
