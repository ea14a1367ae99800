import { flatMapped, share } from "../../util/arrays";
import { cellAt, cellText, valuesOf, type Column, type Table } from "../../model/table";
import { isSurelyPerson } from "../../text/agents";
import { isUnnamed } from "../naming";
import { pairedHeaders } from "./paired-headers";
import { hintsOf, wordsOf } from "./lexicon";

/** In a list of ties with no header, the first row's names come up again, and the first column shares its names with the others. */
export function isHeaderData({ columns }: Table): boolean {
  const named = columns.map(({ name }) => name).filter((name) => !isUnnamed(name));
  if (named.length < 2 || named[0] !== columns[0].name) return false;
  const [first, second] = named.map(wordsOf);
  if (pairedHeaders(first, second)) return false;
  const values = columns.map(({ cells }) => new Set(flatMapped(cells, valuesOf)));
  const isMet = (name: string) => values.some((own) => own.has(name));
  const isTelling = (name: string) => !isMet(name) && hintsOf(wordsOf(name)).size > 0;
  // The headers of a matrix are met in its first column too, but nothing of that column is met in its cells.
  const isOneKind = [named[0], ...values[0]].some((value) => values.slice(1).some((own) => own.has(value)));
  const areMet = isOneKind && share(named, (name) => isMet(name) || isSurelyPerson(name)) >= 0.5;
  // In triples, the first row's relation comes up again beneath it.
  const recurring = columns.filter((column, at) => values[at].has(column.name) && values[at].size > 1).length;
  const recursBelow = recurring >= (named.length <= 4 ? 1 : named.length / 2);
  return (areMet || recursBelow) && !named.some(isTelling);
}

/** A row of captions over groups of columns, as NodeXL has, leaves the real header as the first row. */
export function isCaptionRow({ columns, rowCount }: Table): boolean {
  const first = (column: Column) => cellText(cellAt(column, 0));
  const unnamed = columns.filter(({ name }) => isUnnamed(name));
  const isOnlyAtTop = (column: Column) => column.codes.lastIndexOf(column.codes[0]) === 0;
  return (
    rowCount > 2 &&
    unnamed.length > columns.length / 2 &&
    unnamed.length < columns.length &&
    columns.every((column) => /\p{L}/u.test(first(column)) && isOnlyAtTop(column)) &&
    // Below a header, some column is of figures or is left empty.
    columns.some(({ cells }) => cells.filter((cell) => /\p{L}/u.test(cellText(cell))).length === 1)
  );
}
