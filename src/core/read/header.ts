import { share } from "../util/arrays";
import { isNumeric, isFilled, type Grid } from "./cells";
import { headsMatrix, startsWithRowNames } from "./row-names";

export { isNumeric, isFilled, type Grid };

const MOST_ROWS_ABOVE = 40;

const filledCount = (row: readonly string[]) => row.filter(isFilled).length;

/** A first row of numbers like those below it is data. Rising years across the top (1990, 1991) are headers. */
export function looksLikeData(row: readonly string[], below: Grid): boolean {
  const years = row.filter((cell) => /^\s*[12]\d{3}\s*$/.test(cell));
  if (years.length > 1 && years.every((year, at) => at === 0 || year > years[at - 1])) return false;
  const columnsBelow = row.map((_, at) => below.map((other) => other[at]).filter(isFilled));
  const votes = row.flatMap((cell, at) =>
    share(columnsBelow[at], isNumeric) > 0.7 && isFilled(cell) ? isNumeric(cell) : [],
  );
  if (votes.length > 0) return votes.every(Boolean);
  return row.length > 1 && share([...row.keys()], (at) => columnsBelow[at].includes(row[at])) >= 0.5;
}

/** Whether a row that names under 60% of the columns is their header, and not a title above it. */
function isSparseHeader(row: readonly string[], [next = [], ...rest]: Grid): boolean {
  if (!next.some(isFilled) || row.length < next.length) return false;
  if (looksLikeData(next, rest)) return true;
  const isOverFigures = next.some((_, at) => share(rest, (other) => isNumeric(other[at] ?? "")) > 0.7);
  const names = row.slice(row.findIndex(isFilled), row.findLastIndex(isFilled) + 1);
  const values = new Set(rest.flat());
  if (next.some((cell) => isFilled(cell) && values.has(cell))) return !isOverFigures;
  return !isOverFigures && names.every((name) => isFilled(name) && name.trim().split(" ").length < 3);
}

/** The number of the row that names the columns, passing over titles and blank lines; 0 if none does. */
export function guessHeaderRow(grid: Grid, startsBelowComments = false): number {
  const counts = grid.map(filledCount);
  const sorted = counts.filter(Boolean).sort((a, b) => a - b);
  const typical = sorted[Math.floor(sorted.length * 0.7)] ?? 0;
  const overNamedRows = (at: number) =>
    [headsMatrix, startsWithRowNames].some((test) => test(grid[at], grid.slice(at + 1)));
  const isHeader = (row: readonly string[], at: number) => {
    if (at > MOST_ROWS_ABOVE || counts[at] === 0) return false;
    const below = grid.slice(at + 1);
    // A comment is the header only if it is the last line before the data.
    if (/^#\s/.test(row[0]) && !startsBelowComments)
      return counts[at] === typical && looksLikeData(below[0] ?? [], below.slice(1));
    if (counts[at] >= typical || overNamedRows(at)) return true;
    // A header may leave a column or two unnamed, but reads like names and has no numbers or "Printed:" in it.
    const readsLikeNames = row.every((cell) => !/\d{4}|:\s*$/.test(cell) && !isNumeric(cell));
    const next = grid.findIndex((_, later) => later > at && counts[later] > 0);
    const isAboveFuller = counts[next] > counts[at] && isFilled(row[0]) && !grid[next].some((cell) => /\d/.test(cell));
    if (counts[at] < 2 || !readsLikeNames) return false;
    return (counts[at] >= 0.6 * typical && !isAboveFuller) || isSparseHeader(row, below);
  };
  const found = grid.findIndex(isHeader);
  const at = found >= 0 ? found : counts.findIndex(Boolean);
  const isFirst = counts.findIndex(Boolean) === at;
  return at >= 0 && isFirst && !overNamedRows(at) && looksLikeData(grid[at], grid.slice(at + 1)) ? 0 : at + 1;
}
