import { indices, indicesWhere } from "../util/arrays";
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
  deleted: ReadonlySet<number>;
}

type Texts = Iterable<readonly [row: number, text: string]>;

function changedColumn(column: Column, rowCount: number, texts: Texts, deleted: ReadonlySet<number>): Column {
  const cells = [...column.cells];
  let codes = new Uint32Array(rowCount);
  codes.set(column.codes);
  const codeOf = new Map<string, number>();
  for (const [row, text] of texts) {
    if (!codeOf.has(text)) codeOf.set(text, cells.includes(text) ? cells.indexOf(text) : cells.push(text) - 1);
    codes[row] = codeOf.get(text)!;
  }
  if (deleted.size > 0) codes = codes.filter((_, row) => !deleted.has(row));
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
  /** The `fileRow` of each row, where some have been deleted. */
  private fileRows?: Uint32Array;
  private changedSample = lazy((): Table => {
    const { sample } = this.original;
    const columns = [...sample.columns, ...this.emptyColumns(sample.rowCount)];
    const { sampleRows } = this.original;
    const deleted = new Set(indicesWhere(sampleRows.length, (at) => this.changes.deleted.has(sampleRows[at])));
    return this.extended(
      sample,
      columns.map((column) => this.withChanges(column, sample.rowCount, deleted)),
      deleted,
    );
  });
  private changed = memoised((column: Column) =>
    this.withChanges(column, this.original.rowCount, this.changes.deleted, this.changes.cells.get(column.name)),
  );

  constructor(
    readonly original: SourceData,
    private changes: TableChanges,
  ) {
    super(original.scans);
    const named = new Set(changes.added.flatMap((row) => [...row.keys()]));
    this.addedHeaders = [...named].filter((header) => !original.headers.includes(header));
    this.headers = [...original.headers, ...this.addedHeaders];
    const { added, deleted } = changes;
    this.rowCount = original.rowCount + added.length - deleted.size;
    if (deleted.size > 0) this.fileRows = indicesWhere(original.rowCount + added.length, (row) => !deleted.has(row));
    this.addedColumns = this.emptyColumns(original.rowCount);
  }

  override get table(): Table {
    const { table } = this.original;
    return this.extended(table, [...table.columns, ...this.addedColumns].map(this.changed), this.changes.deleted);
  }

  override get sample(): Table {
    return this.changedSample();
  }

  override get sampleRows(): number[] {
    return this.original.sampleRows.filter((row) => !this.changes.deleted.has(row)).map((row) => this.placeOf(row));
  }

  override fileRow(row: number): number {
    return this.fileRows?.[row] ?? row;
  }

  override placeOf(fileRow: number): number {
    let place = fileRow;
    for (const row of this.changes.deleted) if (row < fileRow) place--;
    return place;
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

  override locate(place: number): { file: string; number: number } {
    const [{ original }, row] = [this, this.fileRow(place)];
    return row < original.rowCount
      ? original.locate(row)
      : { file: this.addedName, number: row - original.rowCount + 1 };
  }

  override async *stream(rows: ArrayLike<number> = indices(this.rowCount)): AsyncGenerator<string[][]> {
    const all = Array.from(rows, (row) => this.fileRow(row));
    const own = all.filter((row) => row < this.original.rowCount);
    let next = 0;
    if (own.length > 0)
      for await (const batch of this.original.stream(own)) yield batch.map((cells) => this.rowAt(own[next++], cells));
    if (own.length < all.length) yield all.slice(own.length).map((row) => this.rowAt(row));
  }

  override async fetch(places: readonly number[]): Promise<string[][]> {
    const rows = places.map((row) => this.fileRow(row));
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
  private withChanges(column: Column, rowCount: number, deleted: ReadonlySet<number>, edited: Texts = []): Column {
    const added = this.changes.added.map((row, at) => [rowCount + at, row.get(column.name) ?? ""] as const);
    const texts = [...edited, ...added];
    return texts.length + deleted.size > 0 ? changedColumn(column, rowCount + added.length, texts, deleted) : column;
  }

  private extended(table: Table, columns: Column[], deleted: ReadonlySet<number>): Table {
    const { length } = this.changes.added;
    let end = 0;
    const files = table.files!.map(({ name, rowCount }) => {
      const first = (end += rowCount) - rowCount;
      return { name, rowCount: rowCount - [...deleted].filter((row) => first <= row && row < end).length };
    });
    if (length > 0) files.push({ name: this.addedName, rowCount: length });
    return { ...table, columns, rowCount: table.rowCount + length - deleted.size, files };
  }
}
