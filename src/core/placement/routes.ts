import { total } from "../util/arrays";
import type { Point, Polylines } from "../model/scene";

/** A bowed route is drawn in at least so many pieces. */
const PIECES = 14;
/** A longer route bows no further aside than one of this length. */
const FULL_BOW = 220;

/**
 * A route between two spots, led to the nodes that stand around them and bowed aside as an edge with this `bend` is,
 * so that the two ways between them run apart.
 */
export function routeBetween(route: Polylines, from: Point, to: Point, bend = 0): Polylines {
  if (route.length === 0) return route;
  const [first, last] = [route[0], route.at(-1)!];
  const start = { x: from.x - first[0], y: from.y - first[1] };
  const end = { x: to.x - last.at(-2)!, y: to.y - last.at(-1)! };
  if (bend === 0 && Math.hypot(start.x, start.y, end.x, end.y) < 0.01) return route;
  const piecesOf = (line: number[]) =>
    Array.from({ length: line.length / 2 - 1 }, (_, at) => {
      const [x, y, toX, toY] = line.slice(2 * at, 2 * at + 4);
      return { x, y, across: toX - x, down: toY - y, length: Math.hypot(toX - x, toY - y) };
    }).filter(({ length }) => length > 0);
  const lines = route.map(piecesOf).filter((pieces) => pieces.length > 0);
  const whole = total(lines.flat().map(({ length }) => length));
  // One direction for the whole bow keeps it smooth where the route turns.
  const [wide, high] = (["across", "down"] as const).map((axis) => total(lines.flat().map((piece) => piece[axis])));
  const bow = (2 * bend * Math.min(whole, FULL_BOW)) / (Math.hypot(wide, high) || 1);
  let gone = 0;
  return lines.map((pieces) =>
    pieces.flatMap(({ x, y, across, down, length }, piece) => {
      const steps = bend === 0 ? 1 : Math.ceil((PIECES * length) / whole);
      const points = [];
      for (let step = piece === 0 ? 0 : 1; step <= steps; step++) {
        const t = (gone + (length * step) / steps) / whole;
        const aside = bow * t * (1 - t);
        points.push(
          x + (across * step) / steps + (1 - t) * start.x + t * end.x + aside * high,
          y + (down * step) / steps + (1 - t) * start.y + t * end.y - aside * wide,
        );
      }
      gone += length;
      return points;
    }),
  );
}
