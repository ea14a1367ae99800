import { share } from "../util/arrays";
import { isNumeric, isFilled, type Grid } from "./cells";

const isRising = (cells: readonly string[]) =>
  cells.every((cell, at) => /^\s*\d+\s*$/.test(cell) && (at === 0 || Number(cell) > Number(cells[at - 1])));

const firstCells = (rows: Grid) => rows.map(([first = ""]) => first.trim());

const allLaterCells = (rows: Grid, test: (cell: string) => boolean) => rows.every((row) => row.slice(1).every(test));

/** Whether the columns have the names of the rows, as in a square matrix. */
function isSquare(names: readonly string[], below: Grid): boolean {
  const rowNames = firstCells(below);
  return names.length > 1 && rowNames.length > 1 && rowNames.every((name, at) => name === names[at]?.trim());
}

/** Whether a row heads a matrix, even with numbers (`,1,2,3`), or with a word in the corner if the cells leave no doubt. */
export function headsMatrix([corner, ...names]: readonly string[], rows: Grid): boolean {
  const below = rows.filter((row) => row.some(isFilled));
  if (names.length < 2 || below.length === 0) return false;
  // Some of the names may be numbers, and the rows may be in another order or end in a total.
  if (
    !isFilled(corner) &&
    below.length > 3 &&
    share(firstCells(below), (name) => name !== "" && names.includes(name)) >= 0.8
  )
    return true;
  if (!firstCells(below).every(isFilled)) return false;
  if (!names.every(isNumeric))
    return !isFilled(corner) && names.every(isFilled) && below.length > 3 && allLaterCells(below, isNumeric);
  if (isSquare(names, below)) return true;
  if (!isFilled(corner)) return isRising(names) || (names.length > 2 && new Set(names).size === names.length);
  const areTicks = allLaterCells(below, (cell) => /^\s*[01]?\s*$/.test(cell));
  return names.length > 2 && isRising(names) && areTicks;
}

/**
 * Whether each row starts with a name that the header leaves out, as R writes it. The other reading, a last column
 * with no header, wins unless the first cells are plainly of another kind than the first header calls for.
 */
export function startsWithRowNames(header: readonly string[], rows: Grid): boolean {
  const below = rows.filter((row) => row.some(isFilled));
  if (header.length === 0 || !header.every(isFilled) || below.some((row) => row.length !== header.length + 1))
    return false;
  const names = firstCells(below);
  if (!below.some((row) => isFilled(row.at(-1))) || !names.every(isFilled) || new Set(names).size < names.length)
    return false;
  if (isSquare(header, below)) return true;
  if (header.length < 2 || names.length < 2 || /(^|[\W_])(id|no|nr|key|index|name|label)\W*$|^#/i.test(header[0]))
    return false;
  if (!names.some(isNumeric)) return allLaterCells(below, (cell) => isNumeric(cell) || /^\s*(NA)?\s*$/.test(cell));
  const areTicks = allLaterCells(below, (cell) => /^\s*[01]\s*$/.test(cell));
  if (areTicks && header.length > 4 && names.length > 2) return true;
  const isCount = names.length > 2 && names.every((name, at) => name === String(at + 1));
  return !header.every(isNumeric) && (isCount || (isRising(names) && !below.some((row) => isNumeric(row[1]))));
}
