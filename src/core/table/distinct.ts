import type { Column, Table } from "../model/table";

/** Keeps the first of each set of rows that are equal in these columns. */
export function distinct(table: Table, columns: readonly Column[]): Table {
  const seen = new Set<string>();
  const kept = new Uint8Array(table.rowCount);
  for (let row = 0; row < table.rowCount; row++) {
    const before = seen.size;
    kept[row] = seen.add(columns.map(({ codes }) => codes[row]).join()).size - before;
  }
  return { ...table, kept };
}
