import { share, total } from "../../util/arrays";
import { lazy } from "../../util/memo";
import type { Step } from "../../model/recipe";
import { cellCounts, valuesOf, type Column } from "../../model/table";
import { isOrganisation, isSurelyPerson, isWrittenAsName } from "../../text/agents";
import { codesLikePlaceholders, isPlaceholder } from "../../text/placeholders";
import { isCountry } from "../../text/places";
import { hintsOf, isFormWord, wordsOf, type Hint } from "./lexicon";
import { datedShare, columnTypeOf, isWholeNumber, meanWordsOf, type ColumnType } from "./column-type";
import { areNumberLists, listFormOf, partedBy, type ListForm } from "./lists";

/** Enough distinct values for the tests that cost something. Lists need more, to see their parts recur. */
const TESTED = { values: 120, lists: 600 };
const DOCUMENT_LETTERS = 750;

/** What a column's values say of it. Lists count by their items, and placeholders as empty. */
export interface ColumnProfile {
  name: string;
  /** Its header's. */
  words: readonly string[];
  hints: ReadonlySet<Hint>;
  /** From 0 for the table's first column to 1 for its last. */
  place: number;
  holds: ColumnType;
  list?: ListForm;
  /** The same column, with each cell taken whole. */
  unsplit: () => ColumnProfile;
  splitAt(separator: string): ColumnProfile;
  /** Row `r` holds `items[codes[r]]`. */
  codes: Uint32Array;
  items: readonly (readonly string[])[];
  /** The rows of each value. */
  counts: ReadonlyMap<string, number>;
  /** Some of its values, from all along it. */
  examples: readonly string[];
  /** Shares of the rows: those with a value, and of those, the ones with several and with the commonest. */
  filled: number;
  listShare: number;
  commonest: number;
  /** Distinct values for each value met: 1 where nothing repeats. */
  uniqueness: number;
  meanWords: number;
  /** Shares of the distinct values. */
  years: number;
  wholeNumbers: number;
  names: () => { written: number; capitalised: number; people: number; organisations: number; countries: number };
  /** What makes it of the file's columns, if it is none of them. */
  madeBy?: Step[];
  /** It was put together as a name. */
  isPeople?: boolean;
  /** The step that empties its placeholders, if it has any. */
  blanking?: Step;
}

/** Up to `most` items, evenly spread. */
export function spread<T>(items: ArrayLike<T>, most: number): T[] {
  const length = Math.min(items.length, most);
  return Array.from({ length }, (_, at) => items[Math.floor((at * items.length) / length)]);
}

function countItems(items: readonly (readonly string[])[], rows: Uint32Array): Map<string, number> {
  const counts = new Map<string, number>();
  items.forEach((values, code) => {
    for (const value of rows[code] > 0 ? values : []) counts.set(value, (counts.get(value) ?? 0) + rows[code]);
  });
  return counts;
}

/** Which of the values that look like placeholders are real ones here. */
function realValues(counts: ReadonlyMap<string, number>, suspects: readonly string[]): string[] {
  const others = spread([...counts.keys()], TESTED.values).filter((value) => !suspects.includes(value));
  const isOfLabels = counts.size > 20 && counts.size > 0.9 * total([...counts.values()]);
  const codeLength = [2, 3].find(
    (length) =>
      share(others, (other) => other.length === length && /^[A-Z\d]+$/.test(other) && /[A-Z]/.test(other)) > 0.8,
  );
  const real = suspects.filter((value) => {
    // -1 among negative numbers is one, and one film is called Unknown.
    if (value === "na") return share(others, (other) => /^[a-z]{2}$/.test(other)) > 0.8;
    if (value === "-") return others.includes("+");
    if (/^-\d/.test(value)) return others.some((other) => /^-\d/.test(other));
    return isOfLabels && counts.get(value) === 1 && /^\p{Lu}\p{Ll}{3}/u.test(value);
  });
  // NA among three-letter codes is still empty. The sample may not have met every code that looks like a placeholder.
  return [...real, ...(codeLength ? codesLikePlaceholders(codeLength) : [])];
}

