import { UndirectedGraph } from "graphology";
import forceAtlas2 from "graphology-layout-forceatlas2";
import type { Point, Positions, SceneEdge, SceneNode } from "../model/scene";

const SETTLED = 0.002;
const FAINT_PULL = 0.25;
const MOST_SMALL = 600;

/**
 * ForceAtlas2 (Jacomy, Venturini, Heymann and Bastian, 2014), in batches until the nodes stop moving. It pauses after
 * each batch, so that a caller can drop it.
 */
export function* forceLayout(
  nodes: readonly SceneNode[],
  edges: readonly SceneEdge[],
  random: () => number,
): Generator<void, Positions> {
  const graph = new UndirectedGraph<Point, { weight: number }>();
  const spread = 20 * Math.sqrt(nodes.length);
  nodes.forEach((_, node) => graph.addNode(node, { x: (random() - 0.5) * spread, y: (random() - 0.5) * spread }));
  // Widths, not weights: they are always positive, and none is a thousand times another.
  // Faint edges together pull as hard as a part of the others, which keeps a node near its neighbours without a hairball.
  const faint = edges.filter(({ isFaint }) => isFaint).length;
  const faintPull = Math.min(FAINT_PULL, (FAINT_PULL * (edges.length - faint)) / faint);
  for (const { source, target, width, isFaint } of edges)
    if (source !== target && !(isFaint && (nodes.length > MOST_SMALL || graph.hasEdge(source, target))))
      graph.mergeEdge(source, target, { weight: Math.sqrt(width) * (isFaint ? faintPull : 1) });

  const isLarge = nodes.length > MOST_SMALL;
  const settings = { ...forceAtlas2.inferSettings(graph), barnesHutOptimize: isLarge, barnesHutTheta: 1, slowDown: 2 };
  const [iterations, mostBatches] = isLarge ? [15, 16] : [50, 16];
  const read = () => graph.mapNodes((_, { x, y }) => ({ x, y }));
  let positions = read();
  for (let batch = 0; batch < mostBatches; batch++) {
    forceAtlas2.assign(graph, { iterations, settings });
    const before = positions;
    positions = read();
    const moved = positions.reduce(
      (sum, { x, y }, node) => sum + Math.hypot(x - before[node].x, y - before[node].y),
      0,
    );
    const extent = positions.reduce((sum, { x, y }) => sum + Math.hypot(x, y), 0);
    if (moved < SETTLED * extent) break;
    yield;
  }
  return positions;
}
