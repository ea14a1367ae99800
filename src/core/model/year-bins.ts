import { total } from "../util/arrays";
import type { YearRange } from "./years";

export const MOST_BINS = 90;
const BIN_YEARS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500];
const TICK_YEARS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000];
/** A share of the rows is left off the axis if including it would lengthen the axis by this factor. */
const OUTLYING = [
  { share: 0.05, stretch: 3 },
  { share: 0.004, stretch: 0.25 },
];

type RowsByYear = readonly (readonly [year: number, rows: number, ...others: number[]])[];

export interface Bin {
  period: YearRange;
  rows: number;
}

/** The stretch that holds nearly all rows. One vase from 3000 BC should not squeeze a modern collection into a sliver. */
export function mainSpan(all: RowsByYear): YearRange {
  const kept = OUTLYING.reduce((years, { share, stretch }) => {
    const spare = share * total(years.map(([, rows]) => rows));
    const inner = (list: RowsByYear) => {
      let passed = 0;
      return list.find(([, rows]) => (passed += rows) > spare)![0];
    };
    const [from, to] = [inner(years), inner(years.toReversed())];
    const reach = stretch * Math.max(to - from, 10);
    const [first, last] = [years[0][0] < from - reach, years.at(-1)![0] > to + reach];
    // If the outlying years are few, the years just beyond the bulk can still stay on the axis.
    const slack = Math.min(reach, 0.1 * (to - from));
    return years.filter(([year]) => !(first && year < from - slack) && !(last && year > to + slack));
  }, all);
  return [kept[0][0], kept.at(-1)![0]];
}

/** Bars of equal width over a span, and ticks as fractions of the width. */
export function binYears(
  years: RowsByYear,
  [from, to]: YearRange,
  mostBins = MOST_BINS,
  size = BIN_YEARS.find((each) => (to - from) / each < mostBins) ?? Math.ceil((to - from) / mostBins),
): { size: number; bins: Bin[]; ticks: { year: number; at: number }[] } {
  const start = Math.floor(from / size) * size;
  const count = Math.floor((to - start) / size) + 1;
  const bins = Array.from({ length: count }, (_, at): Bin => ({
    period: [start + at * size, start + (at + 1) * size - 1],
    rows: 0,
  }));
  for (const [year, rows] of years)
    if (from <= year && year <= to) bins[Math.floor((year - start) / size)].rows += rows;
  bins[0].period[0] = from;
  bins[count - 1].period[1] = to;

  const span = count * size;
  const step = TICK_YEARS.find((each) => span / each <= 5) ?? span;
  const ticks = [];
  for (let year = Math.ceil(start / step) * step; year < start + span; year += step)
    ticks.push({ year, at: (year + 0.5 - start) / span });
  return { size, bins, ticks };
}
