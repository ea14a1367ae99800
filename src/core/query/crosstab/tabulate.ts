import { unique } from "../../util/arrays";
import { compareText } from "../../util/strings";
import { usualCase } from "../../text/usual-case";
import type { Axis } from "./axis";

const NONE = "(none)";
const OTHER = "(other)";
/** Past this many, the rarest values share a column. */
const MOST_COLUMNS = 200;

/** A number, a year or a decade as a number, or NaN. */
function quantityOf(label: string): number {
  const [, number, era] = /^(-?\d+(?:\.\d+)?)s?( BC)?$/.exec(label) ?? [];
  return era ? -Number(number) - 0.5 : Number(number);
}

const add = (sums: Map<string, number>, key: string, amount: number) => sums.set(key, (sums.get(key) ?? 0) + amount);

/** Numbers and dates rise, other values come largest first, and those that stand for no one value come last. */
function inOrder(totals: Map<string, number>): string[] {
  const labels = [...totals.keys()].filter((label) => label !== NONE && label !== OTHER);
  const quantities = new Map(labels.map((label) => [label, quantityOf(label)]));
  const areOrdered = ![...quantities.values()].some(Number.isNaN) || labels.every((label) => /^\d{4}-\d\d/.test(label));
  labels.sort(
    (a, b) =>
      (areOrdered ? quantities.get(a)! - quantities.get(b)! : totals.get(b)! - totals.get(a)!) || compareText(a, b),
  );
  return [...labels, ...[OTHER, NONE].filter((label) => totals.has(label))];
}

function countsOf(axis: Axis, items: Uint32Array): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) for (const value of axis(item)) add(counts, value, 1);
  return counts;
}

function inUsualCase(axis: Axis, items: Uint32Array): Axis {
  const counts = countsOf(axis, items);
  const spelling = usualCase(counts);
  if ([...counts.keys()].every((value) => spelling(value) === value)) return axis;
  return (item) => unique(axis(item).map(spelling));
}

function withFewValues(axis: Axis, items: Uint32Array): Axis {
  const counts = countsOf(axis, items);
  if (counts.size <= MOST_COLUMNS) return axis;
  const commonest = [...counts].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0])).slice(0, MOST_COLUMNS);
  const kept = new Set(commonest.map(([value]) => value));
  return (item) => unique(axis(item).map((value) => (kept.has(value) ? value : OTHER)));
}

/** Sums of decimal fractions gather an error in their last digits. */
const rounded = (sum = 0) => Number(sum.toPrecision(14));

/**
 * Counts the items by two axes, or sums their amounts. An item with several values counts under each, and once in a
 * total. Its amount is shared equally among them, so that no money is counted twice.
 */
export function tabulate(items: Uint32Array, side: Axis, top: Axis, amounts?: Float64Array) {
  const [down, across] = [inUsualCase(side, items), withFewValues(inUsualCase(top, items), items)];
  const cells = new Map<string, Map<string, number>>();
  const [rowTotals, columnTotals] = [new Map<string, number>(), new Map<string, number>()];
  let [total, withSeveral] = [0, 0];
  for (const item of items) {
    const [rows, columns] = [down(item), across(item)].map((values) => (values.length > 0 ? values : [NONE]));
    const partOf = (parts: number) => (amounts ? (amounts[item] || 0) / parts : 1);
    total += partOf(1);
    withSeveral += Number(rows.length * columns.length > 1);
    for (const column of columns) add(columnTotals, column, partOf(columns.length));
    for (const row of rows) {
      add(rowTotals, row, partOf(rows.length));
      if (!cells.has(row)) cells.set(row, new Map());
      for (const column of columns) add(cells.get(row)!, column, partOf(rows.length * columns.length));
    }
  }
  const columns = inOrder(columnTotals);
  return {
    columns,
    labels: inOrder(rowTotals),
    /** A row's number in each column, and then its total. */
    numbersOf: (label: string) =>
      [...columns.map((column) => cells.get(label)!.get(column)), rowTotals.get(label)].map(rounded),
    totals: [...columns.map((column) => columnTotals.get(column)), total].map(rounded),
    withSeveral,
  };
}
