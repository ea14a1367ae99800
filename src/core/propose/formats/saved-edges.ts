// A list of edges that Graphloom saved has been cleaned once, and each cell is a whole name.
import { EDGE_LIST_COLUMNS } from "../../model/formats";
import { sourceName } from "../../model/source-name";
import { columnNames } from "../../model/table";
import { UNTYPED } from "../../graph/merge/merge";
import type { TableProfile } from "../profile/table-profile";
import { edges } from "../presets/edges";
import type { Candidate } from "../connect/part";

export function savedEdges({ sample, draft }: TableProfile): Candidate[] {
  if (columnNames(sample).join() !== EDGE_LIST_COLUMNS.join()) return [];
  const [from, fromType, to, toType, relationColumn, weightColumn] = EDGE_LIST_COLUMNS;
  const model = {
    nodes: [
      { column: from, type: UNTYPED, typeColumn: fromType },
      { column: to, type: UNTYPED, typeColumn: toType },
    ],
    edges: [{ from, to, relation: sourceName(draft), relationColumn, directed: true, weightColumn }],
  };
  return [{ preset: edges.name, score: 1, why: "It has the columns of a saved list of edges.", steps: [], model }];
}
