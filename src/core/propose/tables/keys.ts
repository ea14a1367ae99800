// Keys from one table into another.
import { best, groupBy, share } from "../../util/arrays";
import { isTableNoun, isUnnamed } from "../naming";
import { isList, spread, subjectWords, type ColumnProfile } from "../profile/column-profile";
import { pairingOf } from "../profile/paired-headers";
import { isFormWord } from "../profile/lexicon";
import { spelledWords } from "../../text/header-words";
import { otherSpelling } from "../../text/numbers";
import { agreement, areSparse, areTwins, contained, determines, overlap } from "../profile/pairs";
import type { TableProfile } from "../profile/table-profile";

const TESTED_VALUES = 400;
const MOST_KEYS = 6;
const MOST_POINTERS = 40;
const LEAST_FILLED = 0.1;

export interface Link {
  /** The table that points, and its column. */
  from: TableProfile;
  column: ColumnProfile;
  /** The table that is pointed to, and the column that holds its keys. */
  to: TableProfile;
  key: ColumnProfile;
  /** The share of the column's values that are found. */
  found: number;
  /** A database says so. */
  isDeclared?: boolean;
}

export const isLinked = (table: TableProfile, links: readonly Link[]): boolean =>
  links.some(({ from, to }) => from === table || to === table);

const mayHoldKeys = ({ holds, wholeNumbers, meanWords, hints }: ColumnProfile): boolean =>
  holds === "code" ||
  (holds === "text" && meanWords < 9) ||
  holds === "web address" ||
  (wholeNumbers > 0.75 && (holds !== "date" || hints.size === 0));

/** One id with two names is a slip that should be told, so an id need not be quite unique. */
const hasKeys = (column: ColumnProfile) =>
  !isList(column) && column.uniqueness > (column.hints.has("id") && column.counts.size < 20 ? 0.6 : 0.95);

/** It tells its table's rows apart. */
const isKey = (column: ColumnProfile) => hasKeys(column) && column.filled > (column.wholeNumbers < 0.5 ? 0.5 : 0.9);

/** Others may point to a code that only some rows have, as few airports have an IATA code. */
const mayBeKey = (column: ColumnProfile) =>
  isKey(column) ||
  (hasKeys(column) &&
    column.filled > LEAST_FILLED &&
    (column.holds === "code" || column.hints.has("id") || column.place === 0));

const isBareId = (column: ColumnProfile) => subjectWords(column).length === 0;

const isNamedEnd = (column: ColumnProfile, table: TableProfile) =>
  table.columns().some((other) => {
    const paired = pairingOf(column.words, other.words);
    if (paired?.isExact) return paired.subject.every(isFormWord) && other.filled > 0.4;
    // In a narrow table, two full columns of the same names.
    const isFull = table.columns().length <= 4 && other !== column && Math.min(column.filled, other.filled) > 0.98;
    return (
      isFull &&
      column.holds === "text" &&
      overlap(column, other) > 0.6 &&
      agreement(column, other) < 0.1 &&
      other.uniqueness > column.uniqueness - 0.3 &&
      column.uniqueness < 1
    );
  });

function isAnEnd(column: ColumnProfile, table: TableProfile): boolean {
  const columns = table.columns();
  const isUnheaded = isUnnamed(column.name) && column.uniqueness < 0.9;
  return (
    isUnheaded ||
    columns.some(
      (other) =>
        pairingOf(column.words, other.words)?.isExact &&
        // A start and an end that few rows have are a period.
        column.filled > 0.5 &&
        subjectWords(column).length <= 2 &&
        (column.hints.has("id") || subjectWords(column).length < 2),
    )
  );
}

/** The share of a table's name that a column is named after: movie_id is all of movies, and half of movies_actors. */
const namedAfter = (column: ColumnProfile, { name }: TableProfile) =>
  subjectWords(column).filter((word) => isTableNoun(word, name)).length / spelledWords(name).length;

/** How far the headers say that this column points to that key: 0 to 2. */
function affinityOf({ from, column, to, key }: Omit<Link, "found">): number {
  const isSame = column.words.join() === key.words.join() && !isBareId(key);
  const namesKey = subjectWords(key).length > 0 && subjectWords(key).every((word) => column.words.includes(word));
  const isMainKey = key.hints.has("id")
    ? isBareId(key) || subjectWords(key).some((word) => isTableNoun(word, to.name)) || key.place === 0
    : key.place === 0;
  if (isSame || namesKey) return 1.5 + Number(isMainKey) / 2;
  if (namedAfter(column, to) > 0 && isMainKey) return 1.5;
  return isMainKey &&
    (isAnEnd(column, from) ||
      (column.hints.has("id") &&
        !isBareId(column) &&
        column.hints.has("person") &&
        /people|person|user/i.test(to.name)))
    ? 1
    : 0;
}

