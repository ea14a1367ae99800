// The shapes of a tree's lines.
import type { Point } from "../../model/scene";
import { pointOnCurve, toward } from "../../scene/edges";

const CORNER = 5;
const STEPS = { corner: 3, curve: 24 };

/** A line with its corners rounded, which tells a turn from a crossing. */
export function rounded(course: readonly Point[]): Point[] {
  const apart = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
  const points = course.filter((point, at) => at === 0 || apart(point, course[at - 1]) > 0.01);
  return points.flatMap((point, at) => {
    if (at === 0 || at === points.length - 1) return point;
    const [from, to] = [points[at - 1], points[at + 1]].map((next) =>
      toward(point, next, Math.min(CORNER, apart(point, next) / 2)),
    );
    return Array.from({ length: STEPS.corner + 1 }, (_, step) => pointOnCurve(from, point, to, step / STEPS.corner));
  });
}

/** A curve that leaves one point downward and reaches the other downward. */
export const swerve = (from: Point, to: Point): Point[] =>
  Array.from({ length: STEPS.curve + 1 }, (_, step) => {
    const t = step / STEPS.curve;
    return {
      x: from.x + (to.x - from.x) * t * t * (3 - 2 * t),
      y: from.y + (to.y - from.y) * t * (1.5 - 1.5 * t + t * t),
    };
  });

/** The level line between two layers from which one family's children hang. */
export interface Bar {
  /** Where the parents' line comes down, and how far the bar reaches. */
  from: number;
  left: number;
  right: number;
  track: number;
}

/** Gives bars that would touch different tracks, and returns how many that takes. One that lies in another's way goes above it. */
export function assignTracks(bars: readonly Bar[]): number {
  const runsRight = ({ from, left, right }: Bar) => right - from > from - left;
  const sorted = bars
    .filter(({ left, right }) => right - left > 0.5)
    .sort((a, b) => Number(runsRight(a)) - Number(runsRight(b)) || (runsRight(a) ? b.from - a.from : a.from - b.from));
  sorted.forEach((bar, at) => {
    for (const other of sorted.slice(0, at))
      if (other.left < bar.right + 2 * CORNER && bar.left < other.right + 2 * CORNER)
        bar.track = Math.max(bar.track, other.track + 1);
  });
  return sorted.reduce((most, { track }) => Math.max(most, track + 1), 1);
}
