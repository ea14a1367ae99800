import type { Graph } from "../../model/graph";

/**
 * The edges of an overlap: those of the shared nodes that are kept, except to one that is dropped, and everything
 * reachable from there along directed edges. `isShared` and `isKept` are asked about leaders.
 */
export function overlapEdges(
  graph: Graph,
  leaders: Uint32Array,
  isShared: (node: number) => boolean,
  isKept: (node: number) => boolean,
): Uint8Array {
  const kept = new Uint8Array(graph.sources.length);
  const reached = new Uint8Array(leaders.length);
  const isDropped = (node: number) => isShared(node) && !isKept(node);
  for (let isGrowing = true; isGrowing;) {
    isGrowing = false;
    for (let edge = 0; edge < kept.length; edge++) {
      const [source, target] = [leaders[graph.sources[edge]], leaders[graph.targets[edge]]];
      if (kept[edge] || isDropped(source) || isDropped(target)) continue;
      if (!isShared(source) && !isShared(target) && !(graph.directed[edge] && reached[source])) continue;
      kept[edge] = reached[source] = reached[target] = 1;
      isGrowing = true;
    }
  }
  return kept;
}
