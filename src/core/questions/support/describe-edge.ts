import type { Style } from "../../model/recipe";
import { statedEnds } from "../../query/stated-ends";
import type { View } from "../../query/view";
import type { Context } from "../../context/context";

export function describeEdge(context: Context, { graph, weights }: View, style: Style, edge: number) {
  const [source, target] = statedEnds(context.built.dataset, graph, edge).map((node) =>
    context.styles(style).info(node),
  );
  return { source, target, relation: graph.relations[graph.edgeRelations[edge]], weight: weights[edge] };
}
