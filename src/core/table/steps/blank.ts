import * as z from "zod";
import { cellCounts, valuesOf } from "../../model/table";
import { counted, listed } from "../../util/wording";
import { isPlaceholder } from "../../text/placeholders";
import { defineStep, mapValues } from "../step";

export const blank = defineStep({
  name: "blank",
  title: "Empty the placeholders",
  description: "Treats NA, NULL, -1, “unknown” and similar values, in the usual languages, as empty.",
  options: z.object({
    more: z.array(z.string()).default([]).meta({ title: "More placeholders" }),
    keep: z.array(z.string()).default([]).meta({ title: "Values to keep anyway" }),
  }),
  run({ table, column, notice }, { more, keep }) {
    const isEmpty = (value: string) => more.includes(value) || (isPlaceholder(value) && !keep.includes(value));
    const met = new Set<string>();
    let rows = 0;
    cellCounts(column, table.kept).forEach((count, code) => {
      const found = count > 0 ? valuesOf(column.cells[code]).filter(isEmpty) : [];
      for (const value of found) met.add(`"${value}"`);
      if (found.length > 0) rows += count;
    });
    if (rows > 0)
      notice(
        `Placeholders in ${column.name} count as empty in ${counted(rows, "row")}: ${listed([...met], { most: 3 })}.`,
      );
    return mapValues(column, (value) => (isEmpty(value) ? [] : [value]));
  },
});
