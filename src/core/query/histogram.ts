import { datesOfCells, type CellDates } from "../model/dated-cells";
import { rowsByUnit, type Tally } from "../model/date-chart";
import type { Period } from "../model/periods";
import { cellCounts, columnOf } from "../model/table";
import { withoutNodeRows, type Dataset } from "./dataset";
import { amountsByCell } from "./row-amounts";
import { INSIDE, placeRows, TOO_VAGUE } from "./row-dates";
import { rowMask } from "./row-filter";
import type { PreparedView } from "./prepared-view";

/** The rows that a chart counts: all, or those `among`. It ignores the view's periods, so that the user can choose others. */
export function chartedRows(dataset: Dataset, view: PreparedView, among?: Uint8Array): Uint8Array {
  const filtered = withoutNodeRows(dataset, rowMask(dataset, view, { years: [] }));
  return among?.map((isAmong, row) => isAmong & filtered[row]) ?? filtered;
}

/** The rows in `mask`, gathered by their dates. `amount` names a weight column to add up. */
export function tallyDates(
  { parts }: Dataset,
  mask: Uint8Array,
  { amount, yearsSuffice }: { amount?: string; yearsSuffice?: boolean } = {},
): Tally[] {
  const tallies = new Map<CellDates, Tally>();
  for (const part of parts) {
    const { table, model, firstRow } = part;
    if (!model.yearColumn) continue;
    const [column, own] = [columnOf(table, model.yearColumn), mask.subarray(firstRow)];
    const ofCells = datesOfCells(column, yearsSuffice);
    const amounts = amount === undefined ? undefined : amountsByCell(part, amount, own);
    cellCounts(column, own).forEach((rows, code) => {
      if (rows === 0) return;
      const dates = ofCells[code];
      const tally = tallies.get(dates) ?? tallies.set(dates, { dates, rows: 0, amount: 0 }).get(dates)!;
      tally.rows += rows;
      tally.amount += amounts?.[code] ?? 0;
    });
  }
  return [...tallies.values()];
}

/** Each year with its rows, earliest first. */
export const rowsByYear = (dataset: Dataset, view: PreparedView, among?: Uint8Array) =>
  rowsByUnit(tallyDates(dataset, chartedRows(dataset, view, among), { yearsSuffice: true }), "year");

/** How many of the rows in `mask` the periods keep, and how many they leave out as too vague. */
export function countInPeriods({ parts }: Dataset, mask: Uint8Array, periods: readonly Period[]) {
  const found = { chosen: 0, vague: 0 };
  for (const part of periods.length > 0 ? parts : []) {
    if (!part.model.yearColumn) continue;
    placeRows(part, periods).forEach((place, row) => {
      if (place === INSIDE) found.chosen += mask[part.firstRow + row];
      if (place === TOO_VAGUE) found.vague += mask[part.firstRow + row];
    });
  }
  return found;
}
