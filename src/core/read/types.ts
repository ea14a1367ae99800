import type { ByteSource } from "../util/files";
import type { ReadOptions } from "../model/recipe";
import type { Column } from "../model/table";
import type { CodingWorkers } from "./formats/csv-cells";

export interface RowProblem {
  /** The row's number as a spreadsheet shows it. */
  row: number;
  message: string;
}

export interface Batch {
  /** All the columns met so far. A later batch may add to the end. */
  columns: readonly string[];
  /** Cells before cleaning. A row may stop short of the last column. */
  rows: readonly (readonly string[])[];
  /** Each row's number in its file. */
  numbers: readonly number[];
  problems?: readonly RowProblem[];
}

/** What a skimming reader hands a table to. */
export interface Collector {
  /** Those of the wanted columns. */
  places: readonly number[];
  clean: (raw: string) => string;
  /** Some more rows, by their numbers in the file. During the call, `setAside` keeps one of them whole, to be read later. */
  addRows(numbers: ArrayLike<number>, setAside: (at: number) => () => readonly string[]): void;
  /** The wanted columns, once all rows are in them. */
  takeColumns(columns: readonly Omit<Column, "name">[]): void;
}

export interface DeclaredKey {
  column: string;
  sheet: string;
  key: string;
}

/** One table of a file, ready to be streamed any number of times. */
export interface OpenTable {
  /** The options in force, chosen or guessed. Only those that mean something for the format are set. */
  options: ReadOptions;
  /** The tables that the file holds, where it holds several. */
  sheets?: string[];
  /** Hidden sheets are never chosen automatically, though an old recipe may use one. */
  hiddenSheets?: string[];
  /** The columns that the file says point into its other tables. */
  keys?: DeclaredKey[];
  /** What was skipped or assumed while opening it. */
  notices?: string[];
  batches: () => AsyncIterable<Batch> | Iterable<Batch>;
  /** The same rows sooner, straight into some columns. It may throw `NotPlain` at any point. */
  skim?: { headers: readonly string[]; into(collector: Collector, workers?: CodingWorkers): Promise<void> };
}

/** A decompressed file, and as much of its text as guessing needs. */
export interface Input {
  file: ByteSource;
  /** The start of the text; empty for a binary format. */
  head: string;
  isWhole: boolean;
  text(): AsyncIterable<string>;
  /** Reads the file as a plain table, for a reader that builds on that. */
  asTable(): Promise<OpenTable>;
}

export type Reader = (input: Input, options: ReadOptions) => OpenTable | Promise<OpenTable>;
