// A given name and a family name, in columns of their own, make one name.
import { best, share } from "../../util/arrays";
import { memoised } from "../../util/memo";
import { isGivenName } from "../../text/agents";
import { itemsAt, spread, subjectWords, type ColumnProfile } from "./column-profile";
import { isNamePartWord } from "./lexicon";
import { overlap } from "./pairs";
import { freeName, madeColumn, type TableProfile } from "./table-profile";

/** Whose name it is: `author` for author_last_name. */
const ownerOf = (column: ColumnProfile) =>
  [
    ...subjectWords(column).filter((word) => !isNamePartWord(word)),
    ...column.words.filter((word) => /^\d+$/.test(word)),
  ].join(" ");

const isNamePart = (column: ColumnProfile) =>
  column.holds === "text" && column.meanWords < 2.6 && column.filled > (column.name.includes(".") ? 0 : 0.4);

function givenNameFor(family: ColumnProfile, columns: readonly ColumnProfile[]): ColumnProfile | undefined {
  const saysFamily = family.hints.has("familyName");
  // Beside Vorname or prénom, plain Name or nom is the family's.
  const maySayFamily = family.hints.has("name") && !family.words.some(isNamePartWord) && family.meanWords < 1.5;
  const isNextTo = (other: ColumnProfile) => Math.abs(columns.indexOf(other) - columns.indexOf(family)) === 1;
  return best(columns.filter(isNamePart), (given) => {
    const known = share(given.examples, isGivenName);
    if (given === family || given.hints.has("familyName")) return -Infinity;
    if (maySayFamily && ownerOf(given) === ownerOf(family) && given.hints.has("givenName")) return 1.5;
    if (saysFamily && ownerOf(given) === ownerOf(family)) {
      if (given.hints.has("givenName")) return 2;
      if (given.hints.has("name") && known > 0.1 && given.meanWords < 1.7) return 1;
    }
    // With no header to say so, family names are the single words, more varied, beside a column of given names.
    const mayBeFamily = family.meanWords < 1.3 && family.hints.size === 0 && family.counts.size >= given.counts.size;
    const isGiven =
      known > 0.3 && !given.hints.has("title") && given.meanWords < 1.3 && share(family.examples, isGivenName) < 0.1;
    return mayBeFamily && isGiven && overlap(given, family) < 0.1 && isNextTo(given) && family.names().capitalised > 0.8
      ? known
      : -Infinity;
  });
}

function holdsBoth(full: ColumnProfile, given: ColumnProfile, family: ColumnProfile): boolean {
  const rows = spread([...family.codes.keys()], 100).filter((row) => itemsAt(family, row).length > 0);
  const has = (row: number, part: ColumnProfile) => itemsAt(full, row)[0]?.includes(itemsAt(part, row)[0] ?? "");
  return full.holds === "text" && full.meanWords < 5 && share(rows, (row) => has(row, family) && has(row, given)) > 0.7;
}

/** The columns, with whole names in the place of their parts. */
export const withFullNames = memoised((table: TableProfile): ColumnProfile[] => {
  const all = table.columns();
  let columns = all;
  for (const family of all.filter(isNamePart)) {
    const given = columns.includes(family) && givenNameFor(family, columns);
    if (!given) continue;
    const owner = ownerOf(family);
    const isPart = (column: ColumnProfile) =>
      column === given || column === family || (ownerOf(column) === owner && column.words.some(isNamePartWord));
    columns = columns.filter((column) => !isPart(column));
    const written = columns.filter((column) => holdsBoth(column, given, family));
    // The file's own full name serves, and of several the one that is written the right way round.
    const full = best(written, (column) => column.names().people - Number(column.hints.has("variant")));
    if (full) {
      columns = columns.filter((column) => column === full || !written.includes(column));
      continue;
    }
    const as = freeName(table, family.hints.size > 0 && owner ? `${owner} full name` : "Full name");
    const steps = [given.blanking, family.blanking, { step: "joinColumns", from: given.name, as, with: [family.name] }];
    const made = madeColumn(
      table,
      steps.filter((step) => step !== undefined),
      Math.min(given.place, family.place),
    );
    columns.push({ ...made, hints: new Set([...made.hints, "person"]), isPeople: true });
  }
  return columns.toSorted((a, b) => a.place - b.place);
});
