import { endsOf } from "../query/order";
import { componentSizes } from "../query/components";
import { topics } from "../query/topics";
import { describeEdge } from "./support/describe-edge";
import { mostShown } from "./support/options";
import { definePanel, defineList } from "./define";

export const topicsPanel = definePanel({
  name: "topics",
  options: { limit: mostShown },
  answer(context, { view: spec, style }, { limit }) {
    const view = context.views.unfocused(spec);
    const found = topics(view, spec.topics ?? {});
    return {
      total: found.length,
      sizes: componentSizes(view),
      topics: found
        .slice(0, limit)
        .map(({ size, edges }) => ({ size, edges: edges.map((edge) => describeEdge(context, view, style, edge)) })),
    };
  },
});

export const topicsList = defineList({
  name: "topics",
  description: "list the small connected components, each with its three strongest edges",
  options: {},
  columns: { topic: "number", size: "number", source: "text", target: "text", relation: "text", weight: "number" },
  answer({ views }, { view: spec }) {
    const view = views.searched(spec);
    const { graph, weights } = view;
    const rows = topics(view, spec.topics ?? {}).flatMap(({ size, edges }, at) =>
      edges.map((edge) => [
        at + 1,
        size,
        ...endsOf(graph, edge).map((node) => graph.labels[node]),
        graph.relations[graph.edgeRelations[edge]],
        weights[edge],
      ]),
    );
    return { batches: [rows] };
  },
});
