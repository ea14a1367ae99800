import { firstSorted, indicesWhere } from "../util/arrays";
import { distinctSubjects } from "../map/subjects";
import { describeEdge } from "./support/describe-edge";
import { mostShown } from "./support/options";
import { definePanel } from "./define";

export const strongestPairs = definePanel({
  name: "strongestPairs",
  options: { limit: mostShown },
  answer(context, { view: spec, style }, { limit }) {
    const view = context.views.unfocused(spec);
    const { edges, weights, graph } = view;
    const pairs = context.views.pairs(spec);
    const isTelling = pairs ? distinctSubjects(pairs) : () => true;
    return firstSorted(
      indicesWhere(edges.length, (edge) => edges[edge] && isTelling(graph.sources[edge], graph.targets[edge])),
      (a, b) => weights[b] - weights[a] || a - b,
      limit,
    ).map((edge) => describeEdge(context, view, style, edge));
  },
});
