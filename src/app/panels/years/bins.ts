import { total } from "../../../core/util/arrays";
import { inPeriods, type Period } from "../../../core/model/years";

const MOST_BINS = 90;
const BIN_YEARS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500];
const TICK_YEARS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000];
const OUTLYING_SHARE = 0.004;

export interface Bin {
  period: Period;
  rows: number;
}

/** The stretch that holds nearly all rows. One vase from 3000 BC should not squeeze a modern collection into a sliver. */
function mainSpan(years: readonly [number, number][]): Period {
  const spare = OUTLYING_SHARE * total(years.map(([, rows]) => rows));
  const inner = (list: readonly [number, number][]) => {
    let passed = 0;
    return list.find(([, rows]) => (passed += rows) > spare)![0];
  };
  const [first, last, from, to] = [years[0][0], years.at(-1)![0], inner(years), inner(years.toReversed())];
  const isFar = (gap: number) => gap > 0.25 * (to - from);
  return [isFar(from - first) ? from : first, isFar(last - to) ? to : last];
}

/** Bars of equal width, of which the outermost also take any outlying years, and ticks as fractions of the width. */
export function binYears(years: readonly [number, number][]): { bins: Bin[]; ticks: { year: number; at: number }[] } {
  if (years.length === 0) return { bins: [], ticks: [] };
  const [from, to] = mainSpan(years);
  const size = BIN_YEARS.find((each) => (to - from) / each < MOST_BINS) ?? Math.ceil((to - from) / MOST_BINS);
  const start = Math.floor(from / size) * size;
  const count = Math.floor((to - start) / size) + 1;
  const bins = Array.from({ length: count }, (_, at): Bin => ({
    period: [start + at * size, start + (at + 1) * size - 1],
    rows: 0,
  }));
  for (const [year, rows] of years)
    bins[Math.min(Math.max(Math.floor((year - start) / size), 0), count - 1)].rows += rows;
  bins[0].period[0] = years[0][0];
  bins[count - 1].period[1] = years.at(-1)![0];

  const span = count * size;
  const step = TICK_YEARS.find((each) => span / each <= 5) ?? span;
  const ticks = [];
  for (let year = Math.ceil(start / step) * step; year < start + span; year += step)
    ticks.push({ year, at: (year + 0.5 - start) / span });
  return { bins, ticks };
}

/** A period, or all the years, cut in two where half of its rows have gone by. Undefined if it has only one year. */
export function halves(years: readonly [year: number, rows: number][], within?: Period): Period[] | undefined {
  const own = years.filter(([year]) => !within || inPeriods(year, [within]));
  if (own.length < 2) return undefined;
  let left = total(own.map(([, rows]) => rows)) / 2;
  const middle = Math.min(
    own.findIndex(([, rows]) => (left -= rows) <= 0),
    own.length - 2,
  );
  const [first, last] = within ?? [own[0][0], own.at(-1)![0]];
  return [
    [first, own[middle][0]],
    [own[middle][0] + 1, last],
  ];
}
