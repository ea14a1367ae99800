// What the presets terms, names and documents have in common.
import { unusedName } from "../../util/strings";
import type { Source, Step } from "../../model/recipe";
import { findColumn, type Table } from "../../model/table";
import { nameOptions } from "../step-options";
import { chosenColumn, derivation, documentColumn, type Subject } from "./preset";
import { presetColumns, type PresetColumn } from "./profile";
import { namedDate, namesPeople } from "./roles";
import { isProse } from "./trios";

/** Cells with more words than this, on average, are too long to be one passage each. An abstract is not. */
const LONG_CELLS = 300;

export const hasProse = (sample: Table): boolean =>
  isProse(sample) || presetColumns(sample).some(({ meanWords }) => meanWords > 20);

/** The step that dates a table's documents. One with several dates, as arXiv's versions are, was written at the first. */
export function yearsOf(sample: Table, others: readonly PresetColumn[]) {
  const date = namedDate(others) ?? others.find(({ header, years }) => /\bdate\b/.test(header) && years > 0.6);
  return date && derivation(sample, "year", date.name, "Year", { pick: "earliest" });
}

/** The steps that part a column which gives nodes beside the text. */
export function splitting(column: PresetColumn): Step[] {
  if (namesPeople(column)) return [{ step: "names", from: column.name, ...nameOptions(column.values) }];
  return column.listMark ? [{ step: "split", from: column.name, separator: column.listMark }] : [];
}

/** The column to read, and the steps and dates that go with its passages. */
export function passagesOf(subject: Subject): Pick<Source, "steps"> & { text: string; yearColumn?: string } {
  const { sample } = subject;
  // A paper's references are longer than its abstract, and say less.
  const abstract = presetColumns(sample).find(({ header, filled }) => header === "abstract" && filled > 0.3);
  const text = chosenColumn(subject, "text") ?? abstract ?? documentColumn(subject);
  const from = text.name;
  const unused = (name: string) => unusedName(name, (each) => findColumn(sample, each) !== undefined);
  const file: Step = { step: "fileName", from, as: unused("File") };
  const partAs = unused("Part");
  if (isProse(sample))
    return { text: from, steps: [file, { step: "passages", from, partAs, headingAs: "Heading" }], yearColumn: partAs };

  const others = presetColumns(sample).filter((column) => column !== text);
  const years = yearsOf(sample, others);
  const steps = [
    ...(years ? [years] : []),
    ...((sample.files?.length ?? 1) > 1 ? [file] : []),
    ...(text.meanWords > LONG_CELLS ? [{ step: "passages", from, isRunningText: false, partAs }] : []),
  ];
  return { text: from, steps, ...(years && { yearColumn: years.as }) };
}
