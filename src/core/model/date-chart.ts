// Rows by day, month, year or decade, whichever suits their span.
import { total } from "../util/arrays";
import type { CellDates } from "./dated-cells";
import {
  BAR_UNITS,
  type BarUnit,
  calendarDate,
  dateWords,
  daysOfUnit,
  GRAINS,
  unitsOf,
  type DaySpan,
  type Grain,
} from "./days";
import { daysOfPeriod, endAt, grainOfPeriod, periodAround, periodOfUnits, type Period } from "./periods";
import { binYears, mainSpan, MOST_BINS } from "./year-bins";
import { yearLabel } from "./years";

/** A user who asks for days can have a whole year of them. */
const MOST_BINS_ASKED = 400;
const MOST_TICKS = 4;
const TICK_MONTHS = [1, 2, 3, 6, 12, 24, 60, 120];

/** The rows that have the same dates. */
export interface Tally {
  dates: CellDates;
  rows: number;
  amount: number;
}

export interface DateBars {
  unit: BarUnit;
  span: Period;
  bins: { period: Period; rows: number; amount: number }[];
  /** `at` is a fraction of the width. */
  ticks: { label: string; at: number }[];
  /** The rows that are in no bar because their date spans several. */
  vague: number;
}

const grainOf = (unit: BarUnit): Grain => (unit === "decade" ? "year" : unit);
const rowsOf = (tallies: readonly Tally[]) => total(tallies.map(({ rows }) => rows));
const overlap = (a: DaySpan, b: DaySpan): DaySpan => [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
const touches = (a: DaySpan, b: DaySpan) => a[0] <= b[1] && b[0] <= a[1];

const hullOf = (spans: readonly DaySpan[]): DaySpan =>
  spans.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])], [Infinity, -Infinity]);

/** The tallies that have a date in a span, with those dates alone. */
const within = (tallies: readonly Tally[], span: DaySpan): Tally[] =>
  tallies
    .map((tally) => ({ ...tally, dates: tally.dates.filter((date) => touches(date, span)) }))
    .filter(({ dates }) => dates.length > 0);

/** The days, months or years that a row is known to lie in. */
const unitsHeld = ({ dates }: Tally, grain: Grain): number[] =>
  dates.map((date) => unitsOf(date, grain)).flatMap(([first, last]) => (first === last ? first : []));

/** Each day, month or year that has rows, earliest first. */
export function rowsByUnit(tallies: readonly Tally[], grain: Grain): [unit: number, rows: number, amount: number][] {
  const sums = new Map<number, [number, number, number]>();
  for (const tally of tallies) {
    for (const unit of new Set(unitsHeld(tally, grain))) {
      const [, rows, amount] = sums.get(unit) ?? [unit, 0, 0];
      sums.set(unit, [unit, rows + tally.rows, amount + tally.amount]);
    }
  }
  return [...sums.values()].sort((a, b) => a[0] - b[0]);
}

function binCount(span: DaySpan, unit: BarUnit): number {
  const [first, last] = unitsOf(span, grainOf(unit));
  return (last - first + 1) / (unit === "decade" ? 10 : 1);
}

/** Whether most rows are dated this finely. Dates that all fall on a first day stand for their months or years. */
function suits(tallies: readonly Tally[], grain: Grain): boolean {
  if (grain === "year") return true;
  const fine = tallies.filter((tally) => unitsHeld(tally, grain).length > 0);
  const isPadded = ([first]: DaySpan) => calendarDate(first)[grain] === 1;
  return 2 * rowsOf(fine) > rowsOf(tallies) && !fine.every(({ dates }) => dates.every(isPadded));
}

const suitedGrain = (tallies: readonly Tally[], span: DaySpan): Grain =>
  GRAINS.find((grain) => binCount(span, grain) <= MOST_BINS + 2 && suits(tallies, grain)) ?? "year";

function fineTicks([first, last]: [number, number], grain: Grain): DateBars["ticks"] {
  const count = last - first + 1;
  const months = TICK_MONTHS.find((step) => count / (grain === "day" ? 30 : 1) / step <= MOST_TICKS) ?? count;
  const isShort = grain === "day" && count < 60;
  const ticks = [];
  for (let unit = first; unit <= last; unit++) {
    const [start] = daysOfUnit(unit, grain);
    const { year, month, day } = calendarDate(start);
    const isTick = isShort
      ? (unit - first) % Math.ceil(count / MOST_TICKS) === 0
      : day === 1 && (12 * year + month - 1) % months === 0;
    if (!isTick) continue;
    const [dayWord, monthWord, yearWord] = dateWords(start, "day");
    const label = isShort ? `${dayWord} ${monthWord}` : month === 1 ? yearWord : monthWord;
    ticks.push({ label, at: (unit - first + 0.5) / count });
  }
  return ticks;
}

