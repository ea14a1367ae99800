import * as z from "zod";
import type { SelectionOf } from "../model/selection";
import { rowsBehind } from "../context/evidence";
import { excerpts } from "./support/excerpts";
import { mostShown } from "./support/options";
import { definePanel, defineList } from "./define";
import { graphRowsReport } from "../context/row-reports";
import { writtenForms } from "../context/passages";
import { sharedTerms } from "../query/documents";
import { nodesWithKeys } from "../query/lookup";

export const rowsPanel = definePanel({
  name: "rows",
  options: {
    selection: z.custom<SelectionOf<"node" | "edge" | "link">>().describe("the node, edge or pair"),
    limit: mostShown,
  },
  async answer(context, focus, { selection, limit }) {
    const rows = rowsBehind(context, focus, selection);
    const keys = selection.kind === "node" ? [selection.key] : [selection.source, selection.target];
    const nodes = nodesWithKeys(context.graph, keys);
    // In two documents, it is the words that they share that are marked.
    const shared = nodes.length === 2 ? sharedTerms(context.built.dataset, nodes[0], nodes[1]) : [];
    const forms = shared.length > 0 ? shared.map((term) => [term]) : nodes.map((node) => writtenForms(context, node));
    return { total: rows.length, forms, rows: await excerpts(context, [...rows.subarray(0, limit)]) };
  },
});

export const sourceRowsList = defineList({
  name: "sourceRows",
  description: "list the rows behind a node or an edge",
  options: { selection: z.custom<SelectionOf<"node" | "edge" | "link">>().describe("the node, edge or pair") },
  columns: "the table's",
  answer: (context, focus, { selection }) => graphRowsReport(context, rowsBehind(context, focus, selection)),
});
