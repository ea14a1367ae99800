import { best, groupBy, unique } from "../../base/arrays";
import { LINE_END, wholeText } from "../lines";
import { createFlattener } from "../objects";
import type { Reader } from "../types";

interface Line {
  text: string;
  number: number;
  label?: string;
}

const LABEL = /^(\p{L}[\p{L}\d ._/()-]{0,39}?)\s*:(?!\/\/)\s*/u;

const linesIn = (text: string): Line[] =>
  text
    .replaceAll("\u00a0", " ")
    .split(LINE_END)
    .map((line, at) => ({ text: line.trim(), number: at + 1, label: LABEL.exec(line.trim())?.[1] }));

/** `size` lines to a record, or, for 0, the records that blank lines part. */
function recordsOf(lines: Line[], size: number): Line[][] {
  let record = 0;
  let count = 0;
  const numbered = lines.flatMap((line) => {
    if (line.text === "") record++;
    return line.text === "" ? [] : { line, record: size ? Math.floor(count++ / size) : record };
  });
  return Array.from(groupBy(numbered, (each) => each.record).values(), (group) => group.map(({ line }) => line));
}

/** The labels that start a line in every record, bar a last one that is cut short. */
function sharedLabels(records: Line[][]): string[] {
  const complete = records.length > 2 && records.at(-1)!.length < records[0].length ? records.slice(0, -1) : records;
  const labels = unique((complete[0] ?? []).flatMap(({ label }) => label ?? []));
  return labels.filter((label) => complete.every((record) => record.some((line) => line.label === label)));
}

/** How many lines make a record, 0 if blank lines part them, or undefined for text with no repeating `Label:`. */
export function guessRecordLines(text: string): number | undefined {
  const lines = linesIn(text);
  const fits = (size: number) => {
    const records = recordsOf(lines, size);
    const once = (label: string) => records.every((record) => record.filter((line) => line.label === label).length < 2);
    return records.length > 1 && records[0].length > 1 && sharedLabels(records).some(once);
  };
  if (fits(0)) return 0;
  const filled = lines.filter((line) => line.text !== "");
  const places = groupBy(filled.keys(), (at) => filled[at].label);
  places.delete(undefined);
  const [first, second] = best(places.values(), (each) => each.length) ?? [];
  return second - first > 1 && fits(second - first) ? second - first : undefined;
}

export const readRecords: Reader = async (input, options) => {
  const text = await wholeText(input);
  const recordLines = options.recordLines ?? guessRecordLines(text) ?? (/\n\s*\n\s*\S/.test(text) ? 0 : 1);
  const records = recordsOf(linesIn(text), recordLines);
  const labels = new Set(sharedLabels(records));
  const objects = records.map((record) => {
    const fields = new Map<string, string>();
    record.forEach(({ text, label }, at) => {
      if (label && labels.has(label) && !fields.has(label)) fields.set(label, text.replace(LABEL, ""));
      else fields.set(`Line ${at + 1}`, text);
    });
    return Object.fromEntries(fields);
  });
  const numbers = records.map(([first]) => first.number);
  const last = records.at(-1);
  const problems =
    last && last.length < recordLines
      ? [{ row: last[0].number, message: `starts a record of only ${last.length} of ${recordLines} lines` }]
      : [];
  return {
    options: { ...options, recordLines },
    batches: () => [{ ...createFlattener(input.file.name, options)(objects, numbers), problems }],
  };
};
