import { indices } from "../util/arrays";
import { cellAt, columnOf, valuesOf, type Cell, type Table } from "../model/table";

/** Looks up a column's values by row. Without a column name, every row has none. */
export function valuesByRow(table: Table, name: string | undefined): (row: number) => readonly string[] {
  const column = name === undefined ? undefined : columnOf(table, name);
  return (row) => (column ? valuesOf(cellAt(column, row)) : []);
}

/** A column with a cell of its own for each row. */
export const columnByRow = (cells: readonly Cell[]) => ({ codes: indices(cells.length), cells });
