import { best, flatMapped } from "../../util/arrays";
import type { Source, Step } from "../../model/recipe";
import { unusedName } from "../../util/strings";
import { columnNames, columnOf, findColumn, valuesOf, type Table } from "../../model/table";
import { spread } from "../profile/column-profile";
import { wordsOf } from "../profile/lexicon";
import { nameOptions, wordOptions, yearOptions } from "../step-options";
import { allPresetColumns, type PresetColumn } from "./profile";

export type Settings = Partial<Record<string, string>>;

export interface Subject {
  /** Every column, on some of the rows. */
  sample: Table;
  /** The file's name less its extensions. */
  name: string;
  /** The user's choices among the preset's `settings`. */
  settings: Settings;
}

/** The interface makes a form of these. */
export interface PresetSetting {
  title: string;
  /** One column, several parted by commas, or one of some words, of which the first is the default. */
  takes: "column" | "columns" | string[];
}

export type Proposal = Pick<Source, "steps" | "model">;

/** A way to make a graph of a table. It only proposes: the recipe that results stands alone. */
export interface Preset {
  name: string;
  title: string;
  settings: Record<string, PresetSetting>;
  /** 0 if it makes no sense for the table. The preset that fits best is proposed. */
  fit(subject: Subject): number;
  propose(subject: Subject): Proposal;
}

/** The column that a setting names, if the user gave it. */
export function chosenColumn({ sample, settings }: Subject, setting: string): PresetColumn | undefined {
  const name = settings[setting];
  return name === undefined ? undefined : profileNamed(sample, name);
}

export function profileNamed(sample: Table, wanted: string): PresetColumn {
  const { name } = columnOf(sample, wanted.trim());
  return allPresetColumns(sample).find((column) => column.name === name)!;
}

/** So many of a column's distinct cells show how it is written. */
const JUDGED = 2000;

function calledFor(sample: Table, step: string, from: string, options: object): object {
  const values = flatMapped(spread(findColumn(sample, from)?.cells ?? [], JUDGED), valuesOf);
  if (step === "year") return yearOptions(wordsOf(from), values);
  if (step === "words") return wordOptions(values);
  // Brackets count the people better than their names do.
  const isCounted = "countFrom" in options || "commas" in options;
  return (step === "names" || step === "people") && !isCounted ? nameOptions(values) : {};
}

/** A step whose result is called `wanted`, unless that would hide another of the table's columns. */
export function derivation(
  sample: Table,
  step: string,
  from: string,
  wanted: string,
  options: object = {},
): Step & { as: string } {
  const isTaken = (name: string) => name !== from && columnNames(sample).includes(name);
  return { step, from, as: unusedName(wanted, isTaken), ...options, ...calledFor(sample, step, from, options) };
}

/** The column with the most text in all, unless the user chose another. */
export const documentColumn = (subject: Subject): PresetColumn =>
  chosenColumn(subject, "text") ??
  best(allPresetColumns(subject.sample), ({ meanWords, filled }) => meanWords * filled)!;
