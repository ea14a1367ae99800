// The columns that could be nodes, and how much each would say.
import { best, share } from "../../util/arrays";
import { memoised } from "../../util/memo";
import { isTableNoun } from "../naming";
import { holdsPeople, isList, subjectWords, type Evidence } from "./column";
import { pairedHeaders } from "./end-headers";
import { withFullNames } from "./full-names";
import { hintsOf, isLanguageCode } from "./hints";
import { agreement, areTwins, determination, inclusion } from "./pairs";
import type { TableEvidence } from "./table";

/** Pairs of columns are compared, so of a very wide table only the fullest are. */
const MOST_COMPARED = 48;
/** In a table shorter than this, little has had the chance to recur. */
const FEW_ROWS = 15;

/** Where a column's values are looked up. */
export interface Reference {
  type: string;
  idSpace?: string;
}

export interface Candidate extends Evidence {
  /** A column that tells its namesakes apart. */
  id?: Evidence;
  refers?: Reference;
}

/** How well it would label whatever it and its twins stand for. */
function legibility(column: Evidence): number {
  const { holds, hints, filled, place, list, some } = column;
  return (
    2 * Number(holds === "text") +
    filled +
    0.4 * Number(holdsPeople(column)) -
    (holds === "code" ? 0.5 * column.wholeNumbers + Math.min(1, (some.at(0)?.length ?? 0) / 40) : 0) +
    0.3 * Number(hints.has("name") || hints.has("title")) +
    0.6 * Number(list?.separator === "|" || list?.separator === ";") -
    0.5 * Number(hints.has("variant")) -
    0.5 * share(some, (value) => value.includes("_")) -
    0.2 * place -
    0.1 * (column.name.split(".").length - 1)
  );
}

const saySame = (a: Evidence, b: Evidence) =>
  !pairedHeaders(a.words, b.words) &&
  !pairedHeaders(b.words, a.words) &&
  (areTwins(a, b) || isCopy(a, b) || isRespelling(a, b));

const plainHeader = ({ words }: Evidence) =>
  words
    .filter((word, at) => !(at === words.length - 1 && isLanguageCode(word)) && !hintsOf([word]).has("variant"))
    .join();

/** name_fr beside name_de, or name_variant beside name: it may be sparse, and spell one thing several ways. */
const isRespelling = (a: Evidence, b: Evidence) =>
  a.holds === b.holds &&
  plainHeader(a) !== "" &&
  plainHeader(a) === plainHeader(b) &&
  a.words.join() !== b.words.join() &&
  Math.max(determination(a, b) ?? 1, determination(b, a) ?? 1) > 0.8;

/** As a title and an original title are. A birthplace that is also the place of death is not. */
function isCopy(a: Evidence, b: Evidence): boolean {
  if (a.holds !== b.holds || a.counts.size < 2) return false;
  const isOfNames = [a, b].some(({ hints }) => hints.has("name") || hints.has("title") || hints.has("variant"));
  return agreement(a, b) > (isOfNames ? 0.45 : 0.9);
}

const parentOf = ({ name }: Evidence) => name.slice(0, Math.max(0, name.lastIndexOf(".")));

/** In a nested list of objects one field names the item, and the others describe it: a contributor's role. */
const isDetailOf = (column: Evidence, other: Evidence) =>
  parentOf(column) !== "" &&
  parentOf(column) === parentOf(other) &&
  isList(other) &&
  !column.list &&
  !holdsPeople(column) &&
  other.holds === "text" &&
  other.filled >= 0.8 * column.filled &&
  other.counts.size > column.counts.size;

const isPartOfName = (column: Evidence, other: Evidence) =>
  column.holds === "text" &&
  column.meanWords < other.meanWords &&
  holdsPeople(other) &&
  !isList(other) &&
  inclusion(column, other) > 0.8;

/** An id of the very things that `label` names, of which some share a name. */
function idOf(label: Evidence, columns: readonly Evidence[]): Evidence | undefined {
  const ids = columns.filter((id) => {
    if (id.holds !== "code" && id.holds !== "web address") return false;
    const isOwn = subjectWords(id).length > 0 && subjectWords(id).join() === subjectWords(label).join();
    const most = (isOwn && id.variety < 0.5 ? 2 : 1.1) * label.counts.size + 1;
    const hasNamesakes = id.counts.size > label.counts.size && id.counts.size < most;
    if (!hasNamesakes || isList(id) || isList(label) || id.filled < label.filled || !id.hints.has("id")) return false;
    // Rows of one person may each have an id, so an id that never repeats must say whose it is.
    return (determination(id, label) ?? Number(isOwn || label.hints.has("title"))) > 0.98;
  });
  return ids[0];
}

