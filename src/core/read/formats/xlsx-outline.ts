// What must be known of a sheet before its rows. These look only at tags, which is several times faster than parsing.
import { columnOf } from "./xlsx-sheet";
import { decoderFor } from "./xlsx-xml";

/** Rows count from 1 and columns from 0. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export const markupOf = (part: Uint8Array): string => decoderFor(part)(part, true);

/** The rows times the columns that hold values. A sheet's own `dimension` is often missing or wrong. */
export function areaOf(markup: string): number {
  let [row, column, height, width] = [0, -1, 0, 0];
  const tags = /<(?:\w+:)?(?:(row|c)(?=[\s/>])(?:[^<>]*?\sr=["'](\w+))?|(?:v|t)(?: [^<>/]*)?>[^<])/g;
  for (let tag; (tag = tags.exec(markup));) {
    const address = tag.at(2);
    if (tag[1] === "c") column = address ? columnOf(address) : column + 1;
    else if (tag[1] === "row") [row, column] = [Number(address) || row + 1, -1];
    else [height, width] = [row, Math.max(width, column + 1)];
  }
  return height * width;
}

/** The merged ranges, from the top down. A sheet lists them after its cells. */
export function mergesOf(markup: string): Merge[] {
  const ranges = markup
    .slice(Math.max(0, markup.lastIndexOf("sheetData>")))
    .matchAll(/<(?:\w+:)?mergeCell\s[^<>]*?ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)/g);
  return Array.from(ranges, ([, left, top, right, bottom]) => ({
    top: Number(top),
    bottom: Number(bottom),
    left: columnOf(left),
    right: columnOf(right),
  })).sort((a, b) => a.top - b.top);
}
