import { total } from "../util/arrays";
import type { Point, Scene } from "../model/scene";
import { pointsOf, toward } from "./edges";
import { reachesAt, type Frame } from "./frame";

/** Heads at the very ends would pile up around a hub, and heads at the middle would meet those of the way back. */
const ALONG = 0.64;
/** In arrowheads. On a shorter route, the head would hide the line. */
const LEAST_LENGTH = 3.5;

/** The corners of a route's arrowhead on the screen. A route that is too short for one has none. */
export function arrowOnRoute(scene: Scene, frame: Frame, edge: number, width: number): Point[] | undefined {
  const { route, source, target } = scene.edges;
  const pieces = (route?.[edge] ?? []).flatMap((line) => {
    const points = pointsOf(frame, line);
    return points.slice(1).map((to, at) => {
      const from = points[at];
      return { from, to, length: Math.hypot(to.x - from.x, to.y - from.y) };
    });
  });
  const [start, end] = [source[edge], target[edge]].map(reachesAt(scene, frame.zoom));
  const [size, visible] = [5.5 + 1.8 * width, total(pieces.map(({ length }) => length)) - start - end];
  if (visible < LEAST_LENGTH * size) return undefined;
  let left = start + size / 2 + ALONG * (visible - size);
  for (const { from, to, length } of pieces) {
    if (left < length)
      return [
        toward(from, to, left + size / 2),
        ...[1, -1].map((side) => toward(from, to, left - size / 2, (side * size) / 2.4)),
      ];
    left -= length;
  }
  return undefined;
}
