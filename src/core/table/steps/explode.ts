import * as z from "zod";
import { IntList } from "../../util/arrays";
import { columnOf, listEntries, type Cell, type Column, type Entry } from "../../model/table";
import { counted } from "../../util/wording";
import { columnsOption, defineStep } from "../step";

/** Collects a column's cells for the new rows. */
function collector({ name, cells, codes: oldCodes }: Column) {
  const lists = cells.map(listEntries);
  const known = new Map<string, number>();
  const codes = new IntList();
  const add = (entry: Entry | Cell) => {
    const text = typeof entry === "string" ? entry.trim() : JSON.stringify(entry);
    codes.push(known.get(text) ?? known.set(text, known.size).get(text)!);
  };
  return {
    lengthAt: (row: number) => lists[oldCodes[row]]?.length ?? 0,
    /** With no `item`, or in a cell that is no list, the whole cell. */
    take: (row: number, item?: number) =>
      add((item === undefined ? undefined : lists[oldCodes[row]]?.[item]) ?? cells[oldCodes[row]]),
    finish: (): Column => ({ name, codes: codes.toArray(), cells: [...known.keys()] }),
  };
}

export const explode = defineStep({
  name: "explode",
  title: "Make a row of each item",
  description: "Makes a row of each item of a list, with the items at the same place in other lists.",
  options: z.object({ with: columnsOption("Lists that run in step with it") }),
  changesRows: true,
  run({ table, column, notice }, options) {
    const columns = [column, ...options.with.map((name) => columnOf(table, name))].map(collector);
    const origins = new IntList();
    let uneven = 0;
    for (let row = 0; row < table.rowCount; row++) {
      const lengths = columns.map(({ lengthAt }) => lengthAt(row)).filter(Boolean);
      const isEven = lengths.every((length) => length === lengths[0]);
      if (!isEven && table.kept?.[row] !== 0) uneven++;
      for (let item = 0; item < (isEven ? (lengths.at(0) ?? 1) : 1); item++) {
        origins.push(row);
        for (const { take } of columns) take(row, isEven ? item : undefined);
      }
    }
    if (uneven > 0)
      notice(
        `In ${counted(uneven, "row")}, ${column.name} and the lists beside it differ in length, so their items are not matched one to one.`,
      );
    const [{ codes, cells }, ...others] = columns.map(({ finish }) => finish());
    return { codes, cells, others, origins: origins.toArray() };
  },
});
