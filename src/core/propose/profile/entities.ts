// The columns that could be nodes: one for each thing that a table names.
import { share } from "../../util/arrays";
import { memoised } from "../../util/memo";
import { holdsPeople, isList, type ColumnProfile } from "./column-profile";
import { pairedHeaders } from "./paired-headers";
import { withFullNames } from "./full-names";
import { withSeries } from "./series";
import { filledDown, headingOf } from "./headings";
import { hintsOf, isLanguageCode } from "./lexicon";
import { addressOf, idOf } from "./namesakes";
import { agreement, areTwins, determination, inclusion, wordAgreement } from "./pairs";
import type { TableProfile } from "./table-profile";

/** Pairs of columns are compared, so of a very wide table only the fullest are. */
const MOST_COMPARED = 48;

/** Where a column's values are looked up. */
export interface Reference {
  type: string;
  idSpace?: string;
}

export interface Entity extends ColumnProfile {
  /** A column that tells its namesakes apart. */
  id?: ColumnProfile;
  /** For the works of a catalogue, who made them. */
  maker?: ColumnProfile;
  refers?: Reference;
}

/** How well it would label whatever it and its twins stand for. */
function legibility(column: ColumnProfile): number {
  const { holds, hints, filled, place, list, examples } = column;
  return (
    2 * Number(holds === "text") +
    filled +
    0.4 * Number(holdsPeople(column)) -
    (holds === "code" ? 0.5 * column.wholeNumbers + Math.min(1, (examples.at(0)?.length ?? 0) / 40) : 0) +
    0.3 * Number(hints.has("name") || hints.has("title")) +
    0.6 * Number(list?.separator === "|" || list?.separator === ";") -
    0.5 * Number(hints.has("variant")) -
    0.5 * share(examples, (value) => value.includes("_")) -
    0.2 * place -
    0.1 * (column.name.split(".").length - 1)
  );
}

const saySame = (a: ColumnProfile, b: ColumnProfile) =>
  !pairedHeaders(a.words, b.words) &&
  !pairedHeaders(b.words, a.words) &&
  (areTwins(a, b) || isCopy(a, b) || isRespelling(a, b));

const plainHeader = ({ words }: ColumnProfile) =>
  words
    .filter((word, at) => !(at === words.length - 1 && isLanguageCode(word)) && !hintsOf([word]).has("variant"))
    .join();

/** name_fr beside name_de, or name_variant beside name: it may be sparse, and spell one thing several ways. */
const isRespelling = (a: ColumnProfile, b: ColumnProfile) =>
  a.holds === b.holds &&
  plainHeader(a) !== "" &&
  plainHeader(a) === plainHeader(b) &&
  a.words.join() !== b.words.join() &&
  Math.max(determination(a, b) ?? 1, determination(b, a) ?? 1) > 0.8;

/** As a title and an original title are. A birthplace that is also the place of death is not. */
function isCopy(a: ColumnProfile, b: ColumnProfile): boolean {
  if (a.holds !== b.holds || a.counts.size < 2) return false;
  const isOfNames = [a, b].some(({ hints }) => hints.has("name") || hints.has("title") || hints.has("variant"));
  const areAsMany = Math.min(a.counts.size, b.counts.size) > 0.6 * Math.max(a.counts.size, b.counts.size);
  return (
    agreement(a, b) > (isOfNames ? 0.45 : 0.9) ||
    (a.holds === "text" && !isList(a) && !isList(b) && areAsMany && wordAgreement(a, b) > 0.7)
  );
}

const parentOf = ({ name }: ColumnProfile) => name.slice(0, Math.max(0, name.lastIndexOf(".")));

/** In a nested list of objects one field names the item, and the others describe it: a contributor's role. */
const isDetailOf = (column: ColumnProfile, other: ColumnProfile) =>
  parentOf(column) !== "" &&
  parentOf(column) === parentOf(other) &&
  isList(other) &&
  !column.list &&
  !holdsPeople(column) &&
  other.holds === "text" &&
  other.filled >= 0.8 * column.filled &&
  other.counts.size > column.counts.size;

const isPartOfName = (column: ColumnProfile, other: ColumnProfile) =>
  column.holds === "text" &&
  column.meanWords < other.meanWords &&
  holdsPeople(other) &&
  !isList(other) &&
  inclusion(column, other) > 0.8;

/** One column for each thing that the table names. Of an id and its name, the name. */
export const entitiesOf = memoised((table: TableProfile): Entity[] => {
  const heading = headingOf(table);
  const columns = withSeries(table, withFullNames(table)).map((column) =>
    column.name === heading?.name ? filledDown(table, column) : column,
  );
  const ranked = columns
    .filter(({ holds }) => holds === "text" || holds === "code")
    .map((column) => ({ column, score: legibility(column) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_COMPARED);
  const kept: ColumnProfile[] = [];
  for (const { column } of ranked) if (!kept.some((other) => saySame(other, column))) kept.push(column);
  return kept
    .filter((column) => !kept.some((other) => isDetailOf(column, other) || isPartOfName(column, other)))
    .sort((a, b) => a.place - b.place)
    .map((column) => (column.list && addressOf(column, columns) ? column.unsplit() : column))
    .map((column) => ({ ...column, id: idOf(column, columns) }));
});
