import { asLabel } from "../util/strings";
import { cellText, columnOf, type Table } from "../model/table";

/** A function of a row that works once on each distinct cell of a column, or gives `fallback` if there is no column. */
export function byCell<T>(
  table: Table,
  name: string | undefined,
  fallback: T,
  convert: (text: string) => T,
): (row: number) => T {
  if (name === undefined) return () => fallback;
  const { codes, cells } = columnOf(table, name);
  const values = cells.map((cell) => asLabel(cellText(cell))).map((text) => (text === "" ? fallback : convert(text)));
  return (row) => values[codes[row]];
}