/** Unless `isExact`, bars of years are made as many years wide as they need to be. */
function barsOf(tallies: readonly Tally[], span: DaySpan, unit: BarUnit, isExact: boolean): DateBars {
  const grain = grainOf(unit);
  const [from, to] = unitsOf(span, grain);
  const width = unit === "decade" ? 10 : isExact ? 1 : undefined;
  const years = grain === "year" ? binYears([], [from, to], MOST_BINS, width) : undefined;
  const size = years?.size ?? 1;
  const ranges =
    years?.bins.map(({ period }) => period) ??
    Array.from({ length: to - from + 1 }, (_, at): [number, number] => [from + at, from + at]);
  const bins = ranges.map((range) => ({ period: periodOfUnits(range, grain), rows: 0, amount: 0 }));
  const period = periodOfUnits([from, to], grain);
  let vague = 0;
  for (const tally of within(tallies, daysOfPeriod(period))) {
    const own = new Set(unitsHeld(tally, grain).map((held) => Math.floor(held / size) - Math.floor(from / size)));
    if (own.size === 0) vague += tally.rows;
    for (const at of own) {
      bins[at].rows += tally.rows;
      bins[at].amount += tally.amount;
    }
  }
  const ticks = years?.ticks.map(({ year, at }) => ({ label: yearLabel(year), at })) ?? fineTicks([from, to], grain);
  return { unit: size === 10 ? "decade" : grain, span: period, bins, ticks, vague };
}

/** Splits a period into two with half of its rows each, at its own grain or a finer one if it must. */
function halvesOf(tallies: readonly Tally[], period: Period): Period[] | undefined {
  const own = within(tallies, daysOfPeriod(period));
  for (const grain of GRAINS.slice(0, GRAINS.indexOf(grainOfPeriod(period)) + 1).reverse()) {
    const units = rowsByUnit(own, grain);
    if (units.length < 2) continue;
    let left = total(units.map(([, rows]) => rows)) / 2;
    const half = units.findIndex(([, rows]) => (left -= rows) <= 0);
    const [, middle] = daysOfUnit(units[Math.min(half, units.length - 2)][0], grain);
    return [
      [period[0], endAt(middle, grain)],
      [endAt(middle + 1, grain), period[1]],
    ];
  }
  return undefined;
}

const daysSpanned = (tallies: readonly Tally[]) => hullOf(tallies.flatMap(({ dates }) => dates));

/** Finer bars for the chosen periods, if those are short enough to allow them. */
function detailOf(tallies: readonly Tally[], periods: readonly Period[], whole: DateBars, asked?: BarUnit) {
  const chosen = overlap(hullOf(periods.map(daysOfPeriod)), daysSpanned(tallies));
  const own = chosen[0] <= chosen[1] ? within(tallies, chosen) : [];
  if (own.length === 0) return undefined;
  const isAsked = asked !== undefined && asked !== whole.unit && binCount(chosen, asked) <= MOST_BINS_ASKED;
  const unit = isAsked ? asked : suitedGrain(own, chosen);
  // Whole months of days and whole years of months leave room to widen the period again.
  const span = daysOfPeriod(periodAround(chosen, unit === "day" ? "month" : "year"));
  const bars = barsOf(tallies, span, unit, isAsked);
  const barDays = ({ bins, span: all }: DateBars) => binCount(daysOfPeriod(all), "day") / bins.length;
  return bars.bins.length > 1 && barDays(bars) < 0.6 * barDays(whole) ? bars : undefined;
}

/** Undefined if no row has a date. Bars that are `asked` for are given wherever there is room for them. */
export function dateChart(tallies: readonly Tally[], periods: readonly Period[], asked?: BarUnit) {
  const years = rowsByUnit(tallies, "year");
  if (years.length === 0) return undefined;
  const axis = daysOfPeriod(mainSpan(years));
  const main = within(tallies, axis);
  const span = daysSpanned(main);
  const units = BAR_UNITS.filter((unit) =>
    unit === "decade" ? binCount(span, unit) > 1 : main.some((tally) => unitsHeld(tally, unit).length > 0),
  );
  const wanted = units.find((unit) => unit === asked);
  const fits = wanted !== undefined && binCount(span, wanted) <= MOST_BINS_ASKED;
  const whole = barsOf(main, span, fits ? wanted : suitedGrain(main, span), fits);
  const beyond: DaySpan[] = [
    [-Infinity, axis[0] - 1],
    [axis[1] + 1, Infinity],
  ];
  return {
    whole,
    detail: detailOf(tallies, periods, whole, fits ? undefined : wanted),
    /** The bars that these dates allow. */
    units,
    outliers: beyond
      .map((side) => within(tallies, side))
      .filter(({ length }) => length > 0)
      .map((own) => ({ period: periodAround(daysSpanned(own), "year"), rows: rowsOf(own) })),
    halves: halvesOf(tallies, periods.at(0) ?? whole.span),
  };
}

export type DateChart = NonNullable<ReturnType<typeof dateChart>>;
