// Days are counted from 1 January 1970 in the Gregorian calendar. `Date` cannot reach the oldest years that files give.
import { yearLabel } from "./years";

/** First and last day, both included. */
export type DaySpan = readonly [first: number, last: number];

/** From the finest. */
export const GRAINS = ["day", "month", "year"] as const;
export type Grain = (typeof GRAINS)[number];

/** What one bar of a chart may stand for. */
export const BAR_UNITS = [...GRAINS, "decade"] as const;
export type BarUnit = (typeof BAR_UNITS)[number];

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");

const DAYS_BEFORE_1970 = 719_468;

/** Months count from 1, and may run on into other years. */
export function dayNumber(year: number, month = 1, day = 1): number {
  // Counted from March, a year ends with its leap day.
  const months = 12 * year + month - 3;
  const years = Math.floor(months / 12);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return 365 * years + leapDays + Math.floor((153 * (months - 12 * years) + 2) / 5) + day - 1 - DAYS_BEFORE_1970;
}

/** The day, month or year that a day falls in, as a number that counts on across years. */
export function unitOf(day: number, grain: Grain): number {
  if (grain === "day") return day;
  let months = 12 * 1970 + Math.floor(day / 30.436875) + 1;
  while (dayNumber(0, months + 1) > day) months--;
  return grain === "month" ? months : Math.floor(months / 12);
}

export function daysOfUnit(unit: number, grain: Grain): DaySpan {
  if (grain === "day") return [unit, unit];
  if (grain === "month") return [dayNumber(0, unit + 1), dayNumber(0, unit + 2) - 1];
  return [dayNumber(unit), dayNumber(unit + 1) - 1];
}

export const unitsOf = ([first, last]: DaySpan, grain: Grain): [number, number] => [
  unitOf(first, grain),
  unitOf(last, grain),
];

/** Years BC are negative. */
export function calendarDate(day: number): { year: number; month: number; day: number } {
  const months = unitOf(day, "month");
  const year = Math.floor(months / 12);
  return { year, month: months - 12 * year + 1, day: day - dayNumber(0, months + 1) + 1 };
}

/** The days of a month, or one of them. Undefined if the calendar has no such date. */
export function daysOfDate(year: number, month: number, day?: number): DaySpan | undefined {
  if (!(month >= 1 && month <= 12)) return undefined;
  const [first, last] = daysOfUnit(12 * year + month - 1, "month");
  if (day === undefined) return [first, last];
  return day >= 1 && first + day - 1 <= last ? [first + day - 1, first + day - 1] : undefined;
}

/** "12 Apr 1633", "Apr 1633" or "1633", as its separate words. */
export function dateWords(at: number, grain: Grain): string[] {
  const { year, month, day } = calendarDate(at);
  return [String(day), MONTH_NAMES[month - 1].slice(0, 3), yearLabel(year)].slice(GRAINS.indexOf(grain));
}
