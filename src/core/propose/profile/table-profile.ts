import { unique } from "../../util/arrays";
import { lazy, memoised } from "../../util/memo";
import type { FormatName } from "../../model/formats";
import type { Step } from "../../model/recipe";
import { tableName, type Draft } from "../../model/source-name";
import { unusedName } from "../../util/strings";
import { columnNames, columnOf, findColumn, type Table } from "../../model/table";
import type { DeclaredKey } from "../../read/types";
import { lineageOf } from "../../table/lineage";
import { applyStep } from "../../table/apply";
import { profileColumn, type ColumnProfile } from "./column-profile";

/** A table that is up for a proposal. */
export interface TableSample {
  draft: Draft;
  /** Every column, on rows from all along the file. */
  sample: Table;
  rowCount: number;
  /** Every row, of all columns where the table is small, and else of those that may be keys. */
  whole: Table;
  /** Its own format says what its nodes and edges are. */
  isGraph: boolean;
  format?: FormatName;
  isOneOfSeveral?: boolean;
  /** A database's own foreign keys. */
  keys?: DeclaredKey[];
}

export interface TableProfile extends TableSample {
  name: string;
  /** What `columns` were judged on: the whole table if it is at hand, else the sample. */
  judged: Table;
  columns: () => ColumnProfile[];
  /** A column on every row, where those are at hand. Keys cannot be matched on two samples. */
  inFull(column: ColumnProfile): ColumnProfile;
}

export const profileTable = memoised((tableSample: TableSample): TableProfile => {
  const { draft, sample, whole } = tableSample;
  const judged = whole.columns.length === sample.columns.length ? whole : sample;
  const full = new Map<string, ColumnProfile>();
  return {
    ...tableSample,
    name: tableName(draft),
    judged,
    columns: lazy(() => judged.columns.map((column, at) => profileColumn(column, at / judged.columns.length))),
    inFull(column) {
      const held = judged === whole ? undefined : findColumn(whole, column.name);
      if (held && !full.has(column.name)) full.set(column.name, profileColumn(held, column.place));
      return full.get(column.name) ?? column;
    },
  };
});

export const freeName = ({ sample }: TableSample, wanted: string): string =>
  unusedName(wanted, (name) => findColumn(sample, name) !== undefined);

/** The profile of a column that these steps would make. */
export function madeColumn(
  { judged }: TableProfile,
  steps: Step[],
  place: number,
  lists?: "guess lists",
): ColumnProfile {
  const made = steps.reduce((table, step) => applyStep(table, step), judged);
  return { ...profileColumn(columnOf(made, steps.at(-1)!.as!), place, lists ? undefined : "whole"), madeBy: steps };
}

/** The table as these steps leave it. Its columns keep their order, and new ones come last. */
export function afterSteps(table: TableProfile, steps: readonly Step[], beside?: readonly Table[]): TableProfile {
  if (steps.length === 0) return table;
  const run = memoised((before: Table): Table => {
    const made = steps.reduce<Table>((each, step) => applyStep(each, step), { ...before, beside });
    return { ...made, columns: unique([before, made].flatMap(columnNames)).map((name) => columnOf(made, name)) };
  });
  const whole = run(table.judged);
  const rowCount = Math.round((table.rowCount * whole.rowCount) / table.judged.rowCount);
  return profileTable({ ...table, sample: run(table.sample), whole, rowCount });
}

/** The file's own columns that a column stands for. */
export const headersOf = ({ name, madeBy }: ColumnProfile): string[] =>
  madeBy ? lineageOf(madeBy, name).headers : [name];
