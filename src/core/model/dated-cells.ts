// The dates behind a column of years. They are read only when something asks for more than the year.
import { lazy, memoised } from "../util/memo";
import { daysOfUnit, type DaySpan } from "./days";
import { valuesOf, type Cell, type Column } from "./table";
import { yearOfLabel } from "./years";

/** A cell's dates, earliest first. Each lies within one of the cell's years, and each of those years has one. */
export type CellDates = readonly DaySpan[];

export const yearsOf = (cell: Cell): number[] =>
  valuesOf(cell)
    .map(yearOfLabel)
    .filter((year) => !Number.isNaN(year));

/** Keyed by the cells themselves, so that a later step which rewrites the years loses their days. */
const finer = new WeakMap<readonly Cell[], () => CellDates[]>();

/** Equal dates become one object, so that they can be tallied by identity. */
function datesOfEach(cells: readonly Cell[], read: (cell: Cell, code: number) => CellDates): CellDates[] {
  const known = new Map<string, CellDates>();
  return cells.map((cell, code) => {
    const dates = read(cell, code);
    const key = dates.join();
    return known.get(key) ?? known.set(key, dates).get(key)!;
  });
}

export function setDates(cells: readonly Cell[], read: (years: number[], code: number) => CellDates): void {
  finer.set(
    cells,
    lazy(() => datesOfEach(cells, (cell, code) => read(yearsOf(cell), code))),
  );
}

const wholeYears = memoised((cells: readonly Cell[]) =>
  datesOfEach(cells, (cell) => yearsOf(cell).map((year) => daysOfUnit(year, "year"))),
);

/** The dates of each cell. If `yearsSuffice`, each is its whole year, which spares reading the days. */
export const datesOfCells = ({ cells }: Column, yearsSuffice = false): readonly CellDates[] =>
  (yearsSuffice ? undefined : finer.get(cells)?.()) ?? wholeYears(cells);
