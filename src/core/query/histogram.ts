import { total } from "../util/arrays";
import { cellCounts, columnOf } from "../model/table";

import type { Dataset } from "./dataset";
import { rowMask, rowsInPeriods, yearsOf } from "./row-filter";
import type { PreparedView } from "./prepared-view";

export interface Histogram {
  /** Each year with its rows, earliest first. */
  years: [year: number, rows: number][];
  rows: number;
  undated: number;
  /** The rows within the view's periods. */
  chosen: number;
}

/** Rows by year, of all rows or of those `among`. It ignores the view's periods, so that the user can choose others. */
export function histogram(dataset: Dataset, view: PreparedView, among?: Uint8Array): Histogram {
  const periods = view.years;
  const filtered = rowMask(dataset, view, { years: [] });
  const mask = among?.map((isAmong, row) => isAmong & filtered[row]) ?? filtered;
  const byYear = new Map<number, number>();
  const found = { rows: 0, undated: 0, chosen: 0 };
  for (const part of dataset.parts) {
    const { table, model, firstRow } = part;
    if (!model.yearColumn) continue;
    const column = columnOf(table, model.yearColumn);
    const counts = cellCounts(column, mask.subarray(firstRow));
    found.rows += total(counts);
    if (periods.length > 0)
      found.chosen += total(rowsInPeriods(part, periods).map((isIn, row) => isIn & mask[firstRow + row]));
    counts.forEach((count, code) => {
      if (count === 0) return;
      const years = yearsOf(column.cells[code]);
      if (years.length === 0) found.undated += count;

      for (const year of years) byYear.set(year, (byYear.get(year) ?? 0) + count);
    });
  }
  return { ...found, years: [...byYear].sort((a, b) => a[0] - b[0]) };
}
