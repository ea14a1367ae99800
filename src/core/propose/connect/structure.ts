// Which of the chosen columns are joined to which.
import { holdsAgents, holdsPeople, isList, namesRows } from "../profile/column-profile";
import { asEnds, mayBeEnds } from "../profile/ends";
import type { Entity } from "../profile/entities";
import { pairingOf } from "../profile/paired-headers";
import { liesWithin } from "../profile/pairs";
import type { TableProfile } from "../profile/table-profile";
import { mainColumn } from "../rank/column-features";

export type Pair = [from: Entity, to: Entity];

export interface Structure {
  shape: "company" | "ties" | "ties in context" | "hierarchy" | "parties" | "star";
  pairs: Pair[];
}

export const pairsOf = (columns: readonly Entity[]): Pair[] =>
  columns.flatMap((from, at) => columns.slice(at + 1).map((to): Pair => [from, to]));

/** Each level with the nearest finer one that lies within it. "Upper" is an epoch of many periods, but each of its stages has one. */
export function levelsOf(columns: readonly Entity[]): Pair[] | undefined {
  const levels = columns.toSorted((a, b) => b.uniqueness - a.uniqueness);
  // Works lie within their authors, and a title within its translation.
  const areNames = levels.slice(1).some((level) => holdsPeople(level) || level.hints.has("title"));
  if (levels.length < 3 || areNames || levels.some(isList) || !liesWithin(levels.at(-2)!, levels.at(-1)!))
    return undefined;
  const pairs = levels
    .slice(1)
    .map((level, at) => [levels.slice(0, at + 1).findLast((finer) => liesWithin(finer, level)), level]);
  return pairs.every(([finer]) => finer) ? (pairs as Pair[]) : undefined;
}

/** Beside the two ends of an edge, a destination's town goes with the far end, and anything else with the near one. */
function aroundEnds(table: TableProfile, columns: readonly Entity[]): Pair[] | undefined {
  const paired = pairsOf(columns)
    .filter(([a, b]) => pairingOf(a.words, b.words)?.isExact)
    .map(([a, b]) => asEnds(a, b))
    .filter((ends) => mayBeEnds(table, ends));
  const ends = paired.find(({ from }) => holdsPeople(from)) ?? paired.at(0);
  if (!ends) return undefined;
  const own = (end: Entity) => columns.find(({ name }) => name === end.name)!;
  const [from, to] = [own(ends.from), own(ends.to)];
  const rest = columns.filter((column) => column !== from && column !== to);
  if (rest.some((column) => namesRows(column) && column.counts.size > Math.max(from.counts.size, to.counts.size)))
    return undefined;
  const isFar = ({ name }: Entity) => paired.some((other) => other.to.name === name);
  return [[from, to], ...rest.map((column): Pair => [isFar(column) ? to : from, column])];
}

const MOST_PARTIES = 4;

export function structureOf(table: TableProfile, columns: readonly Entity[], main?: Entity): Structure {
  if (columns.length === 1) return { shape: "company", pairs: [[columns[0], columns[0]]] };
  if (columns.length === 2) return { shape: "ties", pairs: pairsOf(columns) };
  const around = aroundEnds(table, columns);
  if (around) return { shape: "ties in context", pairs: around };
  const levels = columns.some(({ refers }) => refers) ? undefined : levelsOf(columns);
  if (levels) return { shape: "hierarchy", pairs: levels };
  if (columns.length <= MOST_PARTIES && columns.every((column) => holdsAgents(column) && column.uniqueness < 0.5))
    return { shape: "parties", pairs: pairsOf(columns) };
  const centre = main ?? mainColumn(table, columns)!;
  return { shape: "star", pairs: columns.flatMap((column): Pair[] => (column === centre ? [] : [[centre, column]])) };
}
