import { distance } from "fastest-levenshtein";
import { groupBy } from "../../util/arrays";
import { fold } from "../../util/strings";
import { checkColumnCount } from "../columns";
import { wholeText } from "../lines";
import { createFlattener } from "../objects";
import type { Reader, RowProblem } from "../types";
import { commonest, guessRecordLines, LABEL, linesIn, recordsOf, sharedLabels, type Line } from "./record-lines";

/** A line's value, if it starts with this label misspelt, or with another mark than a colon or none. */
function valueAfterDamaged(label: string, { text }: Line): string | undefined {
  const [start, written] = /^([^:：;=]{1,45})[:：;=]\s*/.exec(text) ?? [];
  if (start && distance(fold(written), fold(label)) <= Math.min(2, label.length / 4)) return text.slice(start.length);
  const gap = /^[\s.,–-]+/.exec(text.slice(label.length))?.[0];
  return gap && fold(text.slice(0, label.length)) === fold(label) ? text.slice(label.length + gap.length) : undefined;
}

/** `places` has each shared label's usual line. */
function fieldsOf(record: Line[], places: Map<string, number>, problems: RowProblem[]): Record<string, string> {
  const written = new Set(record.map(({ label }) => label));
  const lacking = new Set([...places.keys()].filter((label) => !written.has(label)));
  const fields = new Map<string, string>();
  record.forEach((line, at) => {
    const { text, label, number } = line;
    if (label && places.has(label) && !fields.has(label)) return void fields.set(label, text.replace(LABEL, ""));
    for (const wanted of lacking) {
      const value = valueAfterDamaged(wanted, line);
      if (value === undefined) continue;
      lacking.delete(wanted);
      problems.push({ row: number, message: `has a damaged label, which was read as "${wanted}:"` });
      return void fields.set(wanted, value);
    }
    fields.set(`Line ${at + 1}`, text);
  });
  for (const label of lacking) {
    const at = places.get(label)!;
    if (fields.has(`Line ${at + 1}`))
      problems.push({ row: record[at].number, message: `lacks the label "${label}:", and is kept in Line ${at + 1}` });
  }
  return Object.fromEntries(fields);
}

export const readRecords: Reader = async (input, options) => {
  const text = await wholeText(input);
  const lines = linesIn(text);
  const recordLines = options.recordLines ?? guessRecordLines(text) ?? (recordsOf(lines, 0).length > 1 ? 0 : 1);
  const records = recordsOf(lines, recordLines);
  const labels = sharedLabels(records, options.strictLabels ? 1 : undefined);
  checkColumnCount(input.file.name, labels.length);
  const labelled = groupBy(
    records.flatMap((record) => record.map(({ label }, at) => ({ label, at }))),
    ({ label }) => label,
  );
  const places = new Map(labels.map((label) => [label, commonest(labelled.get(label)!.map(({ at }) => at))!]));
  const problems: RowProblem[] = [];
  const objects = records.map((record) => {
    const { length, 0: first } = record;
    if (recordLines > 0 && length !== recordLines) {
      const size =
        length < recordLines ? `only ${length} of ${recordLines} lines` : `${length} lines, not ${recordLines}`;
      problems.push({ row: first.number, message: `starts a record of ${size}` });
    }
    return fieldsOf(record, places, problems);
  });
  const numbers = records.map(([first]) => first.number);
  return {
    options: { ...options, recordLines },
    batches: () => [{ ...createFlattener(input.file.name, options)(objects, numbers), problems }],
  };
};