/** One column for each thing that the table names. Of an id and its name, the name. */
export const candidatesOf = memoised((table: TableEvidence): Candidate[] => {
  const columns = withFullNames(table);
  const ranked = columns
    .filter(({ holds }) => holds === "text" || holds === "code")
    .map((column) => ({ column, score: legibility(column) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_COMPARED);
  const kept: Evidence[] = [];
  for (const { column } of ranked) if (!kept.some((other) => saySame(other, column))) kept.push(column);
  return kept
    .filter((column) => !kept.some((other) => isDetailOf(column, other) || isPartOfName(column, other)))
    .sort((a, b) => a.place - b.place)
    .map((column) => ({ ...column, id: idOf(column, columns) }));
});

const isHash = (value: string) => /^[\da-f-]{24}/i.test(value);

const depthOf = ({ name }: Evidence) => name.match(/\p{L}\.\p{L}/gu)?.length ?? 0;

/** How likely a column is to name what each row is about. Around 1 for a good one. */
export function labelWorth(column: Candidate, table: TableEvidence): number {
  const { hints, filled, variety, place, meanWords, several, some } = column;
  if (column.counts.size < 2) return 0;
  const base = filled * Math.sqrt(variety) * (several > 0.6 ? 0.5 : 1);
  if (column.refers) return base * (1.6 - 0.2 * place);
  // A code made of words, such as a slug, can be read.
  if (column.holds !== "text")
    return (
      base *
      (0.3 -
        0.05 * place -
        0.1 * share(some, isHash) +
        0.4 * share(some, (value) => /^\D*\p{Ll}{3}\D*\d?$/u.test(value)))
    );
  const subject = subjectWords(column);
  const isOfTable = subject.length === 1 && isTableNoun(subject[0], table.name);
  const says = hints.has("title")
    ? 0.5
    : isOfTable || (hints.has("name") && subject.length === 0)
      ? 0.45
      : hints.has("name")
        ? 0.2
        : 0;
  const isAside = (["id", "variant", "lifeFact", "place", "upkeep", "prose"] as const).some((hint) => hints.has(hint));
  const isFirstName =
    table.columns().find((other) => other.holds === "text" && other.hints.has("name"))?.name === column.name;
  return (
    base *
    (0.8 +
      says +
      0.2 * Number(isFirstName && says < 0.4) +
      0.2 * Number(holdsPeople(column)) +
      0.15 * column.names().capitalised +
      0.25 * (1 - place) -
      0.3 * Number(isAside && !isOfTable) -
      0.9 * several -
      0.1 * depthOf(column) -
      (hints.has("title") ? 0 : 0.25 * Number(meanWords > 7) + 0.3 * share(some, (value) => /\d|_/.test(value))))
  );
}

/** A code says little to a reader. A list of ids is still a list of things. */
function codeDoubt({ holds, hints, wholeNumbers, several }: Candidate): number {
  if (holds !== "code") return 0;
  if (hints.has("id") && several > 0.5) return 0.1;
  return wholeNumbers > 0.5 || hints.has("id") ? 0.45 : 0.22;
}

/** From this worth on, a column is a telling one. */
export const TELLING = 0.42;

/** How much a column would say as the neighbours of something else: little if it is yes or no, or nothing recurs. */
export function neighbourWorth(column: Candidate): number {
  const { hints, counts, variety, filled, commonest, meanWords, holds } = column;
  const isShort = column.codes.length < FEW_ROWS;
  const presence = Math.min(1, 0.35 + filled) * Math.min(1, filled / 0.08);
  if (column.refers) return 1.2 * presence;
  if (counts.size < 2) return 0;
  const isPeople = holdsPeople(column);
  if (variety > (isShort ? 0.99 : isList(column) ? 0.95 : 0.85) && !isPeople)
    return 0.05 * presence * Number(holds === "text");
  const { organisations, countries } = column.names();
  // A column called "… name" holds things of their own, where others may only describe.
  const isWanted = hints.has("topic") || hints.has("group") || (hints.has("name") && !isPeople);
  const own = isPeople
    ? 1.05 - 0.45 * Number(variety > 0.97 && !isList(column))
    : isList(column)
      ? 0.52 + 0.05 * Math.min(Math.log2(counts.size), 4) + Math.min(0.25, column.several / 2) - 0.4 * variety
      : 0.32 + 0.07 * Math.min(Math.log2(counts.size), 5) - 0.2 * variety * Number(!isShort);
  return (
    presence *
    (own +
      0.25 * Number(isWanted) +
      0.15 * Math.min(1, 2 * organisations + countries) -
      0.25 * Number(counts.size === 2 && !isWanted && !isShort) -
      0.4 * Number(commonest > 0.85 && !isList(column)) -
      codeDoubt(column) -
      0.15 * Number(hints.has("lifeFact")) -
      0.35 * Number(hints.has("upkeep") || hints.has("prose") || hints.has("variant")) -
      0.25 * Number(meanWords > 7) -
      0.4 * variety * share(column.some, (value) => /\d/.test(value)) -
      0.04 * depthOf(column) -
      0.04 * column.place)
  );
}

export const bestLabel = (candidates: readonly Candidate[], table: TableEvidence): Candidate | undefined =>
  best(candidates, (column) => labelWorth(column, table) || -Infinity);

/** It names each row, where other columns only describe one. */
export const namesRows = (column: Candidate, table: TableEvidence): boolean =>
  !column.refers && labelWorth(column, table) > 0.85 && (column.variety > 0.75 || column.hints.has("title"));
