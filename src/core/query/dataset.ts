import type { Graph } from "../model/graph";
import type { Model, Step, ValueJoin } from "../model/recipe";
import type { Column, Table } from "../model/table";
import type { Edit } from "../graph/correct";
import type { Documents } from "../graph/documents";
import type { Mentions } from "../graph/mentions";

export interface DatasetPart {
  /** Its source's name. */
  name: string;
  /** The table after its steps have run. */
  table: Table;
  /** The columns as read, before any step. */
  source: {
    readonly table: Table;
    readonly headers: readonly string[];
    /** The columns that only the user has written in. */
    readonly addedHeaders?: readonly string[];
    readonly sample: Table;
    readonly sampleRows: readonly number[];
    load(headers: readonly string[]): Promise<void>;
  };
  /** A column as read, with the user's joins of values, which `table` has already. */
  joined: (column: Column) => Column;
  joinedValues?: readonly ValueJoin[];
  /** The names of the headers that are a format's tags. */
  titles: ReadonlyMap<string, string>;
  steps: readonly Step[];
  model: Model;
  isByHand?: boolean;
  /** The graph's number for this part's first row. */
  firstRow: number;
}

/** A graph with the tables that it was built from. */
export interface Dataset {
  graph: Graph;
  parts: readonly DatasetPart[];
  rowCount: number;
  mentions: readonly Mentions[];
  edits: readonly Edit[];
  /** For each part whose nodes are documents, their terms. */
  documents?: readonly (Documents | undefined)[];
}

/** What the page and a figure call a column. */
export const columnTitle = ({ parts }: Pick<Dataset, "parts">, name: string): string =>
  parts.find(({ titles }) => titles.has(name))?.titles.get(name) ?? name;

/** Takes out of a mask the rows by hand that only add a node. They are no letters or gifts, and lack no date. */
export function withoutNodeRows({ parts, graph }: Dataset, mask: Uint8Array): Uint8Array {
  const hand = parts.find(({ isByHand }) => isByHand);
  if (!hand) return mask;
  const [left, { starts }] = [mask.slice(), graph.evidence.rowEdges];
  for (let row = hand.firstRow; row < hand.firstRow + hand.table.rowCount; row++)
    if (starts[row] === starts[row + 1]) left[row] = 0;
  return left;
}

/** The part that a row of the graph belongs to. */
export const partOf = ({ parts }: Dataset, row: number): DatasetPart =>
  parts.findLast(({ firstRow }) => firstRow <= row)!;
