import { otherEnd, typeOf } from "../model/graph";
import { findNode } from "../query/lookup";
import { directionAt, neighboursWithEdges } from "../query/related";
import { reachOfNode } from "../context/evidence";
import { nodeKey } from "./support/options";
import { defineList } from "./define";
import { inBatches } from "../model/report";

export const neighboursList = defineList({
  name: "neighbours",
  description: "list a node's neighbours, with a row for each edge",
  options: { key: nodeKey },
  columns: { label: "text", type: "text", relation: "text", weight: "number", direction: "text" },
  answer(context, { view }, { key }) {
    const reach = reachOfNode(context, view, key);
    const { graph } = reach;
    const node = findNode(context.graph, key);
    const edges = neighboursWithEdges(reach, node).flatMap((neighbour) => neighbour.edges);
    return {
      batches: inBatches(edges, (edge) => [
        graph.labels[otherEnd(graph, edge, node)],
        typeOf(graph, otherEnd(graph, edge, node)),
        graph.relations[graph.edgeRelations[edge]],
        reach.weights[edge],
        directionAt(graph, edge, node),
      ]),
    };
  },
});
