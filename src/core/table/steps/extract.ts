import * as z from "zod";
import { compilePattern } from "../pattern";
import { defineStep, mapValues, trimmed } from "../step";

export const extract = defineStep({
  name: "extract",
  title: "Extract by pattern",
  description: "Keeps the text that a regular expression finds, or its first bracketed group.",
  options: z.object({
    pattern: z.string().min(1).default("^[^,]+").meta({ title: "Pattern" }),
    all: z.boolean().default(false).meta({ title: "Every match, not only the first" }),
    ignoreCase: z.boolean().default(true).meta({ title: "Ignore case" }),
  }),
  run({ column }, { pattern, all, ignoreCase }) {
    const compiled = compilePattern(pattern, ignoreCase ? "gi" : "g");
    return mapValues(column, (value) => {
      const found = Array.from(
        value.matchAll(compiled),
        ([whole, ...groups]) => groups.find(Boolean) ?? (groups.length ? "" : whole),
      );
      return trimmed(found).slice(0, all ? undefined : 1);
    });
  },
});
