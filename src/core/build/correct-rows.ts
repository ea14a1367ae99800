// The corrections that change a table: edited cells, and added and deleted rows. They are applied before any step.
import { indicesWhere } from "../util/arrays";
import { identityOf, type Cache } from "../util/cache";
import { CITED_SOURCE } from "../model/by-hand";
import { NOTE } from "../model/attribute";
import { isOfRows, isOfTable, rowWording } from "../model/corrections";
import type { Correction, RowCorrection } from "../model/recipe";
import type { Draft } from "../model/source-name";
import { columnOf } from "../model/table";
import { resolveName } from "../util/suggest";
import { EditedData } from "../read/edited-data";
import type { SourceData } from "../read/source-data";

type Cells = Record<string, string>;

/** What became of a correction: the row that it changed, added or deleted, as a `fileRow`, or why it no longer applies. */
export interface Outcome {
  source?: number;
  row?: number;
  lapse?: string;
  notice?: string;
}

/** An added row may have these, though its file has no such columns. */
export const OWN_HEADERS = [CITED_SOURCE, NOTE];

/** The rows that have all of these cells. The table must have their columns. */
export async function rowsWith(data: SourceData, cells: Cells): Promise<Uint32Array> {
  await data.load(Object.keys(cells).map((name) => resolveName(name, data.headers)!));
  const { table } = data;
  const tests = Object.entries(cells).map(([name, text]) => {
    const column = columnOf(table, name);
    return { codes: column.codes, passes: column.cells.map((cell) => cell === text) };
  });
  return indicesWhere(data.rowCount, (row) => tests.every(({ codes, passes }) => passes[codes[row]]));
}

/** Those of an added row's cells that the file has columns for. */
export const cellsInFile = (data: SourceData, cells: Cells): Cells =>
  Object.fromEntries(Object.entries(cells).filter(([name]) => resolveName(name, data.headers)));

async function outcomeOf(correction: RowCorrection, data: SourceData): Promise<Outcome> {
  const named =
    correction.do === "add"
      ? Object.keys(correction.cells).filter((name) => !OWN_HEADERS.includes(name))
      : [...(correction.do === "edit" ? [correction.column] : []), ...Object.keys(correction.where)];
  const lost = named.find((name) => !resolveName(name, data.headers));
  if (lost !== undefined) return { lapse: `${data.name} has no column "${lost}"` };
  if (correction.do === "add") {
    const cells = cellsInFile(data, correction.cells);
    const isRepeated = named.length > 0 && (await rowsWith(data, cells)).length > (correction.alike ?? 0);
    const notice = `The file now has a row like the one that you added (${rowWording(cells)}), and both are counted. If they are the same, take yours back under Corrections.`;
    return isRepeated ? { notice } : {};
  }
  const { where, among: [place, count] = [1, 1] } = correction;
  const rows = await rowsWith(data, where);
  if (rows.length === count && place <= count) return { row: rows[place - 1] };
  if (rows.length > 0) return { lapse: `the number of such rows in ${data.name} is now ${rows.length}, not ${count}` };
  if (correction.do === "delete") return { lapse: `${data.name} has no such row` };
  const { column, to } = correction;
  // The file's makers may have made the same correction.
  const isMended = Object.keys(where).length > 1 && (await rowsWith(data, { ...where, [column]: to })).length > 0;
  return { lapse: isMended ? `${data.name} says so itself` : `${data.name} has no such row, or the cell has changed` };
}

/** The tables with their corrections, and the outcome of each correction of rows under its place in the list. */
export async function correctRows(
  drafts: readonly Draft[],
  read: readonly SourceData[],
  corrections: readonly Correction[] = [],
  cache: Cache,
) {
  const outcomes = new Map<number, Outcome>();
  const own = [...corrections.entries()].filter((entry): entry is [number, RowCorrection] => isOfRows(entry[1]));
  for (const [at, { source }] of own) outcomes.set(at, { lapse: `there is no source "${source}"` });
  const data: SourceData[] = [];
  for (const [source, original] of read.entries()) {
    const cells = new Map<string, Map<number, string>>();
    const added: Map<string, string>[] = [];
    const deleted = new Set<number>();
    const applied: RowCorrection[] = [];
    const headerOf = (name: string) => resolveName(name, original.headers) ?? name;
    for (const [at, correction] of own) {
      if (!isOfTable(correction, drafts[source]) || !outcomes.get(at)!.lapse) continue;
      const outcome = { source, ...(await outcomeOf(correction, original)) };
      outcomes.set(at, outcome);
      if (outcome.lapse) continue;
      applied.push(correction);
      if (correction.do === "edit") {
        const header = headerOf(correction.column);
        cells.set(header, (cells.get(header) ?? new Map<number, string>()).set(outcome.row!, correction.to));
      } else if (correction.do === "delete") {
        deleted.add(outcome.row!);
      } else {
        outcome.row = original.rowCount + added.length;
        added.push(new Map(Object.entries(correction.cells).map(([name, text]) => [headerOf(name), text])));
      }
    }
    const edited = () => new EditedData(original, { cells, added, deleted });
    data.push(applied.length > 0 ? cache.keep(["edited", identityOf(original), applied], edited) : original);
  }
  return { data, outcomes };
}
