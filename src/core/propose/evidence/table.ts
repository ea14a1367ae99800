import { lazy, memoised } from "../../util/memo";
import type { FormatName } from "../../model/formats";
import type { Step } from "../../model/recipe";
import { tableName, type Draft } from "../../model/source-name";
import { unusedName } from "../../util/strings";
import { columnOf, findColumn, type Table } from "../../model/table";
import type { DeclaredKey } from "../../read/types";
import { applyStep } from "../../table/apply";
import { evidenceOf, type Evidence } from "./column";

/** A table that is up for a proposal. */
export interface Sighting {
  draft: Draft;
  /** Every column, on rows from all along the file. */
  sample: Table;
  rowCount: number;
  /** Every row, of all columns where the table is small, and else of those that may be keys. */
  whole: Table;
  /** Its own format says what its nodes and edges are. */
  isGraph: boolean;
  format?: FormatName;
  /** A database's own foreign keys. */
  keys?: DeclaredKey[];
}

export interface TableEvidence extends Sighting {
  name: string;
  /** What `columns` were judged on: the whole table if it is at hand, else the sample. */
  judged: Table;
  columns: () => Evidence[];
  /** A column on every row, where those are at hand. Keys cannot be matched on two samples. */
  inFull(column: Evidence): Evidence;
}

export const tableEvidence = memoised((sighting: Sighting): TableEvidence => {
  const { draft, sample, whole } = sighting;
  const judged = whole.columns.length === sample.columns.length ? whole : sample;
  const full = new Map<string, Evidence>();
  return {
    ...sighting,
    name: tableName(draft),
    judged,
    columns: lazy(() => judged.columns.map((column, at) => evidenceOf(column, at / judged.columns.length))),
    inFull(column) {
      const held = judged === whole ? undefined : findColumn(whole, column.name);
      if (held && !full.has(column.name)) full.set(column.name, evidenceOf(held, column.place));
      return full.get(column.name) ?? column;
    },
  };
});

export const freeName = ({ sample }: Sighting, wanted: string): string =>
  unusedName(wanted, (name) => findColumn(sample, name) !== undefined);

/** The evidence of a column that these steps would make. */
export function madeColumn({ judged }: TableEvidence, steps: Step[], place: number): Evidence {
  const made = steps.reduce((table, step) => applyStep(table, step), judged);
  return { ...evidenceOf(columnOf(made, steps.at(-1)!.as!), place, "whole"), madeBy: steps };
}
