import * as z from "zod";
import { sourcePlace } from "./support/options";
import { definePanel } from "./define";

/** Where in the table a file's row lies, or the row after it if it was left out. */
export const placeOfRow = definePanel({
  name: "placeOfRow",
  options: {
    source: sourcePlace,
    file: z.string().describe("the file's name"),
    number: z.int().min(0).describe("the row's number in that file"),
  },
  answer({ built }, _, { source, file, number }) {
    const { scans } = built.data[source];
    const at = scans.findIndex((scan) => scan.file.name === file);
    const before = scans.slice(0, at).reduce((sum, { numbers }) => sum + numbers.length, 0);
    return built.data[source].placeOf(before + scans[at].numbers.filter((other) => other < number).length);
  },
});
