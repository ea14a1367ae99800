import { clamp } from "../util/arrays";
import { BoxGrid, nodeBox, type Box } from "../model/boxes";
import type { SceneNode, Point, Positions, Size } from "../model/scene";

const ROUNDS = 80;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A node with its label and some air. */
export function paddedBox(node: SceneNode, point: Point, air = 1): Box {
  const { left, top, right, bottom } = nodeBox(node, point);
  return { left: left - 3.5 * air, right: right + 3.5 * air, top: top - 2 * air, bottom: bottom + 2 * air };
}

/** Pushes overlapping nodes apart by their label boxes, a little each round, within the room. */
export function* pushApart(
  nodes: readonly SceneNode[],
  start: Positions,
  room: Size,
  air: number,
): Generator<void, Positions> {
  const points = start.map((point) => ({ ...point }));
  for (let round = 0; round < ROUNDS; round++) {
    const grid = new BoxGrid<Box & { node: number }>();
    let pushes = 0;
    nodes.forEach((node, at) => {
      const box = paddedBox(node, points[at], air);
      for (const other of grid.overlapping(box)) {
        const pushX = box.left + box.right > other.left + other.right ? other.right - box.left : other.left - box.right;
        const pushY = box.top + box.bottom > other.top + other.bottom ? other.bottom - box.top : other.top - box.bottom;
        const [axis, push] = Math.abs(pushX) < Math.abs(pushY) ? (["x", pushX] as const) : (["y", pushY] as const);
        const step = 0.4 * push + 0.3 * Math.sign(push);
        points[at][axis] += node.isMajor ? step / 4 : step;
        points[other.node][axis] -= nodes[other.node].isMajor ? step / 4 : step;
        pushes++;
      }
      grid.add({ ...box, node: at });
    });
    points.forEach((point, at) => {
      const halfWidth = Math.max(0, room.width - nodes[at].textWidth) / 2;
      point.x = clamp(point.x, -halfWidth, halfWidth);
      point.y = clamp(point.y, -room.height / 2, room.height / 2);
    });
    if (pushes === 0) break;
    yield;
  }
  return points;
}

/** The free place nearest to `wanted`, along a sunflower spiral. It takes that place in the grid. */
export function takeFreePlace(
  grid: BoxGrid,
  node: SceneNode,
  wanted: Point,
  allows: (box: Box, distance: number) => boolean,
): Point {
  for (let step = 0; ; step++) {
    // Fine steps nearby, then ever coarser ones.
    const distance = 2.5 * Math.sqrt(step) + (step / 400) ** 2;
    const point = {
      x: wanted.x + distance * Math.cos(step * GOLDEN_ANGLE),
      y: wanted.y + distance * Math.sin(step * GOLDEN_ANGLE),
    };
    const box = paddedBox(node, point, 0.6);
    if (!allows(box, distance) || !grid.isFree(box)) continue;
    grid.add(box);
    return point;
  }
}
