// How far radii and widths range, where the user has not said.
import { clamp } from "../../util/arrays";
import type { PixelRange } from "../../model/pixel-range";

/** For a file's own sizes, and for the sizes in a graph file. */
export const MODEST_RADII: PixelRange = [3.5, 16];

/** The fewer the marks, the more room the largest may take. */
export const radiiFor = (nodes: number): PixelRange => [3, clamp(240 / Math.sqrt(nodes), 16, 26)];
export const widthsFor = (edges: number, least = 0.8): PixelRange => [least, clamp(130 / Math.sqrt(edges), 7.5, 14)];

const MIDDLE_SHARE = 0.15;
const LEAST_POWER = 0.25;

/** A few giants would leave all else at the least length, so under a long tail the power is lowered until the middle value shows. */
export function powerFor(sorted: Float64Array, usual: number): number {
  const above = sorted.subarray(sorted.lastIndexOf(sorted[0]) + 1);
  const middle = (above[(above.length - 1) >> 1] - sorted[0]) / (sorted.at(-1)! - sorted[0]);
  return middle < 1 ? clamp(Math.log(MIDDLE_SHARE) / Math.log(middle), LEAST_POWER, usual) : usual;
}