/** Numbers that lie far apart are not found by chance, whatever their headers say. */
const areScatteredAlike = (column: ColumnProfile, key: ColumnProfile) =>
  column.counts.size > 10 && column.holds !== "date" && key.holds !== "date" && areSparse(key);

/** Nor do numbers that take up much of a long key, and stop just where it stops. */
function coversRange(column: ColumnProfile, key: ColumnProfile): boolean {
  const [own, theirs] = [column, key].map(({ counts }) => best(counts.keys(), (value) => Number(value)));
  const mayPoint =
    !isKey(column) && !isBareId(column) && !column.hints.has("weight") && (column.holds !== "date" || isList(column));
  return mayPoint && column.counts.size > Math.max(20, 0.1 * key.counts.size) && Number(own) > 0.9 * Number(theirs);
}

/** Keys show what parts them, however rare their lists are. */
function separatorOfKeys({ counts, list }: ColumnProfile, key: ColumnProfile): string | undefined {
  const strays = spread([...counts.keys()], TESTED_VALUES).filter((value) => !key.counts.has(value));
  const parts = (mark: string) =>
    share(strays, (value) => value.split(mark).every((part) => key.counts.has(part.trim())));
  return list ? undefined : [",", ";", "|", " "].find((mark) => parts(mark) > 0.6);
}

function linksOf(
  from: TableProfile,
  seen: ColumnProfile,
  tables: readonly TableProfile[],
  keys: Map<TableProfile, ColumnProfile[]>,
): Link[] {
  const full = from.inFull(seen);
  return tables.flatMap((to) =>
    (to === from ? [] : keys.get(to)!).flatMap((key) => {
      const foundOf = (column: ColumnProfile) =>
        share(
          spread([...column.counts.keys()], TESTED_VALUES),
          (value) => key.counts.has(value) || key.counts.has(otherSpelling(value)),
        );
      // A name may hold a comma.
      const isWhole = full.list !== undefined && foundOf(full.unsplit()) >= foundOf(full);
      const mark = separatorOfKeys(seen, key);
      const column = mark ? seen.splitAt(mark) : isWhole ? seen.unsplit() : seen;
      const found = foundOf(mark ? column : isWhole ? full.unsplit() : full);
      const link = { from, column, to, key, found };
      const affinity = affinityOf(link);
      // The ends of edges may be of several kinds, each listed in a table of its own, however short.
      const ofEnds = () => (contained(key, full) > 0.8 ? 0.01 : 0.1);
      const least =
        Math.max(key.wholeNumbers, full.wholeNumbers) > 0.8
          ? [areScatteredAlike(full, key) ? 0.8 : coversRange(full, key) ? 0.95 : Infinity, 0.7, 0.3]
          : [0.5, isNamedEnd(seen, from) ? ofEnds() : 0.5, 0.25];
      if (found < least[Math.ceil(affinity)]) return [];
      if (full.counts.size < 2 && affinity === 0) return [];
      const isSameHeader = seen.words.join() === key.words.join();
      // A sparse column of unique ids may as well be a pointer itself.
      if (!isKey(key) && isKey(full) && !isAnEnd(seen, from) && namedAfter(seen, to) === 0) return [];
      // Where both are keys, the table that the column is named after, or else the longer, is the one pointed to.
      if ((isSameHeader ? mayBeKey(full) : isKey(full)) && !isAnEnd(seen, from)) {
        const [own, theirs] = [from, to].map((table) => namedAfter(seen, table));
        const isLonger =
          to.rowCount > from.rowCount || (to.rowCount === from.rowCount && tables.indexOf(to) < tables.indexOf(from));
        if (key.wholeNumbers > 0.8 && (isBareId(seen) || (!seen.words.includes("id") && !isSameHeader))) return [];
        if (own === theirs ? !isLonger : own > theirs) return [];
      }
      return link;
    }),
  );
}

