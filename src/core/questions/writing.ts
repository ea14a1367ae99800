// What the page asks when the user writes in the graph or in a table.
import * as z from "zod";
import { best, firstSorted, indicesWhere, listAt, unique } from "../util/arrays";
import { InputError } from "../util/errors";
import { tableOf } from "../model/corrections";
import { keyOf, otherEnd } from "../model/graph";
import type { Correction } from "../model/recipe";
import { cellCounts, cellText, listEntries } from "../model/table";
import { resolveName } from "../util/suggest";
import { parseNumber } from "../text/numbers";
import { yearsIn } from "../text/years";
import { EditedData } from "../read/edited-data";
import { nodeWithKey } from "../query/lookup";
import { cellsInFile, OWN_HEADERS, rowsWith } from "../build/correct-rows";
import { rowsReport } from "../context/row-reports";
import { defineList, definePanel } from "./define";
import { sourcePlace } from "./support/options";
import { keyOfRow } from "./support/row-key";

const MOST_KINDS = 200;
const SUGGESTED = { most: 500, longest: 100 };

const rowPlace = z.int().min(0).optional().describe("the row, from 0 and counting deleted ones, or none for a new one");

/** The kinds of edge that the graph has, those that are commonest in the view first. */
export const edgeKinds = definePanel({
  name: "edgeKinds",
  isOfMembers: true,
  options: {},
  answer({ graph: { types, nodeTypes, relations, sources, targets, edgeRelations, directed }, views }, { view }) {
    const { edges } = views.of(view);
    const kinds = new Map<number, { edge: number; count: number; inView: number }>();
    edgeRelations.forEach((relation, edge) => {
      const key = (relation * types.length + nodeTypes[sources[edge]]) * types.length + nodeTypes[targets[edge]];
      if (!kinds.has(key)) kinds.set(key, { edge, count: 0, inView: 0 });
      const kind = kinds.get(key)!;
      kind.count++;
      kind.inView += edges[edge] ?? 0;
    });
    return firstSorted(kinds.values(), (a, b) => b.inView - a.inView || b.count - a.count, MOST_KINDS).map(
      ({ edge }) => ({
        relation: relations[edgeRelations[edge]],
        directed: directed[edge] === 1,
        types: [sources[edge], targets[edge]].map((node) => types[nodeTypes[node]].name),
      }),
    );
  },
});

/** The relation of the heaviest edge that the view has between two nodes, either way round. */
export const relationBetween = definePanel({
  name: "relationBetween",
  isOfMembers: true,
  options: { keys: z.array(z.string()).describe("the two nodes") },
  answer({ views }, { view }, { keys }) {
    const { graph, edges, weights } = views.of(view);
    const [a, b] = keys.map((key) => nodeWithKey(graph, key));
    if (a === undefined || b === undefined) return null;
    const between = [...listAt(graph.adjacency, a)].filter((edge) => edges[edge] && otherEnd(graph, edge, a) === b);
    const edge = best(between, (each) => weights[each]);
    return edge === undefined ? null : graph.relations[graph.edgeRelations[edge]];
  },
});

/** Reads what was typed as an edge's date and weight. The weight is NaN if it is no number. */
export const typedEdge = definePanel({
  name: "typedEdge",
  options: { date: z.string(), weight: z.string() },
  answer: (_, __, { date, weight }) => ({
    hasYear: yearsIn(date, { infer: ["centuries", "years under 1000"] }).length > 0,
    weight: parseNumber(weight),
  }),
});

/** A row as a form: each column with its cell, and the values that other rows have there. */
export const rowForm = definePanel({
  name: "rowForm",
  isOfMembers: true,
  options: { source: sourcePlace, row: rowPlace },
  async answer({ built }, _, { source, row }) {
    const data = built.data[source];
    const [cells] = await data.fetch([row === undefined ? 0 : Math.min(data.placeOf(row), data.rowCount - 1)]);
    const isAdded = row === undefined || (data instanceof EditedData && row >= data.original.rowCount);
    const headers = isAdded
      ? [...data.headers, ...OWN_HEADERS.filter((name) => !resolveName(name, data.headers))]
      : data.headers.filter((header) => !data.addedHeaders.includes(header));
    const columns = new Map(data.table.columns.map((column) => [column.name, column]));
    const fields = headers.map((header, at) => {
      const column = columns.get(header);
      const counts = column ? cellCounts(column) : [];
      const common = firstSorted(counts.keys(), (a, b) => counts[b] - counts[a], SUGGESTED.most);
      const texts = common.map((code) => cellText(column!.cells[code])).filter(Boolean);
      return {
        header,
        text: row === undefined ? "" : cellText(cells[at] ?? ""),
        example: texts.at(0)?.slice(0, SUGGESTED.longest),
        values: texts.length < data.rowCount ? texts.filter(({ length }) => length <= SUGGESTED.longest) : [],
      };
    });
    return { fields };
  },
});

