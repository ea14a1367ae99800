import { listAt, maskOf } from "../util/arrays";
import { histogram } from "../query/histogram";
import { nodesWithKeys } from "../query/lookup";
import { rowsByNode } from "../query/rows";
import { definePanel } from "./support/question";

/** The years of the rows that mention a node that the view is around. */
export const yearsAround = definePanel({
  name: "yearsAround",
  options: {},
  answer({ built, graph }, { view }) {
    if (view.around.length === 0) return [];
    const rows = nodesWithKeys(graph, view.around).flatMap((node) => [...listAt(rowsByNode(graph), node)]);
    return histogram(built.dataset, view, maskOf(graph.evidence.rowNodes.starts.length - 1, rows)).years;
  },
});
