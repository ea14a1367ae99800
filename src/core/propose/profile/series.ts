// Numbered columns that hold one kind of thing, such as contributor1 to contributor9, are one list.
import { groupBy } from "../../util/arrays";
import type { ColumnProfile } from "./column-profile";
import { pairingOf, seriesOf } from "./paired-headers";
import { determines } from "./pairs";
import { freeName, madeColumn, type TableProfile } from "./table-profile";

export function listOfSeries(table: TableProfile, members: readonly ColumnProfile[]): ColumnProfile {
  const [first, ...rest] = members;
  const as = freeName(table, seriesOf(first.words)!);
  const step = { step: "joinColumns", from: first.name, as, with: rest.map(({ name }) => name), into: "a list" };
  return madeColumn(table, [...members.flatMap(({ madeBy = [] }) => madeBy), step], first.place, "guess lists");
}

/** Level 1, level 2 and level 3 lie one within another, and are not of one kind. */
const areLevels = ([first, second]: readonly ColumnProfile[]) =>
  second.filled > 0.9 * first.filled && second.counts.size > first.counts.size && determines(second, first);

/** The series among these columns. Two columns are the ends of an edge, unless they face another series: attacker_1 and defender_1. */
export function seriesAmong(columns: readonly ColumnProfile[]): ColumnProfile[][] {
  const byStem = groupBy(
    columns.filter(({ words, holds }) => seriesOf(words) && holds !== "nothing"),
    ({ words }) => seriesOf(words)!,
  );
  const isFaced = (stem: string) =>
    [...byStem.keys()].some((other) => pairingOf(stem.split(" "), other.split(" "))?.isExact);
  return [...byStem].flatMap(([stem, members]) =>
    members.length > (isFaced(stem) ? 1 : 2) && !areLevels(members) ? [members] : [],
  );
}

/** The columns, with one list in the place of each series of names. */
export function withSeries(table: TableProfile, columns: readonly ColumnProfile[]): ColumnProfile[] {
  const series = seriesAmong(columns).filter(([{ holds }]) => holds === "text" || holds === "code");
  const members = new Set(series.flat());
  return [...columns.filter((column) => !members.has(column)), ...series.map((each) => listOfSeries(table, each))];
}
