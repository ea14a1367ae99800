// The dates of each edge, taken from the rows that give it.
import { listAt, transpose } from "../util/arrays";
import { lazy } from "../util/memo";
import { yearsOf } from "../model/dated-cells";
import { columnOf } from "../model/table";
import { LONGEST_LIFE, type YearRange } from "../model/years";
import type { Dataset, DatasetPart } from "./dataset";

export interface EdgeDates {
  /** They are sorted, and do not overlap. */
  periods: readonly YearRange[];
  /** Its rows have different dates, so a period may keep only part of its weight. */
  varies: boolean;
  /** It comes from a source with no dates, so every period includes it. */
  isTimeless: boolean;
}

export const UNDATED: EdgeDates = { periods: [], varies: false, isTimeless: false };

/** Of a longer span, a reader takes only the ends. */
const LONGEST_JOINED = 1000;

function joined(periods: readonly YearRange[]): YearRange[] {
  const runs: YearRange[] = [];
  for (const [from, to] of periods.toSorted((a, b) => a[0] - b[0])) {
    const last = runs.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else runs.push([from, to]);
  }
  return runs.flatMap(([from, to]) =>
    Array.from({ length: Math.ceil((to - from + 1) / LONGEST_JOINED) }, (_, at): YearRange => {
      const start = from + at * LONGEST_JOINED;
      return [start, Math.min(to, start + LONGEST_JOINED - 1)];
    }),
  );
}

/** Undefined for each row of a source with no dates. */
function periodsOfRows({ table, model }: DatasetPart): (row: number) => readonly YearRange[] | undefined {
  if (model.yearColumn === undefined) return () => undefined;
  const first = columnOf(table, model.yearColumn);
  const years = first.cells.map(yearsOf);
  if (model.untilColumn === undefined) {
    const periods = years.map((own) => joined(own.map((year) => [year, year])));
    return (row) => periods[first.codes[row]];
  }
  const last = columnOf(table, model.untilColumn);
  const ends = last.cells.map((cell) => (last === first ? undefined : yearsOf(cell).at(0)));
  return (row) => {
    const end = ends[last.codes[row]];
    const start = years[first.codes[row]].at(0) ?? end;
    if (start === undefined) return [];
    return [[Math.min(start, end ?? start), Math.max(start, end ?? start + LONGEST_LIFE)]];
  };
}

/** Only the rows marked in `rows` count. Undefined if no source has dates. */
export function edgeDates({ graph, parts }: Dataset, rows: Uint8Array): ((edge: number) => EdgeDates) | undefined {
  if (!parts.some(({ model }) => model.yearColumn !== undefined)) return undefined;
  const rowsOfEdges = lazy(() => transpose(graph.evidence.rowEdges, graph.sources.length));
  const readers = parts.map((part) => lazy(() => periodsOfRows(part)));
  const periodsAt = (row: number) => {
    const part = parts.findLastIndex(({ firstRow }) => firstRow <= row);
    return readers[part]()(row - parts[part].firstRow);
  };
  return (edge) => {
    const own = new Set<readonly YearRange[] | undefined>();
    for (const row of listAt(rowsOfEdges(), edge)) if (rows[row]) own.add(periodsAt(row));
    const dated = [...own].filter((periods) => periods !== undefined);
    return {
      periods: joined(dated.flat()),
      varies: dated.some((periods) => periods !== dated[0] && periods.join() !== dated[0].join()),
      isTimeless: own.has(undefined),
    };
  };
}
