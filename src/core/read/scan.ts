import { IntList } from "../base/arrays";
import type { ByteSource } from "../base/files";
import type { ReadOptions } from "../base/recipe";
import { detached } from "../base/strings";
import { resolveName } from "../base/suggest";
import type { Column } from "../base/table";
import { shorten } from "../base/wording";
import { createCleaner } from "./clean";
import { ColumnBuilder } from "./column-builder";
import { withTable } from "./open";
import type { OpenTable, RowProblem } from "./types";

const SAMPLE_ROWS = 1000;
const SAMPLE_CELL_LENGTH = 2000;
const MOST_PROBLEMS = 1000;

/** What one pass over a file finds. */
export interface Scan {
  file: ByteSource;
  options: ReadOptions;
  sheets: string[];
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

/** Hears every cell of one column as it goes by, for work on a column that is too large to keep. */
export interface Listener {
  header: string;
  start(file: string): { add(cell: string): void };
}

/** Reads a whole file, keeping the wanted columns and a sample. Memory follows those, not the file. */
export function scanFile(
  file: ByteSource,
  options: ReadOptions,
  isWanted: Wanted,
  { listener, onRows }: { listener?: Listener; onRows?: (rows: number) => void } = {},
): Promise<Scan> {
  return withTable(file, options, async (table) => {
    const cleaner = createCleaner(options.repairMojibake);
    const builders = new Map<number, ColumnBuilder>();
    const numbers = new IntList();
    const problems: RowProblem[] = [];
    let problemCount = 0;
    let headers: string[] = [];
    let sample: string[][] = [];
    let stride = 1;
    const ear = listener?.start(file.name);

    for await (const batch of table.batches()) {
      for (const name of batch.columns.slice(headers.length)) {
        if (isWanted(name)) builders.set(headers.length, new ColumnBuilder(name, cleaner.clean));
        headers = [...headers, name];
      }
      for (const [at, builder] of builders) {
        builder.pad(numbers.length);
        for (const row of batch.rows) builder.add(row[at] ?? "");
      }
      if (ear) {
        const heard = headers.indexOf(resolveName(listener!.header, headers) ?? "");
        for (const row of batch.rows) ear.add(cleaner.clean(row[heard] ?? ""));
      }
      batch.rows.forEach((row, at) => {
        if (numbers.length % stride === 0)
          sample.push(Array.from(row, (cell = "") => detached(cell.slice(0, SAMPLE_CELL_LENGTH))));
        numbers.push(batch.numbers[at]);
        if (sample.length < 2 * SAMPLE_ROWS) return;
        sample = sample.filter((_, kept) => kept % 2 === 0);
        stride *= 2;
      });
      onRows?.(numbers.length);
      problemCount += batch.problems?.length ?? 0;
      problems.push(...(batch.problems ?? []).slice(0, MOST_PROBLEMS - problems.length));
    }

    sample = sample.map((row) => row.map(cleaner.clean));
    const notices = [...(table.notices ?? [])];
    if (cleaner.repaired) {
      const [before, after] = [cleaner.repaired.before, cleaner.repaired.after].map((text) => shorten(text.trim(), 40));
      notices.push(
        `Garbled accents were repaired ("${before}" is "${after}"). Set repairMojibake to false to keep them.`,
      );
    }
    return {
      file,
      options: table.options,
      sheets: table.sheets ?? [],
      notices,
      problems: problems.sort((a, b) => a.row - b.row),
      problemCount,
      headers,
      numbers: numbers.toArray(),
      columns: Array.from(builders.values(), (builder) => builder.finish(numbers.length)),
      sample,
      textSize: stride * sample.reduce((sum, row) => sum + row.join().length, 0),
    };
  });
}

export interface Peek extends Pick<OpenTable, "options" | "sheets"> {
  headers: string[];
  rows: string[][];
}

/** The first rows alone: enough to tell which columns a scan will probably need. */
export function peekFile(file: ByteSource, options: ReadOptions): Promise<Peek> {
  return withTable(file, options, async (table) => {
    const { clean } = createCleaner(options.repairMojibake);
    const peek: Peek = { options: table.options, sheets: table.sheets, headers: [], rows: [] };
    for await (const batch of table.batches()) {
      peek.headers = [...batch.columns];
      peek.rows.push(...batch.rows.slice(0, SAMPLE_ROWS).map((row) => Array.from(row, (cell = "") => clean(cell))));
      if (peek.rows.length >= SAMPLE_ROWS / 4) break;
    }
    return peek;
  });
}

/** Every row of a file that has been scanned, whole and clean. */
export async function* rowsOfScan({ file, options }: Scan): AsyncGenerator<string[][]> {
  const { clean } = createCleaner(options.repairMojibake);
  // The encoding is settled by now, so the table can outlive the call that opens it.
  const table = await withTable(file, options, (opened) => Promise.resolve(opened));
  for await (const { rows } of table.batches()) yield rows.map((row) => Array.from(row, (cell = "") => clean(cell)));
}
