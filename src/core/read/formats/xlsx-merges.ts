import { isFilled } from "../header";
import type { Merge } from "./xlsx-outline";

export interface Heading {
  /** The header's row; 0 for none. */
  row: number;
  /** The indices of the columns that the header names. */
  columns: readonly number[];
}

/**
 * Returns what gives each row, in turn, the values of the merged cells that cover it. A value goes down its column, and
 * under a heading also across to other named columns. One that spans them all is a caption, and stays in the first.
 */
export function createMergeFiller(merges: readonly Merge[], heading?: Heading): (row: string[]) => void {
  let covering: { bottom: number; columns: number[]; value: string }[] = [];
  let next = 0;
  let number = 0;
  const columnsOf = ({ top, left, right }: Merge) => {
    const across = heading && top > heading.row ? heading.columns.filter((at) => at >= left && at <= right) : [];
    return across.length === heading?.columns.length ? [left] : [left, ...across];
  };
  return (row) => {
    number++;
    for (; next < merges.length && merges[next].top <= number; next++) {
      const merge = merges[next];
      if (isFilled(row[merge.left]))
        covering.push({ bottom: merge.bottom, columns: columnsOf(merge), value: row[merge.left] });
    }
    // A row with nothing of its own only makes the one above it taller.
    if (covering.length === 0 || !row.some(isFilled)) return;
    covering = covering.filter(({ bottom }) => bottom >= number);
    for (const { columns, value } of covering) {
      for (const column of columns) {
        while (row.length <= column) row.push("");
        row[column] = value;
      }
    }
  };
}
