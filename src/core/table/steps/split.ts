import * as z from "zod";
import { defineStep, mapValues, trimmed } from "../step";

export const split = defineStep({
  name: "split",
  title: "Split",
  description: "Makes several values of a cell, at each separator.",
  options: z.object({ separator: z.string().min(1).default(",").meta({ title: "Separator" }) }),
  run: ({ column }, { separator }) => mapValues(column, (value) => trimmed(value.split(separator))),
});
