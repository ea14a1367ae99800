import { IntList } from "../util/arrays";
import type { ByteSource } from "../util/files";
import type { ReadOptions } from "../model/recipe";
import { detached } from "../util/strings";
import type { Column } from "../model/table";
import { shorten } from "../util/wording";
import { createCleaner, type Cleaner } from "./clean";
import { ColumnBuilder } from "./column-builder";
import type { Batch, Collector, DeclaredKey, OpenTable, RowProblem } from "./types";

export const SAMPLE_ROWS = 1000;
const SAMPLE_CELL_LENGTH = 2000;
const MOST_PROBLEMS = 1000;

/** What one pass over a file finds. */
export interface Scan {
  file: ByteSource;
  options: ReadOptions;
  sheets: string[];
  hiddenSheets?: string[];
  keys?: DeclaredKey[];
  notices: string[];
  /** Only the first problems are kept. `problemCount` counts them all. */
  problems: RowProblem[];
  problemCount: number;
  headers: string[];
  /** Each row's number in the file. */
  numbers: Uint32Array;
  /** Only the columns that were asked for. */
  columns: Column[];
  /** Whole rows sampled throughout the file. */
  sample: string[][];
  /** The sample is every so many rows, from the first. */
  sampleStride: number;
  /** A rough count of the characters in all cells. */
  textSize: number;
}

export type Wanted = (header: string) => boolean;

const excerptOf = (cell: string) =>
  cell.length > SAMPLE_CELL_LENGTH ? detached(cell.slice(0, SAMPLE_CELL_LENGTH)) : cell;

/** Gathers a scan from a table's rows as they go by. */
export class Scanner implements Collector {
  readonly headers: string[] = [];
  readonly cleaner: Cleaner;
  private builders = new Map<number, ColumnBuilder>();
  private skimmed?: Column[];
  private numbers = new IntList();
  private problems: RowProblem[] = [];
  private problemCount = 0;
  private sample: (() => readonly string[])[] = [];
  private stride = 1;

  constructor(
    private table: OpenTable,
    private isWanted: Wanted,
    private onRows?: (rows: number) => void,
  ) {
    this.cleaner = createCleaner(table.options);
  }

  get places(): number[] {
    return [...this.builders.keys()];
  }

  get clean(): Cleaner["clean"] {
    return this.cleaner.clean;
  }

  /** Takes note of the headers that are new. */
  meet(headers: readonly string[]): void {
    for (const name of headers.slice(this.headers.length)) {
      if (this.isWanted(name)) this.builders.set(this.headers.length, new ColumnBuilder(name, this.clean));
      this.headers.push(name);
    }
  }

  add({ columns, rows, numbers, problems = [] }: Batch): void {
    this.meet(columns);
    for (const [at, builder] of this.builders) {
      builder.pad(this.numbers.length);
      for (const row of rows) builder.add(row[at] ?? "");
    }
    this.addRows(numbers, (at) => {
      const cells = Array.from(rows[at], (cell = "") => detached(excerptOf(cell)));
      return () => cells;
    });
    this.problemCount += problems.length;
    this.problems.push(...problems.slice(0, MOST_PROBLEMS - this.problems.length));
  }

  /** The sample thins as the file goes on, so that it is always spread evenly over it. */
  addRows(numbers: ArrayLike<number>, setAside: (at: number) => () => readonly string[]): void {
    const first = this.numbers.length;
    this.numbers.pushAll(numbers);
    this.onRows?.(this.numbers.length);
    while (this.sample.length * this.stride < this.numbers.length) {
      if (this.sample.push(setAside(this.sample.length * this.stride - first)) < 2 * SAMPLE_ROWS) continue;
      this.sample = this.sample.filter((_, kept) => kept % 2 === 0);
      this.stride *= 2;
    }
  }

  takeColumns(columns: readonly Omit<Column, "name">[]): void {
    this.skimmed = this.places.map((place, at) => ({ name: this.headers[place], ...columns[at] }));
  }

  finish(file: ByteSource): Scan {
    const { table, cleaner, numbers } = this;
    const sample = this.sample.map((cells) => cells().map((cell) => cleaner.clean(excerptOf(cell))));
    const notices = [...(table.notices ?? [])];
    if (cleaner.repaired) {
      const [before, after] = [cleaner.repaired.before, cleaner.repaired.after].map((text) => shorten(text.trim(), 40));
      notices.push(
        `Garbled accents were repaired ("${before}" is "${after}"). Set repairMojibake to false to keep them.`,
      );
    }
    if (cleaner.unescaped !== undefined)
      notices.push(
        `Apostrophes that were put in for spreadsheets were taken off, as before "${shorten(cleaner.unescaped, 40)}". Set escapedFormulas to false to keep them.`,
      );
    if (cleaner.unreadable !== undefined)
      notices.push(
        `Some characters are unreadable, as in "${shorten(cleaner.unreadable, 40)}". Unless the file itself has lost them, set another encoding.`,
      );
    return {
      file,
      options: table.options,
      sheets: table.sheets ?? [],
      hiddenSheets: table.hiddenSheets,
      keys: table.keys,
      notices,
      problems: this.problems.sort((a, b) => a.row - b.row),
      problemCount: this.problemCount,
      headers: this.headers,
      numbers: numbers.toArray(),
      columns: this.skimmed ?? Array.from(this.builders.values(), (builder) => builder.finish(numbers.length)),
      sample,
      sampleStride: this.stride,
      textSize: this.stride * sample.reduce((sum, row) => sum + row.join().length, 0),
    };
  }
}
