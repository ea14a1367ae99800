import * as z from "zod";
import { asLabel } from "../../util/strings";
import { splitBrackets } from "../../text/brackets";
import { defineStep, mapValues, trimmed } from "../step";

export const dropRemarks = defineStep({
  name: "dropRemarks",
  title: "Drop bracketed remarks",
  description: "Removes brackets with what is in them: “Cézanne (from Aix)” gives Cézanne.",
  options: z.object({}),
  run: ({ column }) =>
    mapValues(column, (value) => trimmed([asLabel(splitBrackets(value).outside).replace(/ (?=[,;.])/g, "")])),
});
