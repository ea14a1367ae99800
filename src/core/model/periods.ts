// The periods that a view keeps. Each end is as fine as the user gave it.
import { UsageError } from "../util/errors";
import { counted } from "../util/wording";
import { calendarDate, dateWords, daysOfDate, daysOfUnit, GRAINS, unitOf, type DaySpan, type Grain } from "./days";
import { yearLabel, yearOfLabel } from "./years";

/** A year as a number, or a month or a day as `1633-04` or `1633-04-12`. Years BC are negative. */
export type DateEnd = number | string;

/** Both ends are included. An open end is null. */
export type Period = [DateEnd | null, DateEnd | null];

const MONTH_OR_DAY = /^(-?\d{3,6})-(\d\d?)(?:-(\d\d?))?$/;

/** Undefined for text that is no date. */
export function daysOfEnd(end: DateEnd): DaySpan | undefined {
  if (typeof end === "number") return daysOfUnit(end, "year");
  const [, year, month, day] = MONTH_OR_DAY.exec(end) ?? [];
  return daysOfDate(Number(year), Number(month), day ? Number(day) : undefined);
}

export const grainOfEnd = (end: DateEnd | null): Grain =>
  typeof end !== "string" ? "year" : MONTH_OR_DAY.exec(end)?.[3] ? "day" : "month";

/** That of its finer end. */
export const grainOfPeriod = (period: Period): Grain => GRAINS.find((grain) => period.map(grainOfEnd).includes(grain))!;

export const areWholeYears = (periods: readonly Period[]): boolean =>
  periods.every((period) => grainOfPeriod(period) === "year");

export const daysOfPeriod = ([from, to]: Period): DaySpan => [
  from === null ? -Infinity : daysOfEnd(from)![0],
  to === null ? Infinity : daysOfEnd(to)![1],
];

/** The day, month or year that a day falls in. */
export function endAt(at: number, grain: Grain): DateEnd {
  if (grain === "year") return unitOf(at, grain);
  const { year, month, day } = calendarDate(at);
  const parts = (grain === "day" ? [month, day] : [month]).map((part) => String(part).padStart(2, "0"));
  return [`${year < 0 ? "-" : ""}${String(Math.abs(year)).padStart(4, "0")}`, ...parts].join("-");
}

/** The shortest period of whole days, months or years that holds these days. */
export const periodAround = ([first, last]: DaySpan, grain: Grain): Period => [endAt(first, grain), endAt(last, grain)];

export const periodOfUnits = ([from, to]: readonly [number, number], grain: Grain): Period =>
  periodAround([daysOfUnit(from, grain)[0], daysOfUnit(to, grain)[1]], grain);

/** An end as it is typed. */
export const endText = (end: DateEnd | null): string => (typeof end === "number" ? yearLabel(end) : (end ?? ""));

/** Reads `1633`, `500 BC`, `1633-04` or `1633-04-12`. Undefined for anything else. */
export function parseEnd(text: string): DateEnd | undefined {
  const year = yearOfLabel(text);
  if (!Number.isNaN(year)) return year;
  const days = daysOfEnd(text);
  return days && endAt(days[0], grainOfEnd(text));
}

/** "1903–1908", "Apr–Jun 1633" or "12 Apr–3 May 1633". */
export function periodLabel([from, to]: Period): string {
  const [first, last] = [from, to].map((end) =>
    end === null ? undefined : dateWords(daysOfEnd(end)![0], grainOfEnd(end)),
  );
  if (!first) return last ? `up to ${last.join(" ")}` : "any date";
  if (!last) return `${first.join(" ")} onward`;
  // What both ends share is said once.
  const own = first.length === last.length ? first.findLastIndex((word, at) => word !== last[at]) + 1 : first.length;
  return own === 0 ? last.join(" ") : `${first.slice(0, own).join(" ")}–${last.join(" ")}`;
}

function parseInterval(text: string): Period {
  const written = text.split("/").map((end) => end.trim());
  const [first, second = first] = written;
  // ISO 8601 lets the end leave out what it shares with the start, as in 1633-04/06.
  const isShort = MONTH_OR_DAY.test(first) && /^\d\d(-\d\d)?$/.test(second);
  const last = isShort ? first.slice(0, -second.length) + second : second;
  // A run of six digits is more likely a month without its dash than a year.
  const [from, to] = [first, last].map((end) =>
    end === "" || end === ".." ? null : /^\d{5,}$/.test(end) ? undefined : parseEnd(end),
  );
  const impossible = [first, last].find((end) => MONTH_OR_DAY.test(end) && !daysOfEnd(end));
  if (impossible)
    throw new UsageError(`The calendar has no "${impossible}". Write the year, the month and then the day.`);
  if (written.length > 2 || from === undefined || to === undefined || (from === null && to === null))
    throw new UsageError(
      `"${text}" is not a date or an interval. Write it as 1633-04-12, 1633-04/1633-06, or 1633-04/.. for an open end.`,
    );
  const [start, end] = daysOfPeriod([from, to]);
  if (start > end) throw new UsageError(`The period "${text}" ends before it starts. Put the earlier date first.`);
  return [from, to];
}

/** Reads ISO intervals and single dates, such as `1633-04/1633-06,1634-01-15,1640/..`. */
export const parseDates = (text: string): Period[] => text.split(",").map(parseInterval);

export const vagueWording = (rows: number, periods: string): string =>
  `${counted(rows, "row is", "rows are")} left out as too vague: ${rows === 1 ? "its date lies" : "their dates lie"} only partly in ${periods}.`;
