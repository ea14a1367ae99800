import * as z from "zod";
import { escapePattern } from "../../util/strings";
import { compilePattern } from "../pattern";
import { defineStep, mapValues, trimmed } from "../step";

export const replace = defineStep({
  name: "replace",
  title: "Replace",
  description: "Replaces some text wherever it occurs in a cell.",
  options: z.object({
    find: z.string().default("").meta({ title: "Find" }),
    with: z.string().default("").meta({ title: "Replace with" }),
    isPattern: z
      .boolean()
      .default(false)
      .meta({ title: "Find by regular expression", description: "$1 then stands for the first group." }),
    ignoreCase: z.boolean().default(false).meta({ title: "Ignore case" }),
  }),
  run({ column }, { find, with: replacement, isPattern, ignoreCase }) {
    if (find === "") return column;
    const pattern = compilePattern(isPattern ? find : escapePattern(find), ignoreCase ? "gi" : "g");
    const template = isPattern ? replacement : replacement.replaceAll("$", "$$$$");
    return mapValues(column, (value) => trimmed([value.replace(pattern, template)]));
  },
});
