// Pairs of columns that could be the two ends of a tie between things of one kind.
import { share, unique } from "../../util/arrays";
import { plainEdgeType } from "../presets/edges";
import type { Entity } from "./entities";
import { holdsPeople, isList, spread, type ColumnProfile } from "./column-profile";
import { pairedHeaders, type PairedHeaders } from "./paired-headers";
import { isFormWord, isWordFor } from "./lexicon";
import { agreement, areSameKind, areTwins, determines, meetByChance, overlap, seriesIn } from "./pairs";
import { headersOf, type TableProfile } from "./table-profile";

/** A table with no more columns than this has little room for anything but a tie. */
const NARROW = 5;
const MOST_CLASSES = 10;
const TESTED_LISTS = 200;
const MOST_NUMERIC = 12;

export interface Ends {
  from: Entity;
  to: Entity;
  headers?: PairedHeaders;
  /** The share of values that are met at both ends. 1 if both refer to one table. */
  shared: number;
}

/** A name may hold any mark. An end is a list only if its parts are met as ends by themselves, or are plainly several. */
function asEnd(end: Entity, other: Entity): Entity {
  if (!end.list?.separator || end.refers) return end;
  if (/[;|,#~^、]/.test(end.list.separator) && isList(end)) return end;
  const wholes = [end, other].map((column) => column.unsplit().counts);
  const parts = spread(
    end.items.filter(({ length }) => length > 1),
    TESTED_LISTS,
  ).flat();
  return share(parts, (part) => wholes.some((counts) => counts.has(part))) > 0.5 ? end : end.unsplit();
}

const isNumeric = (column: Entity) => !column.refers && column.wholeNumbers > 0.8;

const isSubdivision = (finer: Entity, level: Entity) =>
  level.counts.size < 0.7 * finer.counts.size && finer.uniqueness < 0.7 && determines(finer, level);

const hasNames = (table: TableProfile, address: ColumnProfile) =>
  table.columns().some((column) => column.holds === "text" && areTwins(column, address));

/** Subject, predicate, object: two varied columns around one of a few words. */
export function isTriple(table: TableProfile, from: Entity, to: Entity): boolean {
  const [first, middle, last, ...rest] = table.columns();
  if (rest.length > 1 || first.name !== from.name || last?.name !== to.name) return false;
  const isFew = middle.holds === "text" && middle.counts.size < Math.min(first.counts.size, last.counts.size) / 2;
  return isFew && middle.names().capitalised < 0.2 && (overlap(from, to) > 0 || /^Column \d+$/.test(first.name));
}

const looksLikeFigures = ({ holds, wholeNumbers }: ColumnProfile) =>
  holds === "measurement" || (holds === "amount" && wholeNumbers <= 0.8);

/** Rooms such as 3-1 and 4.2 are ends under From and To. Beside other names, two such columns are more likely a range. */
function areHeadedFigures(table: TableProfile, from: ColumnProfile, to: ColumnProfile): boolean {
  const ends = [from, to];
  if (!ends.some(looksLikeFigures) || ends.some(({ holds }) => ["date", "flag", "nothing"].includes(holds)))
    return false;
  const headers = pairedHeaders(from.words, to.words) ?? pairedHeaders(to.words, from.words);
  if (headers?.pairing !== "way" || !headers.isExact) return false;
  const names = table.columns().filter(({ holds }) => holds === "text");
  return (
    ends.some(({ holds }) => holds === "text") ||
    (names.length < 2 && headers.subject.every((word) => isFormWord(word) || isWordFor("numbered", word)))
  );
}

export function mayBeEnds(table: TableProfile, { from, to, headers, shared }: Ends): boolean {
  if (headers && areHeadedFigures(table, from, to)) return true;
  if (headers?.pairing === "ends" && headers.isExact && headers.subject.every(isFormWord)) return true;
  if (plainEdgeType(table.sample, from.name, to.name) !== undefined && headers && headers.pairing !== "numbered")
    return true;
  if (Math.min(from.filled, to.filled) < (headers ? 0.4 : 0.7)) return false;
  if (from.refers && to.refers) return shared === 1 || headers !== undefined;
  // Level 1 and level 2 lie one within the other.
  if (headers?.pairing === "numbered" && !isNumeric(from) && (isSubdivision(to, from) || isSubdivision(from, to)))
    return false;
  // Two of many subjects are no pair.
  const series = seriesIn(table.columns(), from);
  if (series.length > 2 && series.some(({ name }) => name === to.name)) return false;
  if (isNumeric(from) !== isNumeric(to)) return false;
  if (isNumeric(from)) {
    // Ones and noughts under id1, id2 and so on are a matrix.
    if ([from, to].every(({ examples }) => examples.every((value) => /^[01]$/.test(value)))) return false;
    // Counts are mostly nought, and ids are not.
    if (
      [from, to].some(
        ({ counts, codes }) =>
          codes.length > 50 && (counts.get("0") ?? 0) > 0.5 * codes.length && from.counts.size + to.counts.size < 50,
      )
    )
      return false;
    if ([from, to].some(({ holds }) => holds === "date" || holds === "flag") && from.hints.size + to.hints.size > 0)
      return false;
    const saysIds =
      [from, to].every(
        ({ words, hints }) => hints.has("id") && !words.some((word) => /^(rank|order|seq)/.test(word)),
      ) ||
      isWordFor("node", headers?.subject.join() ?? "") ||
      (["person", "group", "place"] as const).some((hint) => from.hints.has(hint) && headers?.subject.length === 1);
    const isFirstTwo =
      table.columns().length <= NARROW && [from, to].every(({ name }, at) => name === table.columns()[at].name);
    return headers
      ? headers.isExact && (saysIds || isFirstTwo || (headers.subject.length === 0 && headers.pairing !== "numbered"))
      : shared > 0.2 &&
          (saysIds
            ? !meetByChance(from, to)
            : isFirstTwo && !to.hints.has("weight") && !table.columns().some(holdsPeople));
  }
  // Linked data names its things by their addresses.
  if ([from, to].every(({ holds }) => holds === "web address"))
    return !hasNames(table, from) && (headers?.isExact === true || shared >= 0.25) && agreement(from, to) < 0.35;
  if ([from, to].some(({ holds }) => holds !== "text" && holds !== "code")) return false;
  if (isTriple(table, from, to)) return true;
  const arePeople = holdsPeople(from) && holdsPeople(to);
  if (headers)
    return (
      ((headers.isExact && (headers.pairing !== "numbered" || headers.subject.length > 0)) ||
        headers.pairing === "roles" ||
        shared > 0.1 ||
        arePeople) &&
      agreement(from, to) < 0.8
    );
  return (
    shared >= 0.25 &&
    !(to.counts.size <= MOST_CLASSES && to.uniqueness < 0.15 && determines(from, to)) &&
    areSameKind(from, to) &&
    (table.columns().length <= NARROW || !(isList(from) || isList(to))) &&
    agreement(from, to) < 0.35
  );
}

/** Two columns as the ends of an edge, in the order that their headers give, or else in the table's. */
export function asEnds(one: Entity, another: Entity): Ends {
  const [left, right] = [one, another].sort((a, b) => a.place - b.place);
  const backward = pairedHeaders(right.words, left.words);
  const forward = pairedHeaders(left.words, right.words);
  const isBackward = backward && !forward?.isExact && (backward.isExact || !forward);
  const [a, b] = isBackward ? [right, left] : [left, right];
  const [from, to] = [asEnd(a, b), asEnd(b, a)];
  const shared = from.refers && to.refers ? Number(from.refers === to.refers) : overlap(from, to);
  return { from, to, headers: isBackward ? backward : forward, shared };
}

/** The pairs of columns that could be the ends of an edge. Numbers can be ids, and under Source and Target anything is an end. */
export function possibleEnds(table: TableProfile, entities: readonly Entity[]): [Entity, Entity][] {
  const taken = new Set(entities.flatMap(headersOf));
  const others = table
    .columns()
    .filter(
      ({ name, wholeNumbers, words, holds }) =>
        !taken.has(name) &&
        ((wholeNumbers > 0.8 && holds !== "code") ||
          holds === "web address" ||
          (words.length <= 2 && isWordFor("end", words[0]))),
    );
  const firsts = table.columns().slice(0, MOST_NUMERIC);
  const headed = firsts.filter(
    (one) => !taken.has(one.name) && firsts.some((other) => areHeadedFigures(table, one, other)),
  );
  const columns = unique([...entities, ...others.slice(0, MOST_NUMERIC), ...headed]).sort((a, b) => a.place - b.place);
  return columns.flatMap((left, at) =>
    columns
      .slice(at + 1)
      .flatMap((right): [Entity, Entity][] => (mayBeEnds(table, asEnds(left, right)) ? [[left, right]] : [])),
  );
}