export const keyColumnsOf = (table: TableProfile): ColumnProfile[] =>
  table
    .columns()
    .filter((column) => mayHoldKeys(column.unsplit()) && mayBeKey(column.unsplit()) && !isNamedEnd(column, table))
    .sort((a, b) => Number(isKey(b.unsplit())) - Number(isKey(a.unsplit())))
    .slice(0, MOST_KEYS);

const scoreOf = (link: Link) =>
  link.found +
  affinityOf(link) +
  namedAfter(link.column, link.to) / 2 +
  0.2 * Number(link.key.holds !== "text") +
  // With no header to go by, codes that are found say more than numbers that are.
  1.2 * Number(isUnnamed(link.column.name) && link.key.wholeNumbers < 0.5) -
  // London has two airports.
  1.5 * Number(link.key.holds === "text" && link.key.uniqueness < 1) -
  link.key.place / 10;

/** A column's best link, or its links if it points to several tables. */
function bestLinks(found: readonly Link[]): Link[] {
  const first = best(found, scoreOf);
  const isMixed = first && first.found < 0.9 && first.key.wholeNumbers < 0.8 && isNamedEnd(first.column, first.from);
  return found.filter(
    (link) => link === first || (isMixed && link.to !== first.to && overlap(link.key, first.key) < 0.2),
  );
}

/** A column that points by name may have an id beside it, which no header gives away. */
function byId(link: Link, key: ColumnProfile): Link | undefined {
  const { from, column } = link;
  const id = from.columns().find((other) => other !== column && areTwins(other, column) && contained(other, key) > 0.9);
  return id && { ...link, column: id, key };
}

/** A table is pointed to by one key only: the one with the best evidence. */
function byOneKey(into: readonly Link[]): Link[] {
  const chosen = best(
    groupBy(into, ({ key }) => key).values(),
    (same) => Math.max(...same.map(scoreOf)) + same.length / 10,
  )!;
  const others = into.filter((link) => !chosen.includes(link)).flatMap((link) => byId(link, chosen[0].key) ?? []);
  return [...chosen, ...others.filter(({ column }) => !chosen.some((link) => link.column.name === column.name))];
}

/** An id that only some rows have, beside a name that all have. Following it would lose the others. */
export const isPatchy = ({ from, column }: Link): boolean =>
  from
    .columns()
    .some(
      (other) =>
        other.holds === "text" &&
        other.filled > 1.25 * column.filled &&
        subjectWords(other).length > 0 &&
        other.words.every((word) => isFormWord(word) || column.words.includes(word)) &&
        determines(column, other),
    );

/** The keys that a database declares among these tables. */
const declaredLinks = (tables: readonly TableProfile[]): Link[] =>
  tables.flatMap((from) =>
    (from.keys ?? []).flatMap((declared) => {
      const to = tables.find(
        ({ draft }) => draft.files[0] === from.draft.files[0] && draft.read.sheet === declared.sheet,
      );
      const named = (table: TableProfile | undefined, wanted: string) =>
        table?.columns().find(({ name }) => name === wanted);
      const [column, key] = [named(from, declared.column), named(to, declared.key)];
      return to && to !== from && column && key
        ? { from, column: column.unsplit(), to, key: to.inFull(key).unsplit(), found: 1, isDeclared: true }
        : [];
    }),
  );

function linksAmong(tables: readonly TableProfile[]): Link[] {
  const keysOf = (table: TableProfile) =>
    keyColumnsOf(table)
      .map((column) => table.inFull(column).unsplit())
      .filter(mayBeKey);
  const keys = new Map(tables.map((table) => [table, keysOf(table)]));
  const all = tables.flatMap((from) =>
    from
      .columns()
      .filter(mayHoldKeys)
      .slice(0, MOST_POINTERS)
      .map((column) => linksOf(from, column, tables, keys)),
  );
  // A column that points elsewhere is no key itself, though its values never repeat.
  const isPointer = ({ to, key }: Link) =>
    all.flat().some(({ from, column }) => from === to && column.name === key.name);
  const links = all.flatMap((found) =>
    bestLinks(found.every(isPointer) ? found : found.filter((link) => !isPointer(link))),
  );
  return [...groupBy(links, ({ to }) => to).values()].flatMap(byOneKey);
}

/** Every key among these tables, whether or not a proposal would follow it. */
export function allLinks(tables: readonly TableProfile[]): Link[] {
  const declared = declaredLinks(tables);
  return declared.length > 0 || tables.length < 2 ? declared : linksAmong(tables);
}