/** A cell that is a list is shown with semicolons, and stays a list when it is typed over. */
const asCell = (text: string, old = "") =>
  listEntries(old) && text !== "" ? JSON.stringify(text.split(";").map((value) => value.trim())) : text;

/** The recipe's corrections once a row has these cells. With no cells, the row is deleted. */
export const withCells = definePanel({
  name: "withCells",
  isOfMembers: true,
  options: { source: sourcePlace, row: rowPlace, cells: z.record(z.string(), z.string()).optional() },
  async answer({ built }, _, { source, row, cells }): Promise<Correction[]> {
    const { recipe, outcomes } = built;
    const data = built.data[source];
    const original = data instanceof EditedData ? data.original : data;
    const table = tableOf(recipe.sources[source]);
    const all = recipe.corrections ?? [];
    const isOfRow = (at: number) =>
      row !== undefined && outcomes.get(at)?.source === source && outcomes.get(at)?.row === row;

    if (!cells && data.rowCount === 1)
      throw new InputError(`This is the last row of ${data.name}, and a table needs one.`);
    if (row === undefined || row >= original.rowCount) {
      const place = all.findIndex((_, at) => isOfRow(at));
      const old = all[place] as Correction | undefined;
      const filled = Object.entries(cells ? { ...(old?.do === "add" && old.cells), ...cells } : {}).filter(
        ([, text]) => text !== "",
      );
      const own = Object.fromEntries(filled);
      const alike = (await rowsWith(original, cellsInFile(original, own))).length;
      const added: Correction[] =
        filled.length > 0 ? [{ do: "add", ...table, cells: own, ...(alike > 0 && { alike }) }] : [];
      return old ? all.toSpliced(place, 1, ...added) : [...all, ...added];
    }

    if (!cells) {
      const isDeleted = all.some((each, at) => each.do === "delete" && isOfRow(at));
      return isDeleted ? all : [...all, { do: "delete", ...table, ...(await keyOfRow(original, row)) }];
    }

    const [read] = await original.fetch([row]);
    const edits: Correction[] = [];
    for (const [column, text] of Object.entries(cells)) {
      const old = read[original.headers.indexOf(column)];
      if (text !== cellText(old))
        edits.push({ do: "edit", ...table, ...(await keyOfRow(original, row, column)), column, to: asCell(text, old) });
    }
    const isReplaced = (each: Correction, at: number) =>
      isOfRow(at) && each.do === "edit" && resolveName(each.column, Object.keys(cells)) !== undefined;
    return [...all.filter((each, at) => !isReplaced(each, at)), ...edits];
  },
});

/** The keys of the nodes that a source's last row gives, which is where a row is added. */
export const lastRowNodes = definePanel({
  name: "lastRowNodes",
  isOfMembers: true,
  options: { source: sourcePlace },
  answer({ built: { dataset, data }, graph }, _, { source }) {
    const { firstRow, table } = dataset.parts[source];
    const last = data[source].rowCount - 1;
    const rows = table.origins ? indicesWhere(table.rowCount, (row) => table.origins![row] === last) : [last];
    const nodes = Array.from(rows).flatMap((row) => [...listAt(graph.evidence.rowNodes, firstRow + row)]);
    return unique(nodes).map((node) => keyOf(graph, node));
  },
});

export const correctedList = defineList({
  name: "correctedTable",
  description: "list all the rows of one table, with the user's corrections",
  options: { source: sourcePlace },
  columns: "the table's",
  answer: ({ built }, _, { source }) => rowsReport([built.data[source]]),
});
