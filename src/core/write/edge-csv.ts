import { batchesOf } from "../util/arrays";
import { EDGE_LIST_COLUMNS } from "../model/formats";
import { writeCsv } from "./csv";
import type { ExportGraph } from "./export-graph";
import type { GraphFormat } from "./graph-format";

const BATCH_ROWS = 2000;

function* rowsOf(graph: ExportGraph) {
  for (const { source, target, relation, weight } of graph.edges())
    yield [source.label, source.type, target.label, target.type, relation, weight];
}

/** The columns of the list of edges, and no more. */
export const EDGE_CSV: GraphFormat = {
  write: (graph) => writeCsv(EDGE_LIST_COLUMNS, batchesOf(rowsOf(graph), BATCH_ROWS)),
  loses: [
    "inferred",
    "directions",
    "dates",
    "namesakes",
    "loners",
    "nodeAttributes",
    "edgeAttributes",
    "colours",
    "places",
  ],
};
