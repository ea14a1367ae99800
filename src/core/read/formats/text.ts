import { LIMITS } from "../../base/limits";
import { LINE_END, tooLong, wholeText } from "../lines";
import type { Reader } from "../types";

export const TEXT_COLUMN = "Text";

/** Prose, as a row for each paragraph. Hard-wrapped lines are one paragraph; with no blank lines, each line is one. */
export const readText: Reader = (input, options) => ({
  options,
  async *batches() {
    const lines = (await wholeText(input)).split(LINE_END);
    const isBlank = lines.map((line) => line.trim() === "");
    const hasBlankLines = isBlank.slice(isBlank.indexOf(false), isBlank.lastIndexOf(false)).includes(true);
    const rows: string[][] = [];
    const numbers: number[] = [];
    lines.forEach((line, at) => {
      if (line.length > LIMITS.lineLength) throw tooLong(input.file.name, at + 1, "Break the text into paragraphs.");
      if (isBlank[at]) return;
      if (hasBlankLines && at > 0 && !isBlank[at - 1]) return void (rows.at(-1)![0] += `\n${line}`);
      rows.push([line]);
      numbers.push(at + 1);
    });
    yield { columns: [TEXT_COLUMN], rows, numbers };
  },
});
