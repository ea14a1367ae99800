import { groupBy, indices, shifted, total, unique } from "../util/arrays";
import { GuessError } from "../util/errors";
import type { ByteSource, OnProgress, Opening } from "../util/files";
import { MB } from "../util/limits";
import { lazy } from "../util/memo";
import type { ReadOptions } from "../model/recipe";
import { fold } from "../util/strings";
import { cellAt, type Column, type Table } from "../model/table";
import { listed } from "../util/wording";
import { memorySource } from "./bytes";
import { ColumnBuilder, columnsOfRows } from "./column-builder";
import { Rereading } from "./rereading";
import { rowsOfScan, scanFile, type Company, type Listener } from "./scan";
import type { Scan, Wanted } from "./scanner";

/** Below this much text, asking for one whole row loads every column, so that the next answers at once. */
const KEEP_WHOLE = 96 * MB;

/** Scans a file, reporting how far through it the read has come. */
async function scanWatched(
  file: ByteSource,
  options: ReadOptions,
  isWanted: Wanted,
  onProgress: OnProgress,
  company: Company = {},
): Promise<Scan> {
  let rows = 0;
  async function* open(how?: Opening) {
    let done = 0;
    for await (const chunk of file.open(how)) {
      onProgress({ stage: `Reading ${file.name}`, fraction: (done += chunk.length) / file.size, rows });
      yield chunk;
    }
  }
  return {
    ...(await scanFile({ ...file, open }, options, isWanted, { ...company, onRows: (count) => (rows = count) })),
    file,
  };
}

/** The files of one source, read as one table. Only the columns asked for are held; others are read on demand. */
export class SourceData {
  readonly name: string;
  readonly headers: string[];
  readonly rowCount: number;
  /** The columns that only the user has written in. */
  readonly addedHeaders: readonly string[] = [];
  readonly rereading = new Rereading();
  /** For each file, where each of the source's headers stands in it, or -1. */
  private places: number[][];
  private columns = new Map<string, Column>();
  private sampleTable = lazy((): Table => {
    const rows = this.scans.flatMap(({ sample }, file) => sample.map((row) => this.align(row, file)));
    const files = this.scans.map(({ file, sample }) => ({ name: file.name, rowCount: sample.length }));
    return { ...this.table, rowCount: rows.length, columns: columnsOfRows(this.headers, rows), files };
  });
  private loading: Promise<unknown> = Promise.resolve();

  static async read(
    files: ByteSource[],
    options: ReadOptions,
    isWanted: Wanted,
    onProgress: OnProgress,
    company: Company = {},
  ): Promise<SourceData> {
    const scans = [];
    for (const file of files) scans.push(await scanWatched(file, options, isWanted, onProgress, company));
    const data = new SourceData(scans, company.workers);
    if (data.rowCount > 0) return data;
    const found = scans[0].headers.length > 0 ? "has a header but no rows" : "has no rows";
    throw new GuessError(`${data.name} ${found}. Check that it was exported with its data.`);
  }

  /** Rows that are in no file. There may be none. */
  static ofRows(name: string, headers: string[], rows: string[][]): SourceData {
    const file = memorySource(name, new TextEncoder().encode(JSON.stringify([headers, ...rows])));
    const options: ReadOptions = { format: "json", headerRow: 1 };
    const table = { headers, numbers: shifted(indices(rows.length), 1), columns: columnsOfRows(headers, rows) };
    const report = { sheets: [], notices: [], problems: [], problemCount: 0 };
    return new SourceData([{ file, options, ...table, ...report, sample: rows, sampleStride: 1, textSize: file.size }]);
  }

  protected constructor(
    readonly scans: readonly Scan[],
    private workers?: Company["workers"],
  ) {
    this.name = listed(unique(scans.map(({ file }) => file.name.replace(/\/part-[^/]*$/, ""))), { most: 2 });
    this.rowCount = total(scans.map(({ numbers }) => numbers.length));
    // Files may order their columns differently, or write the headers in another case.
    const firsts = groupBy(scans[0].headers, fold);
    const spelled = scans.map(({ headers }) => {
      const own = new Set(headers);
      return headers.map((header) => firsts.get(fold(header))?.find((first) => !own.has(first)) ?? header);
    });
    this.headers = unique(spelled.flat());
    this.places = spelled.map((own) => {
      const places = groupBy(own.keys(), (at) => own[at]);
      return this.headers.map((header) => places.get(header)?.[0] ?? -1);
    });
    this.keep(scans);
  }

  get table(): Table {
    const decimalComma = this.scans[0].options.separator?.trim() === ";";
    const columns = this.headers.flatMap((header) => this.columns.get(header) ?? []);
    const files = this.scans.map(({ file, numbers }) => ({ name: file.name, rowCount: numbers.length }));
    return { name: this.name, rowCount: this.rowCount, columns, decimalComma, files };
  }

