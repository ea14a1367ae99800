import * as z from "zod";
import { columnOf, valuesOf } from "../../model/table";
import { combine } from "../combine";
import { columnOption, defineStep } from "../step";

export const fill = defineStep({
  name: "fill",
  title: "Fill the gaps",
  description: "Takes another column’s value wherever this one is empty.",
  options: z.object({
    fallback: columnOption("From the column"),
    inferred: z.boolean().default(true).meta({ title: "Mark what is filled in as inferred" }),
  }),
  run({ table, column }, options) {
    if (options.fallback === undefined) return column;
    const fallback = columnOf(table, options.fallback);
    const { codes, results } = combine(column, fallback, (own, other) =>
      valuesOf(column.cells[own]).length > 0
        ? { cell: column.cells[own], isInferred: column.inferred?.[own] ?? false }
        : { cell: fallback.cells[other], isInferred: options.inferred },
    );
    return { codes, cells: results.map(({ cell }) => cell), inferred: results.map(({ isInferred }) => isInferred) };
  },
});
