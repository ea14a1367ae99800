// Rows with as many cells as they have things to name: a node and then its neighbours, or a basket of items.
import { share } from "../../util/arrays";
import type { Step } from "../../model/recipe";
import { UNTYPED } from "../../graph/merge/merge";
import { holdsPeople, isUnique, type ColumnProfile } from "../profile/column-profile";
import { seriesOf } from "../profile/paired-headers";
import { agreement, contained, overlap } from "../profile/pairs";
import { freeName, type TableProfile } from "../profile/table-profile";
import { CONNECTED, isUnnamed as isUnnamedHeader, sharedType } from "../naming";
import { SURE, type Candidate } from "../connect/part";
import { typeFor } from "../connect/type-names";

/** A few rows may skip a cell. */
const STRAY_GAPS = 0.03;
/** Further along, few rows are left to judge by. */
const TELLING_PLACES = 8;

const isUnnamed = ({ name }: ColumnProfile) => isUnnamedHeader(name);

const areAlike = (columns: readonly ColumnProfile[]) =>
  columns.every((column) => isUnnamed(column) || (seriesOf(column.words) ?? NaN) === seriesOf(columns[0].words));

function asOneList(columns: readonly ColumnProfile[], as: string): Step[] {
  const [from, ...others] = columns.map(({ name }) => name);
  const blanks = columns.some(({ blanking }) => blanking) ? [{ step: "blank", from: as }] : [];
  return [{ step: "joinColumns", from, as, with: others, into: "a list" }, ...blanks];
}

function adjacencyList(table: TableProfile, first: ColumnProfile, rest: readonly ColumnProfile[]): Candidate[] {
  // A sample holds only so many of the rows that are named.
  const least = (0.3 * table.judged.rowCount) / table.rowCount;
  const named = share(rest, (column) => contained(column, first) > least && agreement(column, first) < 0.3);
  const isOneKind = named === 1 || (named >= 0.5 && areAlike(rest));
  if (!isOneKind && !(rest.every(isUnnamed) && rest.length > 3)) return [];
  const to = freeName(table, "Neighbours");
  const type = isUnnamed(first) ? UNTYPED : typeFor([first], table);
  const nodes = [
    { column: first.name, type },
    { column: to, type: isOneKind ? type : "Item" },
  ];
  return [
    {
      preset: "adjacency",
      score: SURE,
      why: `Rows differ in length${isOneKind ? `, and their later cells are names from ${first.name}` : ""}.`,
      steps: asOneList(rest, to),
      model: { nodes, edges: [{ from: first.name, to, relation: CONNECTED, directed: isOneKind }] },
    },
  ];
}

function baskets(table: TableProfile, columns: readonly ColumnProfile[]): Candidate[] {
  if (!areAlike(columns) || share(columns.slice(1, TELLING_PLACES), (other) => overlap(columns[0], other) > 0.25) < 0.6)
    return [];
  const column = freeName(table, "Items");
  const type = !columns.every(isUnnamed)
    ? sharedType(columns.map(({ name }) => name))
    : holdsPeople(columns[0])
      ? "Person"
      : "Item";
  return [
    {
      preset: "company",
      score: SURE,
      why: "Rows differ in length, and any value may stand in any place.",
      steps: asOneList(columns, column),
      model: {
        nodes: [{ column, type }],
        edges: [{ from: column, to: column, relation: "appears with", directed: false }],
      },
    },
  ];
}

export const raggedRows = (table: TableProfile): Candidate[] => {
  const columns = table.columns().map((column) => column.unsplit());
  const [first, ...rest] = columns;
  const thinsOut = rest.every(({ filled }, at) => at === 0 || filled <= rest[at - 1].filled + STRAY_GAPS);
  if (rest.length < 2 || !thinsOut || rest.at(-1)!.filled === rest[0].filled) return [];
  return isUnique(first) ? adjacencyList(table, first, rest) : baskets(table, columns);
};
