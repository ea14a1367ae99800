// Fits the shapes of a close-up's components to a room.
import { clamp, total } from "../util/arrays";
import { boxAround, BoxGrid, enclose } from "../model/boxes";
import type { Point, Positions, Size } from "../model/scene";

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** A shape whose variance is this many times greater one way than the other is laid along the room. */
const LONG = 1.6;

const meanOf = (points: Positions, value: (point: Point, at: number) => number) =>
  total(points.map(value)) / points.length;

function centred(points: Positions): Positions {
  const [centreX, centreY] = [meanOf(points, ({ x }) => x), meanOf(points, ({ y }) => y)];
  return points.map(({ x, y }) => ({ x: x - centreX, y: y - centreY }));
}

function turned(points: Positions, angle: number): Positions {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
}

/** Turns and mirrors a shape to agree with `guides`, which stay the same when a few nodes change, so that the picture does too. */
export function oriented(shape: Positions, guides: Positions, room: Size): Positions {
  const points = centred(shape);
  const agreement = (own: Positions) => meanOf(own, ({ x, y }, at) => x * guides[at].x + y * guides[at].y);
  const [skew, bias] = [2 * meanOf(points, ({ x, y }) => x * y), meanOf(points, ({ x, y }) => x * x - y * y)];
  const isLong = Math.hypot(skew, bias) > ((LONG - 1) / (LONG + 1)) * meanOf(points, ({ x, y }) => x * x + y * y);
  const level = turned(points, (room.width >= room.height ? 0 : Math.PI / 2) - Math.atan2(skew, bias) / 2);
  const ways = [level, level.map(({ x, y }) => ({ x, y: -y }))].flatMap((own) =>
    isLong
      ? [own, turned(own, Math.PI)]
      : [turned(own, Math.atan2(agreement(turned(own, Math.PI / 2)), agreement(own)))],
  );
  return ways.reduce((best, way) => (agreement(way) > agreement(best) ? way : best));
}

/** Scales a centred shape to a radius. Its few furthest nodes are drawn in, or they would leave the rest no room. */
export function sized(points: Positions, radius: number): Positions {
  const distances = points.map(({ x, y }) => Math.hypot(x, y));
  const usual = distances.toSorted((a, b) => a - b)[Math.floor(0.85 * (points.length - 1))] || 1;
  return points.map(({ x, y }, at) => {
    const distance = distances[at] / usual;
    const scale =
      (0.8 * radius * (distance > 1 ? 1 + 0.35 * Math.tanh(distance - 1) : distance)) / (distances[at] || 1);
    return { x: x * scale, y: y * scale };
  });
}

/** Sets each shape down as near the middle as it fits. `margin` is the room around a node. */
export function packed(shapes: readonly Positions[], margin: Size, room: Size): Positions[] {
  const taken = new BoxGrid();
  const wide = Math.sqrt(room.width / room.height);
  let step = 0;
  return shapes.map((points) => {
    for (step = Math.floor(step / 2); ; step++) {
      const distance = 0.5 * margin.height * Math.sqrt(step) * (1 + step / 4000);
      const [across, down] = [
        distance * wide * Math.cos(step * GOLDEN_ANGLE),
        (distance / wide) * Math.sin(step * GOLDEN_ANGLE),
      ];
      const moved = points.map(({ x, y }) => ({ x: x + across, y: y + down }));
      const whole = enclose(moved.map(({ x, y }) => boxAround(x, y, margin.width / 2, margin.height / 2)));
      if (!taken.isFree(whole)) continue;
      const middle = { x: (whole.left + whole.right) / 2, y: (whole.top + whole.bottom) / 2 };
      const [halfWidth, halfHeight] = [whole.right - middle.x, whole.bottom - middle.y];
      // Two crossed boxes leave the corners of a large shape free.
      for (const [wider, taller] of points.length > 12
        ? [
            [1, 0.7],
            [0.7, 1],
          ]
        : [[1, 1]])
        taken.add(boxAround(middle.x, middle.y, wider * halfWidth, taller * halfHeight));
      return moved;
    }
  });
}

export function stretched(points: Positions, room: Size, mostDistortion = 1.5): Positions {
  const { left, right, top, bottom } = enclose(points.map(({ x, y }) => boxAround(x, y, 1e-6)));
  const [scaleX, scaleY] = [room.width / (right - left), room.height / (bottom - top)];
  // Some stretching fills the room; more would turn a star into a streak.
  const most = mostDistortion * Math.min(scaleX, scaleY);
  return points.map(({ x, y }) => ({
    x: (x - (left + right) / 2) * Math.min(scaleX, most),
    y: (y - (top + bottom) / 2) * Math.min(scaleY, most),
  }));
}

const NEAREST = 6;

/**
 * Opens up the densest knots. Each node is eased away from its nearest few until they are `gap` off, which leaves
 * the space between groups as it is.
 */
export function eased(start: Positions, gap: number): Positions {
  let points = start;
  for (let round = 0; round < 30; round++) {
    const grid = new BoxGrid<ReturnType<typeof boxAround> & Point>();
    for (const point of points) grid.add({ ...boxAround(point.x, point.y, 0.01), ...point });
    points = points.map(({ x, y }) => {
      const moved = { x, y };
      const near = grid.overlapping(boxAround(x, y, gap));
      for (const other of near) {
        const distance = Math.hypot(x - other.x, y - other.y);
        const push =
          distance === 0 ? 0 : (0.35 * clamp(gap - distance, 0, gap)) / distance / Math.max(1, near.size / NEAREST);
        moved.x += (x - other.x) * push;
        moved.y += (y - other.y) * push;
      }
      return moved;
    });
  }
  return points;
}
