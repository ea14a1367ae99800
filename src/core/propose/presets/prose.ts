// What the presets terms, names and documents have in common.
import { unusedName } from "../../util/strings";
import type { Source, Step } from "../../model/recipe";
import { findColumn } from "../../model/table";
import { chosenColumn, derivation, documentColumn, type Subject } from "./preset";
import { presetColumns } from "./profile";
import { namedDate } from "./roles";
import { isProse } from "./trios";

/** Cells with more words than this, on average, are too long to be one passage each. An abstract is not. */
const LONG_CELLS = 300;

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
  const date = namedDate(others) ?? others.find(({ header, years }) => /\bdate\b/.test(header) && years > 0.6);
  // A document with several dates, as arXiv's versions are, was written at the first.
  const years = date && derivation(sample, "year", date.name, "Year", { pick: "earliest" });
  const steps = [
    ...(years ? [years] : []),
    ...((sample.files?.length ?? 1) > 1 ? [file] : []),
    ...(text.meanWords > LONG_CELLS ? [{ step: "passages", from, isRunningText: false, partAs }] : []),
  ];
  return { text: from, steps, ...(years && { yearColumn: years.as }) };
}
