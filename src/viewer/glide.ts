import { edgesOf, nodesOf, type Positions, type Scene } from "../core/model/scene";
import { nodeWith } from "../core/scene/emphasis";

/** A larger picture jumps to its places, since its frames would be too slow to look like motion. */
const MOST_ANIMATED = 600;

/** Whether one scene grew out of the other, which shows in a node that has stayed where it was. */
export const hasGrown = ({ nodes: before }: Scene, { nodes, isCrowded }: Scene): boolean =>
  nodes.key.slice(0, isCrowded ? 20 : MOST_ANIMATED).some((key, node) => {
    const old = before.key.indexOf(key);
    return before.x[old] === nodes.x[node] && before.y[old] === nodes.y[node];
  });

/** Where the nodes of a scene glide from, or undefined if none should. */
export function startsOf(before: Scene, scene: Scene): Positions | undefined {
  if (!before.free || !scene.free || scene.nodes.key.length > MOST_ANIMATED) return undefined;
  const [old, nodes] = [nodesOf(before), nodesOf(scene)];
  const known = nodes.map(({ key }) => old[nodeWith(before, key) ?? -1] as Positions[number] | undefined);
  const starts = [...known];
  // A new node grows out of a neighbour that was there already.
  for (const { source, target, isFaint } of hasGrown(before, scene) ? edgesOf(scene) : []) {
    if (isFaint) continue;
    starts[target] ??= known[source];
    starts[source] ??= known[target];
  }
  const from = starts.map((start, node) => start ?? nodes[node]);
  return from.some(({ x, y }, node) => x !== nodes[node].x || y !== nodes[node].y) ? from : undefined;
}

/** The places a share of the way from some starts to those of a scene. */
export const between = (starts: Positions, { nodes }: Scene, time: number): Positions =>
  starts.map(({ x, y }, node) => {
    const eased = 1 - (1 - time) ** 2;
    return { x: x + (nodes.x[node] - x) * eased, y: y + (nodes.y[node] - y) * eased };
  });
