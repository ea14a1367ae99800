// Where a pinned note may stand, and the line that joins it to its node.
import { clamp } from "../util/arrays";
import { boxAround, lineCountOf, type Box } from "../model/boxes";
import type { Point } from "../model/scene";
import { LABEL } from "../model/style";

export const NOTE_CARD = { size: 11, width: 160, padding: 5 };

const DISTANCES = [22, 45, 75, 110, 150];
/** A node's label is usually beneath it, so its note tries the places above first. */
const DIRECTIONS = [
  [1, -1],
  [-1, -1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
];

/** A node's place and reach on the screen. */
export interface Pin extends Point {
  reach: number;
}

/** The nearest come first. */
export function noteBoxes(
  { x, y, reach }: Pin,
  { text, width }: { text: string; width: number },
  scale: number,
): Box[] {
  const { size, padding } = NOTE_CARD;
  const across = (scale * width) / 2 + padding + 2;
  const down = (scale * lineCountOf(text) * size * LABEL.lineHeight) / 2 + padding;
  return DISTANCES.flatMap((distance) =>
    DIRECTIONS.map(([right, below]) => {
      const away = (reach + distance) / Math.hypot(right, below);
      return boxAround(x + right * (away + across), y + below * (away + down), across, down);
    }),
  );
}

/** From the rim of the node to the nearest point of its note. */
export function leaderOf({ x, y, reach }: Pin, { left, top, right, bottom }: Box): Point[] {
  const end = { x: clamp(x, left, right), y: clamp(y, top, bottom) };
  const share = reach / Math.hypot(end.x - x, end.y - y);
  return [{ x: x + share * (end.x - x), y: y + share * (end.y - y) }, end];
}

export const cornersOf = ({ left, top, right, bottom }: Box): Point[] => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];
