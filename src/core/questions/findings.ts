import * as z from "zod";
import { finished } from "../util/steps";
import { firstSorted } from "../util/arrays";
import { withoutNodeRows } from "../query/dataset";
import { distinctRows } from "../query/rows-in-view";
import { degreesOf } from "../query/view";
import type { Context, Focus } from "../context/context";
import { graphRowsReport } from "../context/row-reports";
import { findingsOf } from "../findings/find";
import { partsWith } from "../findings/gaps";
import { subjectOf } from "../findings/subject";
import { excerpts } from "./support/excerpts";
import { mostShown } from "./support/options";
import { defineList, definePanel } from "./define";

export const findingsPanel = definePanel({ name: "findings", options: {}, answer: findingsOf });

const column = z.string().describe("only the rows of the tables that have this column").optional();

function contentsOf(context: Context, focus: Focus, name: string | undefined) {
  const { shown, rows } = finished(subjectOf(context, focus));
  const { dataset } = context.built;
  const found =
    name === undefined
      ? distinctRows(dataset.parts, rows)
      : distinctRows(partsWith(dataset.parts, name), withoutNodeRows(dataset, rows));
  return { ...degreesOf(shown), rows: found };
}

/** The nodes and rows of the view, which is where a finding leads. */
export const contentsPanel = definePanel({
  name: "contents",
  options: { column, nodes: mostShown, rows: mostShown },
  async answer(context, focus, { column, ...limits }) {
    const { nodes, neighbours, rows } = contentsOf(context, focus, column);
    const leading = firstSorted(nodes, (a, b) => neighbours[b] - neighbours[a] || a - b, limits.nodes);
    return {
      nodeCount: nodes.length,
      nodes: leading.map((node) => context.styles(focus.style).info(node)),
      rowCount: rows.length,
      rows: await excerpts(context, [...rows.subarray(0, limits.rows)]),
    };
  },
});

export const viewRowsList = defineList({
  name: "viewRows",
  description: "list the rows of the view",
  options: { column },
  columns: "the table's",
  answer: (context, focus, { column }) => graphRowsReport(context, contentsOf(context, focus, column).rows),
});
