import { share } from "../base/arrays";

export type Grid = readonly (readonly string[])[];

const MOST_ROWS_ABOVE = 40;

export const isFilled = (cell: string | undefined): boolean => cell !== undefined && cell.trim() !== "";

const filledCount = (row: readonly string[]) => row.filter(isFilled).length;

const isFigure = (cell: string) => /^\s*[-+(]?\d[\d.,:/\-–T )]*$/.test(cell);

/** A first row of figures like those below it is data. Rising years across the top (1990, 1991) are headers. */
function looksLikeData(row: readonly string[], below: Grid): boolean {
  const years = row.filter((cell) => /^\s*[12]\d{3}\s*$/.test(cell));
  if (years.length > 1 && years.every((year, at) => at === 0 || year > years[at - 1])) return false;
  const columnsBelow = row.map((_, at) => below.map((other) => other[at]).filter(isFilled));
  const votes = row.flatMap((cell, at) =>
    share(columnsBelow[at], isFigure) > 0.7 && isFilled(cell) ? isFigure(cell) : [],
  );
  if (votes.length > 0) return votes.every(Boolean);
  return row.length > 1 && share([...row.keys()], (at) => columnsBelow[at].includes(row[at])) >= 0.5;
}

/** The number of the row that names the columns, passing over titles and blank lines; 0 if none does. */
export function guessHeaderRow(grid: Grid): number {
  const counts = grid.map(filledCount);
  const sorted = counts.filter(Boolean).sort((a, b) => a - b);
  const typical = sorted[Math.floor(sorted.length * 0.7)] ?? 0;
  const isHeader = (row: readonly string[], at: number) => {
    if (at > MOST_ROWS_ABOVE || counts[at] === 0) return false;
    // A comment is the header only if it is the last line before the data.
    if (/^#\s/.test(row[0])) return counts[at] === typical && looksLikeData(grid[at + 1] ?? [], grid.slice(at + 2));
    if (counts[at] >= typical) return true;
    // A header may leave a column or two unnamed, but reads like names and has no figures or "Printed:" in it.
    const readsLikeNames = row.every((cell) => !/\d{4}|:\s*$/.test(cell) && !isFigure(cell));
    const next = grid.findIndex((_, later) => later > at && counts[later] > 0);
    const isAboveFuller = counts[next] > counts[at] && isFilled(row[0]) && !grid[next].some((cell) => /\d/.test(cell));
    return counts[at] >= Math.max(2, 0.6 * typical) && readsLikeNames && !isAboveFuller;
  };
  const found = grid.findIndex(isHeader);
  const at = found >= 0 ? found : counts.findIndex(Boolean);
  const isFirst = counts.findIndex(Boolean) === at;
  return at >= 0 && isFirst && looksLikeData(grid[at], grid.slice(at + 1)) ? 0 : at + 1;
}