export function profileColumn(column: Column, place: number, form?: ListForm | "whole"): ColumnProfile {
  const { name, codes, cells } = column;
  const words = wordsOf(name);
  const hints = hintsOf(words);
  const saysId =
    hintsOf(words.filter((word, at) => at === 0 || !/^(\d+|[a-z])$/.test(word)).slice(-1)).has("id") ||
    /^(id|identifi\w+|cod(e|igo)?)$/.test(words[0]);
  const rows = cellCounts(column);
  let items = cells.map(valuesOf);
  const written = spread(
    items.filter(({ length }) => length === 1),
    TESTED.lists,
  )
    .flat()
    .filter((value) => !isPlaceholder(value));
  const whole = columnTypeOf({
    examples: spread(written, 30),
    distinct: written.length,
    uniqueness: 0,
    words,
    hints,
    saysId,
  });
  const mayList =
    ["text", "code", "prose"].includes(whole) ||
    (whole === "measurement" && written.some((value) => /\d[;|]|\d, \d/.test(value))) ||
    areNumberLists(written);
  const isArray = items.some(({ length }) => length > 1);
  // A mail to everyone does not make prose of the other rows.
  const areDocuments = share(written, ({ length }) => length > DOCUMENT_LETTERS) > 0.5;
  const isGuessed = !form && mayList && !isArray && !areDocuments;
  const list = isGuessed ? listFormOf(written, words) : form === "whole" ? undefined : form;
  if (list)
    items = items.map((values) => values.flatMap((value) => (isPlaceholder(value) ? value : list.split(value))));

  const counts = countItems(items, rows);
  const suspects = [...counts.keys()].filter(isPlaceholder);
  const keep = suspects.length > 0 ? realValues(counts, suspects) : [];
  const blanks = new Set(suspects.filter((value) => !keep.includes(value)));
  // Where empty cells were filled with noughts, names have them too.
  const more = whole === "text" && (counts.get("0") ?? 0) > 2 && !counts.has("1") ? ["0"] : [];
  for (const nought of more) blanks.add(nought);
  if (blanks.size > 0) items = items.map((values) => values.filter((value) => !blanks.has(value)));
  for (const value of blanks) counts.delete(value);

  const rowsWith = (least: number) =>
    items.reduce((sum, { length }, code) => sum + (length >= least ? rows[code] : 0), 0);
  const filledRows = rowsWith(1);
  const occurrences = [...counts.values()];
  const examples = spread([...counts.keys()], TESTED.values);
  const uniqueness = counts.size && counts.size / total(occurrences);
  // By rows too, or a few strays that all differ would outweigh the two values that fill the column.
  const usual = spread(Array.from(spread(codes, 2 * TESTED.values), (code) => items[code]).flat(), TESTED.values);
  const holds = columnTypeOf({
    examples: [...examples, ...usual],
    distinct: counts.size,
    uniqueness,
    words,
    hints,
    saysId,
  });
  const profile: ColumnProfile = {
    name,
    words,
    hints,
    place,
    holds,
    list,
    unsplit: lazy(() => (list ? profileColumn(column, place, "whole") : profile)),
    splitAt: (separator) => profileColumn(column, place, partedBy(separator)),
    codes,
    items,
    counts,
    examples,
    filled: filledRows / (codes.length || 1),
    listShare: rowsWith(2) / (filledRows || 1),
    commonest: occurrences.reduce((most, count) => Math.max(most, count), 0) / (filledRows || 1),
    uniqueness,
    meanWords: meanWordsOf(examples),
    years: holds === "date" ? datedShare({ examples, words }) : 0,
    wholeNumbers: share(examples, isWholeNumber),
    names: lazy(() => ({
      written: share(examples, isWrittenAsName),
      capitalised: share(examples, (value) => /^["'“‘(]?[\p{Lu}\p{Lo}]/u.test(value)),
      people: share(examples, isSurelyPerson),
      organisations: share(examples, isOrganisation),
      countries: share(examples, isCountry),
    })),
    blanking:
      blanks.size > 0
        ? { step: "blank", from: name, ...(keep.length > 0 && { keep }), ...(more.length > 0 && { more }) }
        : undefined,
  };
  return profile;
}

export const itemsAt = ({ items, codes }: ColumnProfile, row: number): readonly string[] => items[codes[row]];

export const isList = (column: ColumnProfile): boolean => column.listShare > 0.05;

/** In so few rows, little has had the chance to recur. */
export const isShort = ({ codes }: ColumnProfile): boolean => codes.length < 15;

/** Each row has a value of its own, or nearly. */
export const isUnique = (column: ColumnProfile): boolean => column.uniqueness > 0.9 && !isList(column);

/** What its header says that it is about: `team` for team_name_2. */
export const subjectWords = ({ words }: Pick<ColumnProfile, "words">): string[] =>
  words.filter((word) => !isFormWord(word) && !/^\d+$/.test(word));

export function holdsPeople(column: ColumnProfile): boolean {
  if (column.isPeople) return true;
  if (column.holds !== "text") return false;
  const { people, written, capitalised, organisations, countries } = column.names();
  if (organisations > 0.25 || countries > 0.3) return false;
  const saysPeople = hintsOf(subjectWords(column).slice(-1)).has("person");
  return (people > 0.2 && written > 0.5) || (saysPeople && capitalised > 0.6 && column.meanWords < 5);
}

/** People, organisations or countries: whatever can act. */
export const holdsAgents = (column: ColumnProfile): boolean =>
  holdsPeople(column) || column.names().organisations > 0.3 || column.names().countries > 0.5;

/** It names each row, where other columns only describe one. */
export const namesRows = (column: ColumnProfile): boolean =>
  column.holds === "text" &&
  column.filled > 0.8 &&
  column.listShare < 0.3 &&
  (column.uniqueness > 0.75 || (column.hints.has("title") && column.uniqueness > 0.3));
