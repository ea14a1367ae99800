// Keys from a table into itself: a country's neighbours, an employee's manager.
import { best } from "../../util/arrays";
import { isUnnamed } from "../naming";
import { isList, isUnique, subjectWords, type ColumnProfile } from "./column-profile";
import { agreement, areSparse, contained } from "./pairs";
import type { TableProfile } from "./table-profile";

const MOST_KEYS = 6;

export interface OwnKeys {
  key: ColumnProfile;
  /** The columns that hold its values. */
  pointers: ColumnProfile[];
}

/** A few numbers that count up from the start are a numbering of their own, as of kinds. */
const countsItsOwn = ({ counts, examples }: ColumnProfile, key: ColumnProfile) =>
  Math.max(...examples.map(Number)) <= counts.size + 1 && counts.size < key.counts.size / 4;

/** Small numbers lie among a table's ids by chance, so for them something else must speak. */
function numbersPoint(column: ColumnProfile, key: ColumnProfile): boolean {
  const subject = isUnnamed(key.name) ? [] : subjectWords(key);
  const isNamedAfter = subject.length > 0 && subject.every((word) => column.words.includes(word));
  const isNoChance = areSparse(key) && column.counts.size > 5;
  return (
    column.hints.has("superior") ||
    isList(column) ||
    (isNamedAfter && column.uniqueness < 0.9 && !countsItsOwn(column, key)) ||
    isNoChance
  );
}

export function ownKeysOf(table: TableProfile): OwnKeys | undefined {
  const columns = table.columns();
  const keys = columns
    .filter(({ name }) => !/^[xyz]$/i.test(name))
    .filter((column) => isUnique(column) && column.filled > 0.9 && (column.holds === "code" || column.hints.has("id")));
  // A sample holds only so many of the rows that are pointed to, and the eldest of a family have no rows.
  const isKin = ({ hints, holds }: ColumnProfile) => hints.has("superior") && (hints.has("id") || holds === "text");
  // Beside the id of a mother and of a father, the parents need have no rows at all.
  const isPedigree =
    columns.filter(({ hints, words }) => hints.has("superior") && words.length === 2 && hints.has("id")).length > 1;
  const least = (column: ColumnProfile) =>
    isPedigree && isKin(column) && column.words.length === 2 && column.holds === "code"
      ? -1
      : ((isKin(column) ? 0.4 : 0.7) * table.judged.rowCount) / table.rowCount;
  const areWorks = columns.some(({ words, hints }) => words.length === 1 && hints.has("title"));
  const pointsTo = (key: ColumnProfile) => (column: ColumnProfile) =>
    column !== key &&
    // A work's slug may be its maker's.
    !(areWorks && column.hints.has("person") && !column.hints.has("superior")) &&
    ["code", "amount", "text", "measurement", "web address"].includes(column.holds) &&
    contained(column, key) > least(column) &&
    agreement(column, key) < 0.3 &&
    (Math.max(key.wholeNumbers, column.hints.has("id") ? 0 : column.wholeNumbers) < 0.8 || numbersPoint(column, key));
  const found = keys.slice(0, MOST_KEYS).map((key) => ({ key, pointers: columns.filter(pointsTo(key)) }));
  // A row's number comes second to an id that has a header.
  return best(found, ({ key, pointers }) => (pointers.length || -Infinity) - 0.5 * Number(isUnnamed(key.name)));
}
