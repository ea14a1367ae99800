import type { ByteSource } from "../base/files";
import type { ReadOptions } from "../base/recipe";

export interface RowProblem {
  /** As a spreadsheet shows it. */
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

/** One table of a file, ready to be streamed any number of times. */
export interface OpenTable {
  /** The options in force, chosen or guessed. Only those that mean something for the format are set. */
  options: ReadOptions;
  /** The tables that the file holds, where it holds several. */
  sheets?: string[];
  /** What was passed over or assumed in opening it. */
  notices?: string[];
  batches(): AsyncIterable<Batch> | Iterable<Batch>;
}

/** An unpacked file, and as much of its text as guessing needs. */
export interface Input {
  file: ByteSource;
  /** The first of the text; empty for a binary format. */
  head: string;
  isWhole: boolean;
  text(): AsyncIterable<string>;
}

export type Reader = (input: Input, options: ReadOptions) => OpenTable | Promise<OpenTable>;
