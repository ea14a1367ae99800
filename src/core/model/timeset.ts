// The times of an edge, as Gephi's tables write them: `<[1640, 1640]; [1660, 1661]>`.
import { yearLabel, type YearRange } from "./years";

/** The column that holds it. */
export const TIMESET = "timeset";

export interface Interval {
  start?: string;
  end?: string;
}

export const intervalText = ({ start = "-Infinity", end = "Infinity" }: Interval): string => `[${start}, ${end}]`;

export const timesetText = (intervals: readonly Interval[]): string => `<${intervals.map(intervalText).join("; ")}>`;

/** A small number alone would be taken for a step of time, and not for a year. */
export const plainYear = (year: number): string => (year > 0 && year < 1000 ? `${year} AD` : yearLabel(year));

export const timesetOfYears = (periods: readonly YearRange[]): string =>
  timesetText(periods.map(([from, to]) => ({ start: plainYear(from), end: plainYear(to) })));
