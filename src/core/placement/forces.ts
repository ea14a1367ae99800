// The shape of a close-up, at any scale. Communities play no part in it, or they would stand apart in a random graph too.
import { UndirectedGraph } from "graphology";
import forceAtlas2 from "graphology-layout-forceatlas2";
import { listAt } from "../util/arrays";
import { Fingerprint } from "../util/fingerprint";
import { seededRandom } from "../util/random";
import type { Point, Positions, SceneEdge } from "../model/scene";
import type { Arcs } from "../query/measures/network";
import { adjacencyFrom, eachArc } from "./adjacency";
import { pivotAxes } from "./pivots";

const FAINT_PULL = 0.25;
const MOST_SMALL = 600;
const ROUNDS = { small: 50, large: 20, batches: 10 };
/** With these, the start is already about as large as the result, and few rounds are spent on growing it. */
const SCALE = { reach: 30, weight: 3 };

/** How hard each pair of nodes pulls together. Widths stand in for weights, since none is a thousand times another. */
export function pullsOf(count: number, edges: readonly SceneEdge[]): Arcs {
  // Faint edges together pull as hard as a part of the others, which keeps a node near its neighbours without a hairball.
  const faint = edges.filter(({ isFaint }) => isFaint).length;
  const faintPull = Math.min(FAINT_PULL, (FAINT_PULL * (edges.length - faint)) / faint);
  const pulls = adjacencyFrom(count, (visit) => {
    for (const { source, target, width, isFaint } of edges)
      if (!isFaint || count <= MOST_SMALL) visit(source, target, Math.sqrt(width) * (isFaint ? faintPull : 1));
  });
  // An edge within a group has many neighbours at both its ends, and an edge between groups has few.
  const marked = new Int32Array(count).fill(-1);
  for (let node = 0; node < count; node++) {
    for (const other of listAt(pulls, node)) marked[other] = node;
    for (let arc = pulls.starts[node]; arc < pulls.starts[node + 1]; arc++)
      pulls.weights[arc] *= 1 + listAt(pulls, pulls.items[arc]).filter((other) => marked[other] === node).length;
  }
  return pulls;
}

/** A point that depends on a node's key alone, so that other nodes can come and go without changing it. */
export function pointOfKey(key: string, seed: number): Point {
  const print = new Fingerprint();
  print.addText(key);
  const random = seededRandom(print.value + seed);
  return { x: random() - 0.5, y: random() - 0.5 };
}

/**
 * Lays one component out with ForceAtlas2 in its LinLog mode (Jacomy, Venturini, Heymann and Bastian, 2014). It starts
 * from pivot MDS, so that a few more edges give much the same shape. It pauses often, so that a caller can drop it.
 */
export function* forceLayout(pulls: Arcs, keys: readonly string[], seed: number): Generator<void, Positions> {
  const [xs, ys] = pivotAxes(pulls, 0, keys.length);
  const [reach, noise] = [SCALE.reach * Math.sqrt(keys.length), seed === 1 ? 0.3 : 4];
  const graph = new UndirectedGraph<Point, { weight: number }>();
  keys.forEach((key, node) => {
    const { x, y } = pointOfKey(key, seed);
    graph.addNode(node, { x: reach * (xs[node] + noise * x), y: reach * (ys[node] + noise * y) });
  });
  const mean = pulls.weights.reduce((a, b) => a + b, 0) / pulls.weights.length;
  eachArc(
    pulls,
    (from, to, weight) => from < to && graph.addEdge(from, to, { weight: (SCALE.weight * weight) / mean }),
  );

  const isLarge = keys.length > MOST_SMALL;
  const settings = {
    linLogMode: true,
    scalingRatio: 1,
    gravity: 0.5,
    slowDown: 1,
    barnesHutOptimize: isLarge,
    barnesHutTheta: 1,
  };
  for (let batch = 0; batch < (keys.length > 2 ? ROUNDS.batches : 0); batch++) {
    forceAtlas2.assign(graph, { iterations: isLarge ? ROUNDS.large : ROUNDS.small, settings });
    yield;
  }
  return graph.mapNodes((_, { x, y }) => ({ x, y }));
}
