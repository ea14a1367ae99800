import { IntList } from "../util/arrays";
import { detached } from "../util/strings";
import type { Column } from "../model/table";

/** Collects a column row by row, cleaning each distinct cell once. Code 0 is the empty cell. */
export class ColumnBuilder {
  private codes = new IntList();
  private cells = [""];
  private known = new Map([["", 0]]);
  private lastRaw = "";
  private lastCode = 0;

  constructor(
    readonly name: string,
    private clean: (raw: string) => string,
  ) {}

  add(raw: string): void {
    // Sorted files repeat a cell many times over, and comparing is cheaper than hashing.
    if (raw !== this.lastRaw) {
      this.lastRaw = raw;
      this.lastCode = this.codeOf(raw);
    }
    this.codes.push(this.lastCode);
  }

  private codeOf(raw: string): number {
    return this.known.get(raw) ?? this.learn(detached(raw));
  }

  /** Fills the column with empty cells up to `rowCount`. */
  pad(rowCount: number): void {
    while (this.codes.length < rowCount) this.codes.push(0);
  }

  finish(rowCount: number): Column {
    this.pad(rowCount);
    return { name: this.name, codes: this.codes.toArray(), cells: this.cells };
  }

  private learn(raw: string): number {
    const cell = this.clean(raw);
    // If cleaning would change the cleaned cell again, it must not be cached as the result for equal raw text.
    const isSettled = cell !== raw && (cell[0] !== "'" || this.clean(cell) === cell);
    const code = (isSettled ? this.known.get(cell) : undefined) ?? this.cells.push(cell) - 1;
    this.known.set(raw, code);
    if (isSettled) this.known.set(cell, code);
    return code;
  }
}

/** A table's columns from rows that are already clean. */
export function columnsOfRows(names: readonly string[], rows: readonly (readonly string[])[]): Column[] {
  return names.map((name, at) => {
    const builder = new ColumnBuilder(name, (cell) => cell);
    for (const row of rows) builder.add(row[at] ?? "");
    return builder.finish(rows.length);
  });
}
