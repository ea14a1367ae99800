import { typeOf } from "../model/graph";
import { sortedEdges } from "../query/edges";
import { endsOf } from "../query/order";
import { defineList } from "./support/question";
import { inBatches } from "./support/report";

export const edgesList = defineList({
  name: "edges",
  description: "list the edges, heaviest first",
  options: {},
  columns: {
    source: "text",
    sourceType: "text",
    target: "text",
    targetType: "text",
    relation: "text",
    weight: "number",
  },
  answer({ views }, { view: spec }) {
    const view = views.of(spec);
    const { graph } = view;
    return {
      batches: inBatches(sortedEdges(view), (edge) => [
        ...endsOf(graph, edge).flatMap((node) => [graph.labels[node], typeOf(graph, node)]),
        graph.relations[graph.edgeRelations[edge]],
        view.weights[edge],
      ]),
    };
  },
});
