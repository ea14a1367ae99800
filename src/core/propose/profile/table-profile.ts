import { lazy, memoised } from "../../util/memo";
import type { FormatName } from "../../model/formats";
import type { Step } from "../../model/recipe";
import { tableName, type Draft } from "../../model/source-name";
import { unusedName } from "../../util/strings";
import { columnOf, findColumn, type Table } from "../../model/table";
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
export function madeColumn({ judged }: TableProfile, steps: Step[], place: number, lists?: "guess lists"): ColumnProfile {
  const made = steps.reduce((table, step) => applyStep(table, step), judged);
  return { ...profileColumn(columnOf(made, steps.at(-1)!.as!), place, lists ? undefined : "whole"), madeBy: steps };
}

/** The file's own columns that a column stands for. */
export const headersOf = ({ name, madeBy }: ColumnProfile): string[] => (madeBy ? lineageOf(madeBy, name).headers : [name]);
