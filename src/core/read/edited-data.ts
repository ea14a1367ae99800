import { indices } from "../util/arrays";
import type { OnProgress } from "../util/files";
import { lazy, memoised } from "../util/memo";
import type { Column, Table } from "../model/table";
import { resolveName } from "../util/suggest";
import type { Listener } from "./scan";
import { SourceData } from "./source-data";

/** The user's changes to a table. The rows that they add come after the file's. */
export interface TableChanges {
  /** For each header, the new text of some of the file's rows. */
  cells: ReadonlyMap<string, ReadonlyMap<number, string>>;
  added: readonly ReadonlyMap<string, string>[];
}

function changedColumn(column: Column, rowCount: number, texts: Iterable<readonly [number, string]>): Column {
  const cells = [...column.cells];
  const codes = new Uint32Array(rowCount);
  codes.set(column.codes);
  const codeOf = new Map<string, number>();
  for (const [row, text] of texts) {
    if (!codeOf.has(text)) codeOf.set(text, cells.includes(text) ? cells.indexOf(text) : cells.push(text) - 1);
    codes[row] = codeOf.get(text)!;
  }
  // A misspelling that no row has any longer must not be offered as a value.
  const isUsed = new Uint8Array(cells.length).fill(1, 0, 1);
  for (const code of codes) isUsed[code] = 1;
  let count = 0;
  const numbers = Uint32Array.from(isUsed, (used) => (used ? count++ : 0));
  return { ...column, codes: codes.map((code) => numbers[code]), cells: cells.filter((_, code) => isUsed[code]) };
}

/** A source as the user has corrected it. The source as read stays as it is, and is shared with other runs. */
export class EditedData extends SourceData {
  override readonly headers: string[];
  override readonly rowCount: number;
  override readonly addedHeaders: string[];
  private addedColumns;
  private changedSample = lazy((): Table => {
    const { sample } = this.original;
    const columns = [...sample.columns, ...this.emptyColumns(sample.rowCount)];
    return this.extended(
      sample,
      columns.map((column) => this.withChanges(column, sample.rowCount)),
    );
  });
  private changed = memoised((column: Column) =>
    this.withChanges(column, this.original.rowCount, this.changes.cells.get(column.name)),
  );

  constructor(
    readonly original: SourceData,
    private changes: TableChanges,
  ) {
    super(original.scans);
    const named = new Set(changes.added.flatMap((row) => [...row.keys()]));
    this.addedHeaders = [...named].filter((header) => !original.headers.includes(header));
    this.headers = [...original.headers, ...this.addedHeaders];
    this.rowCount = original.rowCount + changes.added.length;
    this.addedColumns = this.emptyColumns(original.rowCount);
  }

  override get table(): Table {
    const { table } = this.original;
    return this.extended(table, [...table.columns, ...this.addedColumns].map(this.changed));
  }

  override get sample(): Table {
    return this.changedSample();
  }

  override load(headers: readonly string[]): Promise<void> {
    return this.original.load(headers.filter((header) => !this.addedHeaders.includes(header)));
  }

  override async listen(listener: Listener, onProgress: OnProgress): Promise<void> {
    const at = this.headers.indexOf(resolveName(listener.header, this.headers) ?? "");
    const ear = listener.start(this.name);
    try {
      for await (const batch of this.stream()) {
        onProgress({ stage: `Reading ${this.name}` });
        for (const row of batch) ear.add(row[at] ?? "");
      }
    } finally {
      await ear.finish();
    }
  }

  override locate(row: number): { file: string; number: number } {
    const { original } = this;
    return row < original.rowCount
      ? original.locate(row)
      : { file: this.addedName, number: row - original.rowCount + 1 };
  }

  override async *stream(rows: ArrayLike<number> = indices(this.rowCount)): AsyncGenerator<string[][]> {
    const all = Array.from(rows);
    const own = all.filter((row) => row < this.original.rowCount);
    let next = 0;
    if (own.length > 0)
      for await (const batch of this.original.stream(own)) yield batch.map((cells) => this.rowAt(own[next++], cells));
    if (own.length < all.length) yield all.slice(own.length).map((row) => this.rowAt(row));
  }

  override async fetch(rows: readonly number[]): Promise<string[][]> {
    const own = rows.filter((row) => row < this.original.rowCount);
    const read = own.length > 0 ? await this.original.fetch(own) : [];
    return rows.map((row, at) => this.rowAt(row, read.at(at)));
  }

  private get addedName(): string {
    return `Added to ${this.name}`;
  }

  private rowAt(row: number, read: readonly string[] = []): string[] {
    const { cells, added } = this.changes;
    const own = row < this.original.rowCount ? undefined : added[row - this.original.rowCount];
    return this.headers.map((header, at) => own?.get(header) ?? cells.get(header)?.get(row) ?? read[at] ?? "");
  }

  private emptyColumns(rowCount: number): Column[] {
    return this.addedHeaders.map((name) => ({ name, codes: new Uint32Array(rowCount), cells: [""] }));
  }

  /** A column that has not changed stays the same object, so that its steps need not run again. */
  private withChanges(column: Column, rowCount: number, edited: Iterable<[number, string]> = []): Column {
    const added = this.changes.added.map((row, at) => [rowCount + at, row.get(column.name) ?? ""] as const);
    const texts = [...edited, ...added];
    return texts.length > 0 ? changedColumn(column, rowCount + added.length, texts) : column;
  }

  private extended(table: Table, columns: Column[]): Table {
    const { length } = this.changes.added;
    const files = length > 0 ? [...table.files!, { name: this.addedName, rowCount: length }] : table.files;
    return { ...table, columns, rowCount: table.rowCount + length, files };
  }
}
