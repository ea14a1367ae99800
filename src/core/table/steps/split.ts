import * as z from "zod";
import { splitOutsideBrackets } from "../../text/brackets";
import { defineStep, mapValues, trimmed } from "../step";

export const split = defineStep({
  name: "split",
  title: "Split",
  description: "Splits a cell into several values at each separator.",
  options: z.object({
    separator: z.string().min(1).default(",").meta({ title: "Separator" }),
    keepsBrackets: z.boolean().default(false).meta({ title: "Not inside brackets" }),
  }),
  run: ({ column }, { separator, keepsBrackets }) =>
    mapValues(column, (value) =>
      keepsBrackets ? splitOutsideBrackets(value, [separator]) : trimmed(value.split(separator)),
    ),
});
