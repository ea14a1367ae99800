// Keys from a table into itself: a country's neighbours, an employee's manager.
import { best } from "../../util/arrays";
import { isList, isUnique, subjectWords, type Evidence } from "./column";
import { agreement, areSparse, contained } from "./pairs";
import type { TableEvidence } from "./table";

const MOST_KEYS = 6;

export interface OwnKeys {
  key: Evidence;
  /** The columns that hold its values. */
  pointers: Evidence[];
}

/** Small numbers lie among a table's ids by chance, so for them something else must speak. */
function numbersPoint(column: Evidence, key: Evidence): boolean {
  const subject = subjectWords(key);
  const isNamedAfter = subject.length > 0 && subject.every((word) => column.words.includes(word));
  const isNoChance = areSparse(key) && column.counts.size > 5;
  return column.hints.has("superior") || isList(column) || (isNamedAfter && column.variety < 0.9) || isNoChance;
}

export function ownKeysOf(table: TableEvidence): OwnKeys | undefined {
  const columns = table.columns();
  const keys = columns.filter(
    (column) => isUnique(column) && column.filled > 0.9 && (column.holds === "code" || column.hints.has("id")),
  );
  // A sample holds only so many of the rows that are pointed to.
  const least = (0.7 * table.judged.rowCount) / table.rowCount;
  const pointsTo = (key: Evidence) => (column: Evidence) =>
    column !== key &&
    ["code", "amount", "text", "measurement", "web address"].includes(column.holds) &&
    contained(column, key) > least &&
    agreement(column, key) < 0.3 &&
    (key.wholeNumbers < 0.8 || numbersPoint(column, key));
  const found = keys.slice(0, MOST_KEYS).map((key) => ({ key, pointers: columns.filter(pointsTo(key)) }));
  return best(found, ({ pointers }) => pointers.length || -Infinity);
}
