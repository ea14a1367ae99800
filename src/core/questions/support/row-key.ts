// What a row is known by in a newer file, where it may stand anywhere.
import { cellCounts, type Column } from "../../model/table";
import { rowsWith } from "../../build/correct-rows";
import type { SourceData } from "../../read/source-data";

const LONGEST_CELL = 200;
const OTHER_CELLS = { least: 2, most: 6 };

/** A column that only counts the rows may count them anew in the next file. */
const isCounter = ({ codes, cells }: Column) =>
  codes.length > 2 && codes.every((code, row) => Number(cells[code]) === Number(cells[codes[0]]) + row);

/**
 * The cell under `edited` as the file has it, and a few more that tell its row from the others, the rarest first.
 * A row to delete is often a double, and its number would take the wrong one once the file has lost the other.
 */
export async function keyOfRow(data: SourceData, row: number, edited?: string) {
  const [cells] = await data.fetch([row]);
  const textOf = (name: string) => cells[data.headers.indexOf(name)];
  const usable = data.table.columns
    .filter((column) => textOf(column.name).length <= LONGEST_CELL && (edited !== undefined || !isCounter(column)))
    .map((column) => ({
      name: column.name,
      isLast: isCounter(column) || textOf(column.name) === "",
      count: cellCounts(column)[column.codes[row]],
    }))
    .sort((a, b) => Number(a.isLast) - Number(b.isLast) || a.count - b.count);
  const header = edited ?? usable.at(0)?.name ?? data.headers[0];
  const others = usable.filter(({ name }) => name !== header);
  let where: Record<string, string> = {};
  const withOwn = (given: typeof where) => ({ ...given, [header]: textOf(header) });
  let rows = await rowsWith(data, withOwn(where));
  for (const { name, isLast } of others) {
    const count = Object.keys(where).length;
    const isEnough = count >= (isLast ? 1 : OTHER_CELLS.least);
    if ((isEnough && rows.length === 1) || count === OTHER_CELLS.most) break;
    const fewer = await rowsWith(data, withOwn({ ...where, [name]: textOf(name) }));
    if (isEnough && fewer.length === rows.length) continue;
    [where, rows] = [{ ...where, [name]: textOf(name) }, fewer];
  }
  const among: [number, number] = [rows.indexOf(row) + 1, rows.length];
  // In the file's order, the cells read as the row does.
  const ordered = Object.entries(withOwn(where)).sort(([a], [b]) => data.headers.indexOf(a) - data.headers.indexOf(b));
  return { where: Object.fromEntries(ordered), ...(rows.length > 1 && { among }) };
}
