import type { Box, Point, SceneNode } from "./scene";
import { LABEL, labelSize, SHAPE_SCALE } from "./style";

export type { Box };

/** How far a node's shape reaches from its centre. */
export const reachOf = (node: Pick<SceneNode, "radius" | "shape">): number => node.radius * SHAPE_SCALE[node.shape];

export const boxAround = (x: number, y: number, halfWidth: number, halfHeight = halfWidth): Box => ({
  left: x - halfWidth,
  right: x + halfWidth,
  top: y - halfHeight,
  bottom: y + halfHeight,
});

export const lineCountOf = (text: string): number => (text === "" ? 0 : text.split("\n").length);

/** A node together with its label, which hangs below it. */
export function nodeBox(node: SceneNode, { x, y }: Point = node): Box {
  const reach = reachOf(node);
  const bottom = y + reach + LABEL.gap + lineCountOf(node.text) * labelSize(node) * LABEL.lineHeight;
  return { ...boxAround(x, y, Math.max(reach, node.textWidth / 2), reach), bottom };
}

export function enclose(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return boxAround(0, 0, 0);
  return boxes.reduce((all, box) => ({
    left: Math.min(all.left, box.left),
    top: Math.min(all.top, box.top),
    right: Math.max(all.right, box.right),
    bottom: Math.max(all.bottom, box.bottom),
  }));
}

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const CELL = 64;

/** Boxes filed by where they lie, to find overlaps without comparing every pair. */
export class BoxGrid<Item extends Box = Box> {
  private cells = new Map<number, Item[]>();

  add(box: Item): void {
    for (const key of keysUnder(box)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(box);
      else this.cells.set(key, [box]);
    }
  }

  isFree(box: Box): boolean {
    return !keysUnder(box).some((key) => this.cells.get(key)?.some((other) => overlap(box, other)));
  }

  overlapping(box: Box): Set<Item> {
    const found = new Set<Item>();
    for (const key of keysUnder(box)) {
      for (const other of this.cells.get(key) ?? []) if (overlap(box, other)) found.add(other);
    }
    return found;
  }
}

function keysUnder({ left, top, right, bottom }: Box): number[] {
  const keys = [];
  for (let x = Math.floor(left / CELL); x * CELL <= right; x++) {
    for (let y = Math.floor(top / CELL); y * CELL <= bottom; y++) keys.push(x * 32749 + y);
  }
  return keys;
}
