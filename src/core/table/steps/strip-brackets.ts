import * as z from "zod";
import { bracketGroups } from "../../text/brackets";
import { defineStep, mapValues, trimmed } from "../step";

export const stripBrackets = defineStep({
  name: "stripBrackets",
  title: "Strip brackets",
  description: "Keeps what is inside: “(French) (German)” gives French and German.",
  options: z.object({}),
  run: ({ column }) => mapValues(column, (value) => trimmed(bracketGroups(value) ?? [value.replace(/[()[\]]/g, "")])),
});
