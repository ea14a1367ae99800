import type { ByteSource } from "../util/files";
import type { ReadOptions } from "../model/recipe";
import { resolveName } from "../util/suggest";
import { createCleaner } from "./clean";
import { NotPlain, type CodingWorkers } from "./formats/csv-cells";
import { withTable } from "./open";
import { SAMPLE_ROWS, Scanner, type Scan, type Wanted } from "./scanner";
import type { OpenTable } from "./types";

/** With more, a batch of rows could hold more cells than the skim remembers. */
const MOST_SKIMMED_COLUMNS = 100;

/** Hears every cell of one column as it goes by, for work on a column that is too large to keep. */
export interface Listener {
  header: string;
  start(file: string): { add(cell: string): void; finish(): Promise<void> };
}

/** Who else takes part in a read. */
export interface Company {
  listener?: Listener;
  workers?: CodingWorkers;
}

/** Whether the scanner has the whole table. If not, it is of no more use. */
async function skims({ skim }: OpenTable, scanner: Scanner, workers?: CodingWorkers): Promise<boolean> {
  scanner.meet(skim?.headers ?? []);
  if (!skim || scanner.places.length === 0 || scanner.places.length > MOST_SKIMMED_COLUMNS) return false;
  try {
    await skim.into(scanner, workers);
    return true;
  } catch (error) {
    if (error instanceof NotPlain) return false;
    throw error;
  }
}

/** Reads a whole file, keeping the wanted columns and a sample. Memory follows those, not the file. */
export function scanFile(
  file: ByteSource,
  options: ReadOptions,
  isWanted: Wanted,
  { listener, workers, onRows }: Company & { onRows?: (rows: number) => void } = {},
): Promise<Scan> {
  return withTable(file, options, async (table) => {
    let scanner = new Scanner(table, isWanted, onRows);
    if (!listener && (await skims(table, scanner, workers))) return scanner.finish(file);

    scanner = new Scanner(table, isWanted, onRows);
    const ear = listener?.start(file.name);
    try {
      for await (const batch of table.batches()) {
        scanner.add(batch);
        if (!ear) continue;
        const heard = batch.columns.indexOf(resolveName(listener!.header, batch.columns) ?? "");
        for (const row of batch.rows) ear.add(scanner.cleaner.clean(row[heard] ?? ""));
      }
    } finally {
      await ear?.finish();
    }
    return scanner.finish(file);
  });
}

export interface Peek extends Pick<OpenTable, "options" | "sheets"> {
  headers: string[];
  rows: string[][];
}

/** The first rows alone: enough to tell which columns a scan will probably need. */
export function peekFile(file: ByteSource, options: ReadOptions): Promise<Peek> {
  return withTable(file, options, async (table) => {
    const { clean } = createCleaner(options);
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
  const { clean } = createCleaner(options);
  // The encoding is settled by now, so the table can outlive the call that opens it.
  const table = await withTable(file, options, (opened) => Promise.resolve(opened));
  for await (const { rows } of table.batches()) yield rows.map((row) => Array.from(row, (cell = "") => clean(cell)));
}
