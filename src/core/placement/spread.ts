import { clamp, total } from "../util/arrays";
import { boxAround, enclose, type Box } from "../model/boxes";
import type { Point, Positions, Size } from "../model/scene";

/** Turns the points about their centre, so that their longest extent lies along the room's longer side. */
function aligned(points: Positions, room: Size): Positions {
  const mean = (value: (point: Point) => number) => total(points.map(value)) / points.length;
  const [centreX, centreY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const centred = (value: (x: number, y: number) => number) => mean(({ x, y }) => value(x - centreX, y - centreY));
  const longest =
    Math.atan2(
      2 * centred((x, y) => x * y),
      centred((x, y) => x * x - y * y),
    ) / 2;
  const angle = (room.width >= room.height ? 0 : Math.PI / 2) - longest;
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
}

export function stretched(points: Positions, room: Size, mostDistortion = 1.6): Positions {
  const { left, right, top, bottom } = enclose(points.map(({ x, y }) => boxAround(x, y, 1e-6)));
  const [scaleX, scaleY] = [room.width / (right - left), room.height / (bottom - top)];
  // Some stretching fills the room; more would turn a star into a streak.
  const most = mostDistortion * Math.min(scaleX, scaleY);
  return points.map(({ x, y }) => ({
    x: (x - (left + right) / 2) * Math.min(scaleX, most),
    y: (y - (top + bottom) / 2) * Math.min(scaleY, most),
  }));
}

/** Gives each point a share of the room by its area, by halving again and again, so that neighbours stay neighbours. */
function evened(points: Positions, areas: readonly number[], room: Size): Positions {
  const even = [...points];
  const divide = (members: number[], box: Box) => {
    if (members.length === 1) {
      even[members[0]] = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
      return;
    }
    // Labels are wide, so cells should be too.
    const [axis, start, end] =
      box.right - box.left > 1.6 * (box.bottom - box.top)
        ? (["x", "left", "right"] as const)
        : (["y", "top", "bottom"] as const);
    members.sort((a, b) => points[a][axis] - points[b][axis]);
    const halves = [members.slice(0, members.length >> 1), members.slice(members.length >> 1)];
    const [first, second] = halves.map((half) => total(half.map((member) => areas[member])));
    const cut = box[start] + ((box[end] - box[start]) * first) / (first + second);
    divide(halves[0], { ...box, [end]: cut });
    divide(halves[1], { ...box, [start]: cut });
  };
  divide([...points.keys()], boxAround(0, 0, room.width / 2, room.height / 2));
  // Rounds the corners off, so that the picture does not end in a rectangle's hard edge.
  return even.map(({ x, y }) => ({
    x: x * Math.sqrt(1 - (y / room.height) ** 2),
    y: y * Math.sqrt(1 - (x / room.width) ** 2),
  }));
}

/** Fits a layout to the room. The more crowded the room will be, the more its dense knots are eased into its gaps. */
export function spread(points: Positions, areas: readonly number[], room: Size, isEven: boolean): Positions {
  const fitted = stretched(aligned(points, room), room);
  const even = evened(fitted, areas, room);
  const crowding = total(areas) / (room.width * room.height);
  const mix = clamp(2.2 * crowding - 0.25, isEven ? 0.7 : 0.05, 0.8);
  return fitted.map(({ x, y }, at) => ({ x: x + mix * (even[at].x - x), y: y + mix * (even[at].y - y) }));
}
