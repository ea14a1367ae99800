import { typeOf } from "../model/graph";
import { sortedEdges } from "../query/edges";
import { endsOf } from "../query/order";
import { addedColumns } from "./support/added-columns";
import { withAttributes } from "./support/options";
import { defineList } from "./define";
import { inBatches } from "../model/report";

const COLUMNS = {
  source: "text",
  sourceType: "text",
  target: "text",
  targetType: "text",
  relation: "text",
  weight: "number",
} as const;

export const edgesList = defineList({
  name: "edges",
  description: "list the edges, heaviest first",
  options: { with: withAttributes("add these attributes or totals as columns, as rows,mean(Year)") },
  columns: COLUMNS,
  async answer(context, { view: spec }, options) {
    const view = context.views.of(spec);
    const { graph } = view;
    const { columns, rowOf } = await addedColumns(context, "edge", { view }, Object.keys(COLUMNS), options.with);
    return {
      columns,
      batches: inBatches(sortedEdges(view), (edge) =>
        rowOf(edge, [
          ...endsOf(graph, edge).flatMap((node) => [graph.labels[node], typeOf(graph, node)]),
          graph.relations[graph.edgeRelations[edge]],
          view.weights[edge],
        ]),
      ),
    };
  },
});