  /** Every column, on rows from all along the files. */
  get sample(): Table {
    return this.sampleTable();
  }

  /** The row that each row of the sample is. */
  get sampleRows(): number[] {
    let end = 0;
    return this.scans.flatMap(({ sample, sampleStride, numbers }) => {
      const first = (end += numbers.length) - numbers.length;
      return sample.map((_, at) => first + at * sampleStride);
    });
  }

  /** The sample as a source of its own, for a quick trial. */
  sampled(): Promise<SourceData> {
    const rows = [
      this.headers,
      ...this.scans.flatMap(({ sample }, file) => sample.map((row) => this.align(row, file))),
    ];
    const file = memorySource(this.name, new TextEncoder().encode(JSON.stringify(rows)));
    return SourceData.read(
      [file],
      { format: "json", headerRow: 1 },
      () => true,
      () => {},
    );
  }

  /** Makes sure that the table holds these columns, reading the files again for any that it lacks. */
  load(headers: readonly string[]): Promise<void> {
    const loaded = this.loading.then(async () => {
      const missing = new Set(headers.filter((header) => !this.columns.has(header)).map(fold));
      if (missing.size === 0) return;
      const scans = [];
      for (const scan of this.scans) {
        const { file, signal } = this.rereading.watch(scan.file);
        const scanning = scanFile(file, scan.options, (name) => missing.has(fold(name)), { workers: this.workers });
        scans.push(await scanning.finally(() => signal.throwIfAborted()));
      }
      this.keep(scans);
    });
    this.loading = loaded.catch(() => {});
    return loaded;
  }

  async listen(listener: Listener, onProgress: OnProgress): Promise<void> {
    for (const { file, options } of this.scans) await scanWatched(file, options, () => false, onProgress, { listener });
  }

  /** A row's place, counting the rows that the user has deleted. It stays the same when another row goes. */
  fileRow(row: number): number {
    return row;
  }

  /** Where a `fileRow` now stands, or the row after it if it was deleted. */
  placeOf(fileRow: number): number {
    return fileRow;
  }

  /** The file that a row came from, and its number there. */
  locate(row: number): { file: string; number: number } {
    let file = 0;
    for (; row >= this.scans[file].numbers.length; file++) row -= this.scans[file].numbers.length;
    return { file: this.scans[file].file.name, number: this.scans[file].numbers[row] };
  }

  /** Whole rows, read from the files as they are asked for. `rows` must rise. */
  async *stream(rows: ArrayLike<number> = indices(this.rowCount)): AsyncGenerator<string[][]> {
    let next = 0;
    let first = 0;
    for (const [file, scan] of this.scans.entries()) {
      for await (const batch of this.rowsOf(scan)) {
        const picked = [];
        while (rows[next] < first + batch.length) picked.push(this.align(batch[rows[next++] - first], file));
        first += batch.length;
        if (picked.length > 0) yield picked;
        if (next >= rows.length) return;
      }
    }
  }

  /** A few whole rows, for a page that will soon ask for others. `rows` must rise. */
  async fetch(rows: readonly number[]): Promise<string[][]> {
    if (total(this.scans.map(({ textSize }) => textSize)) < KEEP_WHOLE) {
      await this.load(this.headers);
      return rows.map((row) => this.headers.map((header) => cellAt(this.columns.get(header)!, row) as string));
    }
    const found = [];
    for await (const batch of this.stream(rows)) found.push(...batch);
    return found;
  }

  private async *rowsOf(scan: Scan): AsyncGenerator<string[][]> {
    const { file, signal } = this.rereading.watch(scan.file);
    try {
      yield* rowsOfScan({ ...scan, file });
    } finally {
      signal.throwIfAborted();
    }
  }

  private align(row: readonly string[], file: number): string[] {
    return this.places[file].map((at) => row[at] ?? "");
  }

  private keep(scans: readonly Scan[]): void {
    this.headers.forEach((name, at) => {
      const parts = scans.map((scan, file) =>
        scan.columns.find((column) => column.name === scan.headers[this.places[file][at]]),
      );
      if (parts.some((part, file) => !part && this.places[file][at] >= 0)) return;
      if (scans.length === 1) return void this.columns.set(name, parts[0]!);
      const builder = new ColumnBuilder(name, (cell) => cell);
      let rowCount = 0;
      parts.forEach((part, file) => {
        for (const code of part?.codes ?? []) builder.add(part!.cells[code] as string);
        builder.pad((rowCount += scans[file].numbers.length));
      });
      this.columns.set(name, builder.finish(rowCount));
    });
    for (const scan of scans) scan.columns = [];
  }
}
