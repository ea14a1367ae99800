import { InputError } from "../util/errors";
import { LIMITS, MB } from "../util/limits";
import { formatNumber } from "../util/wording";
import { checkUnstreamedSize, gather } from "./bytes";
import type { Input } from "./types";

export const LINE_END = /\r\n?|\n/;

export const tooLong = (file: string, row: number, advice: string): InputError =>
  new InputError(
    `${file}, row ${formatNumber(row)}: a cell or line is over ${LIMITS.lineLength / MB} MB, which is the limit. ${advice}`,
  );

/** A text's lines, some at a time. */
export async function* linesOf(input: Pick<Input, "file" | "text">): AsyncGenerator<string[]> {
  let rest = "";
  let count = 0;
  let endedInReturn = false;
  for await (const piece of input.text()) {
    if (piece === "") continue;
    const chunk: string = endedInReturn && piece.startsWith("\n") ? piece.slice(1) : piece;
    endedInReturn = piece.endsWith("\r");
    const lines = chunk.includes("\r") ? chunk.split(LINE_END) : chunk.split("\n");
    lines[0] = rest + lines[0];
    if (lines[0].length > LIMITS.lineLength)
      throw tooLong(input.file.name, count + 1, "Put each record on a line of its own.");
    rest = lines.pop()!;
    count += lines.length;
    yield lines;
  }
  if (rest !== "") yield [rest];
}

export const wholeText = async (input: Input): Promise<string> => (await gather(input.file, input.text())).join("");

/** Each line that is not blank, trimmed, with its number. */
export async function eachLine(input: Input, visit: (line: string, number: number) => void): Promise<void> {
  let number = 0;
  checkUnstreamedSize(input.file.name, input.file.size);
  for await (const lines of linesOf(input))
    for (const line of lines) {
      number++;
      if (line.trim() !== "") visit(line.trim(), number);
    }
}

const LINES_JUDGED = 400;

/** The first whole lines that are not blank, trimmed. */
export function firstLines({ head, isWhole }: Input): string[] {
  const lines = head.split(LINE_END, LINES_JUDGED).slice(0, isWhole ? undefined : -1);
  return lines.map((line) => line.trim()).filter(Boolean);
}
