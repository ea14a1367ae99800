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
  /** The first of them; `problemCount` has them all. */
  problems: RowProblem[];
  problemCount: number;
  headers: string[];
  /** Each row's number in the file. */
  numbers: Uint32Array;
  /** Only the columns that were asked for. */
  columns: Column[];
  /** Whole rows from all along the file. */
  sample: string[][];
  /** A rough count of the characters in all cells. */
  textSize: number;
}

export type Wanted = (header: string) => boolean;

const excerptOf = (cell: string) =>
  cell.length > SAMPLE_CELL_LENGTH ? detached(cell.slice(0, SAMPLE_CELL_LENGTH)) : cell;

/** Gathers a scan from a table's rows as they go by. */
export class Scanner implements Collector {
  readonly columns = new Map<number, ColumnBuilder>();
  readonly headers: string[] = [];
  readonly cleaner: Cleaner;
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
    this.cleaner = createCleaner(table.options.repairMojibake);
  }

  /** Takes note of the headers that are new. */
  meet(headers: readonly string[]): void {
    for (const name of headers.slice(this.headers.length)) {
      if (this.isWanted(name)) this.columns.set(this.headers.length, new ColumnBuilder(name, this.cleaner.clean));
      this.headers.push(name);
    }
  }

  add({ columns, rows, numbers, problems = [] }: Batch): void {
    this.meet(columns);
    for (const [at, builder] of this.columns) {
      builder.pad(this.numbers.length);
      for (const row of rows) builder.add(row[at] ?? "");
    }
    rows.forEach((row, at) =>
      this.onRow(numbers[at], () => {
        const cells = Array.from(row, (cell = "") => detached(excerptOf(cell)));
        return () => cells;
      }),
    );
    this.problemCount += problems.length;
    this.problems.push(...problems.slice(0, MOST_PROBLEMS - this.problems.length));
  }

  /** The sample thins as the file goes on, so that it is always spread evenly over it. */
  onRow = (number: number, setAside: () => () => readonly string[]): void => {
    this.numbers.push(number);
    this.onRows?.(this.numbers.length);
    if ((this.numbers.length - 1) % this.stride !== 0) return;
    this.sample.push(setAside());
    if (this.sample.length < 2 * SAMPLE_ROWS) return;
    this.sample = this.sample.filter((_, kept) => kept % 2 === 0);
    this.stride *= 2;
  };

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
      columns: Array.from(this.columns.values(), (builder) => builder.finish(numbers.length)),
      sample,
      textSize: this.stride * sample.reduce((sum, row) => sum + row.join().length, 0),
    };
  }
}
