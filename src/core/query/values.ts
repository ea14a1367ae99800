import { firstSorted, unique } from "../util/arrays";
import { compareText, fold } from "../util/strings";
import { cellCounts, valuesOf } from "../model/table";
import type { Dataset } from "./dataset";
import { filterColumns, rowMask } from "./row-filter";
import type { PreparedView } from "./prepared-view";

export interface ValueCount {
  /** Empty for the rows with no value. */
  value: string;
  rows: number;
}

/** A column's values by their rows, under every row filter but the column's own. */
export function valueCounts(dataset: Dataset, view: PreparedView, name: string, { containing = "", limit = Infinity }) {
  const mask = rowMask(dataset, view, { only: view.only.filter(({ column }) => column !== name) });
  const counts = new Map<string, number>();
  for (const part of dataset.parts) {
    const [column] = filterColumns(part, name);
    if (!column) continue;
    cellCounts(column, mask.subarray(part.firstRow)).forEach((count, code) => {
      if (count === 0) return;
      const values = valuesOf(column.cells[code]);
      for (const value of values.length > 0 ? unique(values) : [""])
        counts.set(value, (counts.get(value) ?? 0) + count);
    });
  }
  const wanted = fold(containing.trim());
  const found = Array.from(counts, ([value, rows]): ValueCount => ({ value, rows })).filter(
    ({ value }) => !wanted || fold(value).includes(wanted),
  );
  return {
    values: firstSorted(found, (a, b) => b.rows - a.rows || compareText(a.value, b.value), limit),
    total: found.length,
  };
}
