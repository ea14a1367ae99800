import { typeOf } from "../model/graph";
import { findNode } from "../query/lookup";
import { related } from "../query/related";
import { reachOfNode } from "./support/evidence";
import { nodeKey } from "./support/options";
import { defineList } from "./support/question";
import { inBatches } from "./support/report";

export const neighboursList = defineList({
  name: "neighbours",
  description: "list a node's neighbours",
  options: { key: nodeKey },
  columns: { label: "text", type: "text", relation: "text", weight: "number" },
  answer(context, { view }, { key }) {
    const reach = reachOfNode(context, view, key);
    const { graph } = reach;
    return {
      batches: inBatches(related(reach, findNode(context.graph, key)), ({ node, edge, weight }) => [
        graph.labels[node],
        typeOf(graph, node),
        graph.relations[graph.edgeRelations[edge]],
        weight,
      ]),
    };
  },
});
