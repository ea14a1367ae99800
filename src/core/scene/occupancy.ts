import { clamp } from "../util/arrays";
import { memoised, recentValues } from "../util/memo";
import type { Box } from "../model/boxes";
import { styleAt, type Scene } from "../model/scene";
import { inSight, reachesAt, toScreen, type Frame } from "./frame";

const LEAST_CELL = 3;
const MOST_CELLS = 1000;
/** A label may touch the rim of a node, but not this part of it. */
const CORE = 0.6;
/** A node's centre counts 1, and each cell of its core this much, so that to hide a large node costs more. */
const CORE_CELL = 0.125;

/** Counts the nodes that lie under a box of the screen. The grid moves with the scene, so a drag changes no count. */
function countOccupancy(scene: Scene, frame: Frame, margin: number) {
  const [{ nodes }, { zoom, width, height }] = [scene, frame];
  const cell = Math.max(LEAST_CELL, (Math.max(width, height) + 2 * margin) / MOST_CELLS);
  const origin = toScreen(frame, { x: 0, y: 0 });
  const [left, top] = [origin.x, origin.y].map((start) => start - cell * Math.ceil((start + margin) / cell));
  const [columns, rows] = [width - left, height - top].map((length) => Math.ceil((length + margin) / cell));
  const cells = new Float32Array(columns * rows);
  const columnAt = (x: number) => clamp(Math.floor((x - left) / cell), 0, columns - 1);
  const eachCell = (box: Box, visit: (at: number) => void) => {
    const first = columnAt(box.left);
    const last = columnAt(box.right);
    const end = Math.min(rows - 1, Math.floor((box.bottom - top) / cell));
    for (let row = Math.max(0, Math.floor((box.top - top) / cell)); row <= end; row++)
      for (let column = first; column <= last; column++) visit(row * columns + column);
  };

  const [isNear, reachOf] = [inSight(scene, frame, margin), reachesAt(scene, zoom)];
  let total = 0;
  const fill = (at: number) => (cells[at] += CORE_CELL);
  for (let node = 0; node < nodes.key.length; node++) {
    if (!isNear(node) || styleAt(nodes, node).isDimmed || nodes.radius[node] === 0) continue;
    const x = origin.x + zoom * nodes.x[node];
    const y = origin.y + zoom * nodes.y[node];
    const core = CORE * reachOf(node);
    total++;
    cells[Math.floor((y - top) / cell) * columns + Math.floor((x - left) / cell)]++;
    if (core >= 1.5) eachCell({ left: x - core, right: x + core, top: y - core, bottom: y + core }, fill);
  }
  const under = (box: Box) => {
    let count = 0;
    eachCell(box, (at) => (count += cells[at]));
    return count;
  };
  return { under, total };
}

const lastOccupancy = memoised<Scene, ReturnType<typeof recentValues<ReturnType<typeof countOccupancy>>>>(() =>
  recentValues(1),
);

/** A click or a hover places the labels again, but moves no node. */
export const occupancyOf = (scene: Scene, frame: Frame, margin: number) =>
  lastOccupancy(scene)([frame, margin], () => countOccupancy(scene, frame, margin));
