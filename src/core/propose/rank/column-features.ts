// What is known of a column that bears on whether it gives nodes, and on whether it is the main one.
import { best, share } from "../../util/arrays";
import { memoised } from "../../util/memo";
import { isTableNoun, isUnnamed } from "../naming";
import { holdsPeople, isList, isShort, namesRows, subjectWords } from "../profile/column-profile";
import type { Entity } from "../profile/entities";
import type { Hint } from "../profile/lexicon";
import { isRoleOfGiver, isRoleOfTaker, pairingOf } from "../profile/paired-headers";
import { describesOneOf, namesOtherRows } from "../profile/pairs";
import type { TableProfile } from "../profile/table-profile";
import { weighed, WEIGHTS, type Features } from "./weights";

/** From 0 for one to 1 for `most` or more. */
const onLogScale = (count: number, most: number) => Math.min(1, Math.log(Math.max(1, count)) / Math.log(most));

const arePaired = (a: Entity, b: Entity) => a !== b && a.holds === b.holds && pairingOf(a.words, b.words)?.isExact;

/** As "donor employer" does beside "donor name". */
function isHeadedAfter(column: Entity, other: Entity): boolean {
  const [own, theirs] = [subjectWords(column), subjectWords(other)];
  return (
    other.holds === "text" &&
    theirs.length > 0 &&
    own.length > theirs.length &&
    theirs.every((word, at) => own[at] === word)
  );
}

function ofValues(column: Entity): Features {
  const { holds, counts, uniqueness, examples, meanWords } = column;
  const isText = holds === "text";
  const names = column.names();
  return {
    text: isText,
    numbers: column.wholeNumbers,
    digits: share(examples, (value) => /\d/.test(value)),
    filled: column.filled,
    mostlyEmpty: column.filled < 0.3,
    uniqueness,
    neverRepeats: uniqueness > 0.95,
    distinct: onLogScale(counts.size, 200),
    oneValue: counts.size < 2,
    twoOrThreeValues: counts.size <= 3 && !isShort(column),
    smallClass: counts.size <= 10 && uniqueness < 0.2,
    commonest: isList(column) ? 0 : column.commonest,
    list: isList(column),
    listShare: column.listShare,
    listOfCodes: holds === "code" ? column.listShare : 0,
    longText: meanWords > 6,
    oneWord: meanWords < 1.2,
    capitalised: isText ? names.capitalised : 0,
    people: holdsPeople(column),
    organisations: names.organisations,
    countries: names.countries,
  };
}

function ofHeader(column: Entity, table: TableProfile): Features {
  const says = (...hints: Hint[]) => hints.some((hint) => column.hints.has(hint));
  const subject = subjectWords(column);
  return {
    title: says("title"),
    name: says("name"),
    onlyNameOrTitle: column.words.length === 1 && says("name", "title"),
    namedAfterTable: subject.length === 1 && isTableNoun(subject[0], table.name),
    work: says("work"),
    person: says("person"),
    kin: says("superior"),
    topic: says("topic"),
    group: says("group"),
    place: says("place"),
    kind: says("kind"),
    relation: says("relation"),
    lifeFact: says("lifeFact"),
    note: says("upkeep", "prose"),
    variant: says("variant"),
    id: says("id"),
    time: says("year", "date"),
    giverOrTaker: isRoleOfGiver(column.words) || isRoleOfTaker(column.words),
    longHeader: onLogScale(column.words.length, 6),
    nested: /\p{L}\.\p{L}/u.test(column.name),
    noHeader: isUnnamed(column.name),
  };
}

/** The features of each of a table's columns, beside the others. */
export function columnFeatures(table: TableProfile, columns: readonly Entity[]): Features[] {
  const texts = columns.filter(({ holds }) => holds === "text");
  const mostVaried = best(texts, (column) => (isList(column) ? 0 : column.counts.size));
  const paired = columns.filter((column) => columns.some((other) => arePaired(column, other)));
  // Edges between countries only sum up those between their ports.
  const firstPaired = paired.find(
    (column) =>
      column.filled > 0.5 &&
      !describesOneOf(
        column,
        paired.filter(({ holds }) => holds === "text"),
      ),
  );
  return columns.map((column) => {
    const others = columns.filter((other) => other !== column);
    const isOfFirstPair = firstPaired && (column === firstPaired || arePaired(column, firstPaired));
    const foundIn = (other: Entity) => share(column.examples, (value) => other.counts.has(value));
    return {
      any: 1,
      ...ofValues(column),
      ...ofHeader(column, table),
      early: 1 - column.place,
      firstText: column === texts[0],
      secondText: column === texts[1],
      mostVaried: column === mostVaried,
      rivals: onLogScale(others.length, 20),
      uniqueCode: column.holds !== "text" && column.uniqueness > 0.95,
      pairedHeader: paired.includes(column),
      firstPair: isOfFirstPair,
      besideEnds: firstPaired && !isOfFirstPair,
      sharesNames:
        column.holds === "text" &&
        column.counts.size > 5 &&
        Math.max(0, ...texts.map((other) => (other === column ? 0 : foundIn(other)))),
      namesOtherRows:
        mostVaried && column !== mostVaried && mostVaried.uniqueness > 0.5 && namesOtherRows(column, mostVaried),
      headedAfterAnother: others.some((other) => isHeadedAfter(column, other)),
      describesAnother: describesOneOf(column, others),
    };
  });
}

const featuresIn = memoised((table: TableProfile) =>
  memoised((columns: readonly Entity[]) => columnFeatures(table, columns)),
);

/** For each column, the log-odds that it gives nodes, or that it is the main one. */
export function oddsOf(table: TableProfile, columns: readonly Entity[], weights = WEIGHTS.node): Map<Entity, number> {
  const features = featuresIn(table)(columns);
  return new Map(columns.map((column, at) => [column, weighed(features[at], weights)]));
}

/** The log-odds of one in four. From there on, a column is worth drawing. */
const WORTH_DRAWING = -Math.log(3);

export const likelyNodes = (table: TableProfile, columns: readonly Entity[]): Entity[] =>
  [...oddsOf(table, columns)].flatMap(([column, odds]) => (odds > WORTH_DRAWING ? column : []));

/** The columns that could be the main one: a title that hardly repeats, else any that names its rows, else any that is no list. */
export function mainOptions(columns: readonly Entity[]): readonly Entity[] {
  const labels = columns.filter((column) => !column.refers && namesRows(column));
  const most = Math.max(...labels.map(({ uniqueness }) => uniqueness));
  const titles = labels.filter(({ hints, uniqueness }) => hints.has("title") && uniqueness > 0.6 * most);
  return (
    [titles, labels, columns.filter(({ listShare }) => listShare < 0.2)].find(({ length }) => length > 0) ?? columns
  );
}

/** The column that the rows are about. */
export function mainColumn(table: TableProfile, columns: readonly Entity[]): Entity | undefined {
  const odds = oddsOf(table, columns, WEIGHTS.main);
  return best(mainOptions(columns), (column) => odds.get(column)!);
}
