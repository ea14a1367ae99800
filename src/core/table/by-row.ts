import { indices } from "../util/arrays";
import { cellAt, columnOf, valuesOf, type Cell, type Table } from "../model/table";

/** A column's values in any row. With no name, there are none. */
export function valuesByRow(table: Table, name: string | undefined): (row: number) => readonly string[] {
  const column = name === undefined ? undefined : columnOf(table, name);
  return (row) => (column ? valuesOf(cellAt(column, row)) : []);
}

/** A column with a cell of its own for each row. */
export const columnByRow = (cells: readonly Cell[]) => ({ codes: indices(cells.length), cells });
