// When each row was, and whether that is within a period.
import { datesOfCells, type CellDates } from "../model/dated-cells";
import { daysOfUnit, unitOf, type DaySpan } from "../model/days";
import { areWholeYears, daysOfPeriod, type Period } from "../model/periods";
import { columnOf } from "../model/table";
import { LONGEST_LIFE } from "../model/years";
import type { DatasetPart } from "./dataset";

/** Where a row lies. It is too vague if a period covers only a part of the days that its date may mean. */
export const [INSIDE, TOO_VAGUE] = [1, 2];
const OUTSIDE = 0;

/** The days on which a life or span may have begun, and those on which it may have ended. */
function livesOf({ table, model }: DatasetPart, yearsSuffice = false) {
  const [first, last] = [model.yearColumn!, model.untilColumn!].map((name) => columnOf(table, name));
  const [starts, ends] = [first, last].map((column) => datesOfCells(column, yearsSuffice));
  return (row: number): [start: DaySpan, end: DaySpan] | undefined => {
    const end = last === first ? undefined : ends[last.codes[row]].at(0);
    const start = starts[first.codes[row]].at(0) ?? end;
    return start && [start, end ?? daysOfUnit(unitOf(start[0], "year") + LONGEST_LIFE, "year")];
  };
}

/**
 * Gives each of a part's rows its first and last day, or undefined if it has no date. A row dated 1633 spans that
 * year, one with several dates spans them all, and a life runs to its end, or for `LONGEST_LIFE` if it has none.
 */
export function rowDays(part: DatasetPart): (row: number) => DaySpan | undefined {
  const { table, model } = part;
  if (model.yearColumn === undefined) return () => undefined;
  const spanning = (dates: CellDates | undefined): DaySpan | undefined =>
    dates?.length
      ? [Math.min(...dates.map(([first]) => first)), Math.max(...dates.map(([, last]) => last))]
      : undefined;
  if (model.untilColumn !== undefined) {
    const lifeAt = livesOf(part);
    return (row) => spanning(lifeAt(row));
  }
  const column = columnOf(table, model.yearColumn);
  const spans = datesOfCells(column).map(spanning);
  return (row) => spans[column.codes[row]];
}

/** Where each of a dated part's rows lies. A date must lie wholly in one period, and a life need only touch one. */
export function placeRows(part: DatasetPart, periods: readonly Period[]): Uint8Array {
  const { table, model } = part;
  const spans = periods.map(daysOfPeriod);
  const yearsSuffice = areWholeYears(periods);
  const reaches = (start: number, end: number) => spans.some(([from, to]) => start <= to && from <= end);
  const places = new Uint8Array(table.rowCount);
  if (model.untilColumn !== undefined) {
    const lifeAt = livesOf(part, yearsSuffice);
    return places.map((_, row) => {
      const [start, end] = lifeAt(row) ?? [];
      if (!start || !end || !reaches(start[0], end[1])) return OUTSIDE;
      return reaches(start[1], end[0]) ? INSIDE : TOO_VAGUE;
    });
  }
  const column = columnOf(table, model.yearColumn!);
  const ofCells = datesOfCells(column, yearsSuffice).map((dates) => {
    if (dates.some(([first, last]) => spans.some(([from, to]) => from <= first && last <= to))) return INSIDE;
    return dates.some(([first, last]) => reaches(first, last)) ? TOO_VAGUE : OUTSIDE;
  });
  for (let row = 0; row < places.length; row++) places[row] = ofCells[column.codes[row]];
  return places;
}
