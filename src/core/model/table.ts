import { InputError } from "../util/errors";
import { resolveName, suggestion } from "../util/suggest";

/** Text as it was read, or the values that a step made of it. */
export type Cell = string | readonly string[];

/** What a step has made of a column. */
export type ColumnKind = "names" | "years" | "words" | "keywords" | "terms";

/** Dictionary-encoded: row `r` holds `cells[codes[r]]`, so work on a column is done once for each distinct cell. */
export interface Column {
  name: string;
  codes: Uint32Array;
  cells: readonly Cell[];
  kind?: ColumnKind;
  /** For each cell, whether a step inferred it where the file had no value. */
  inferred?: readonly boolean[];
}

export interface Table {
  /** The name used in messages. */
  name: string;
  rowCount: number;
  columns: readonly Column[];
  /** 1 for each row that no step has filtered out. Rows are never removed, so that they keep their numbers. */
  kept?: Uint8Array;
  /** Whether `1,5` is one and a half, as it is in files separated by semicolons. */
  decimalComma?: boolean;
  /** The row of the file that each row came from, once a step has made several of one. */
  origins?: Uint32Array;
  /** The files that it was read from, in order, with their rows before any step. */
  files?: readonly { name: string; rowCount: number }[];
  /** The other tables that its steps may join, before their own steps. */
  beside?: readonly Table[];
}

/** A reader writes a cell of several values as a JSON array of strings, or of such arrays. */
export function valuesOf(cell: Cell): readonly string[] {
  if (typeof cell !== "string") return cell;
  if (cell === "") return [];
  const entries = listEntries(cell);
  return entries ? leavesOf(entries).filter(Boolean) : [cell];
}

export type Entry = string | readonly Entry[];

const isEntry = (value: unknown): value is Entry =>
  typeof value === "string" || (Array.isArray(value) && value.every(isEntry));

function leavesOf(entries: readonly Entry[], leaves: string[] = []): string[] {
  for (const entry of entries) {
    if (typeof entry === "string") leaves.push(entry.trim());
    else leavesOf(entry, leaves);
  }
  return leaves;
}

/** The entries of a cell that is a list, the empty ones too. */
export function listEntries(cell: Cell): readonly Entry[] | undefined {
  if (typeof cell !== "string") return cell;
  if (cell[0] !== "[" || !cell.endsWith("]") || !/^\[+\s*["\]]/.test(cell)) return undefined;
  try {
    const entries: unknown = JSON.parse(cell);
    return isEntry(entries) ? (entries as Entry[]) : undefined;
  } catch {
    return undefined;
  }
}

/** A cell's values as one text. */
export const joinedValues = (cell: Cell, separator: string): string =>
  typeof cell === "string" && cell[0] !== "[" ? cell : valuesOf(cell).join(separator);

export const cellText = (cell: Cell): string => joinedValues(cell, "; ");

export const cellAt = (column: Column, row: number): Cell => column.cells[column.codes[row]];

export const columnNames = (table: Table): string[] => table.columns.map(({ name }) => name);

export function findColumn(table: Table, name: string): Column | undefined {
  const found = resolveName(name, columnNames(table));
  return table.columns.find((column) => column.name === found);
}

export const missingColumn = (file: string, name: string, known: readonly string[]): InputError =>
  new InputError(`${file} has no column "${name}".${suggestion(name, known)}`);

export function columnOf(table: Table, name: string): Column {
  const column = findColumn(table, name);
  if (!column) throw missingColumn(table.name, name, columnNames(table));
  return column;
}

/** Adds a column, or replaces the one of the same name. */
export const withColumn = (table: Table, column: Column): Table => ({
  ...table,
  columns: [...table.columns.filter(({ name }) => name !== column.name), column],
});

/** The column for a new list of rows, each copied from one of the original rows. */
export const atRows = (column: Column, rows: Uint32Array | undefined): Column =>
  rows ? { ...column, codes: rows.map((row) => column.codes[row]) } : column;

/** How many of the chosen rows hold each of a column's cells. */
export function cellCounts({ codes, cells }: Column, rows?: Uint8Array): Uint32Array {
  const counts = new Uint32Array(cells.length);
  for (let row = 0; row < codes.length; row++) counts[codes[row]] += rows ? rows[row] : 1;
  return counts;
}
