import * as z from "zod";
import { fold } from "../../base/strings";
import { defineStep, mapValues, trimmed } from "../step";

export const lookup = defineStep({
  name: "lookup",
  title: "Look up",
  description: "Swaps values for others from a table of your own, whatever their case and accents.",
  options: z.object({
    table: z
      .array(z.tuple([z.string(), z.string()]))
      .default([])
      .meta({ title: "Table" }),
    others: z.enum(["keep", "empty"]).default("keep").meta({ title: "Values that are not in the table" }),
  }),
  run({ column }, { table, others }) {
    const known = new Map(table.map(([from, to]) => [fold(from.trim()), to]));
    return mapValues(column, (value) => trimmed([known.get(fold(value)) ?? (others === "keep" ? value : "")]));
  },
});
