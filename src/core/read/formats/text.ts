import { LIMITS } from "../../util/limits";
import { LINE_END, tooLong, wholeText } from "../lines";
import type { ReadOptions } from "../../model/recipe";
import type { OpenTable, Reader } from "../types";

export const TEXT_COLUMN = "Text";

const isBlank = (line: string) => line.trim() === "";

/** Whether there is a blank line between the first and last words. */
export const hasBlankLines = (lines: readonly string[]): boolean =>
  lines
    .slice(
      lines.findIndex((line) => !isBlank(line)),
      lines.findLastIndex((line) => !isBlank(line)),
    )
    .some(isBlank);

/** Hard-wrapped lines are one paragraph; in a text with no blank lines, each line is one. */
export function paragraphsOf(file: string, text: string, isWrapped?: boolean) {
  const lines = text.split(LINE_END);
  const joinsLines = isWrapped ?? hasBlankLines(lines);
  const rows: string[][] = [];
  const numbers: number[] = [];
  lines.forEach((line, at) => {
    if (line.length > LIMITS.lineLength) throw tooLong(file, at + 1, "Break the text into paragraphs.");
    if (isBlank(line)) return;
    if (joinsLines && at > 0 && !isBlank(lines[at - 1])) return void (rows.at(-1)![0] += `\n${line}`);
    rows.push([line]);
    numbers.push(at + 1);
  });
  return { columns: [TEXT_COLUMN], rows, numbers };
}

/** Prose, as a row for each paragraph. */
export const readText: Reader = (input, options) => ({
  options,
  async *batches() {
    yield paragraphsOf(input.file.name, await wholeText(input));
  },
});

/** For a document that says where its paragraphs end. */
export function proseTable(paragraphs: readonly string[], options: ReadOptions): OpenTable {
  const rows = paragraphs.filter((text) => !isBlank(text)).map((text) => [text]);
  return { options, batches: () => [{ columns: [TEXT_COLUMN], rows, numbers: rows.map((_, at) => at + 1) }] };
}
