import { groupBy } from "../util/arrays";
import { otherEnd } from "../model/graph";
import { nodesWithKeys, nodeWithKey } from "../query/lookup";
import { sourcesOfNodes } from "../query/origins";
import { directionAt, neighboursWithEdges } from "../query/related";
import { edgesAt } from "../query/view";
import { reachOfNode } from "../context/evidence";
import { mostShown, nodeKey } from "./support/options";
import { definePanel } from "./define";

export const nodePanel = definePanel({
  name: "node",
  options: { key: nodeKey, limit: mostShown },
  async answer(context, focus, { key, limit }) {
    const [{ graph }, { view: spec, style }] = [context, focus];
    const node = nodeWithKey(graph, key);
    if (node === undefined) return null;
    await context.prepareDrawing(focus);
    const styles = context.styles(style);
    const reach = reachOfNode(context, spec, key);
    const drawing = context.views.drawing(spec);
    const joined = edgesAt(drawing.reach, node).filter((edge) => drawing.chosen.edges.has(edge));
    const done = new Set([
      ...joined.map((edge) => otherEnd(drawing.reach.graph, edge, node)),
      ...nodesWithKeys(graph, spec.hidden),
    ]);
    const byType = groupBy(neighboursWithEdges(reach, node), (neighbour) => graph.nodeTypes[neighbour.node]);
    return {
      ...styles.info(node),
      kind: graph.types[graph.nodeTypes[node]].kind,
      sources: context.built.data.length > 1 ? sourcesOfNodes(context.built.dataset)[node] : [],
      groups: Array.from(byType, ([type, neighbours]) => ({
        ...styles.ofType(type),
        type: graph.types[type].name,
        total: neighbours.length,
        undrawn: neighbours.filter((neighbour) => !done.has(neighbour.node)).length,
        neighbours: neighbours.slice(0, limit).map(({ node: other, edges, weight }) => ({
          ...styles.info(other),
          weight,
          edges: edges.map((edge) => ({
            weight: reach.weights[edge],
            relation: reach.graph.relations[reach.graph.edgeRelations[edge]],
            isInferred: reach.graph.inferred?.[edge] === 1,
            direction: directionAt(reach.graph, edge, node),
          })),
        })),
      })).sort((a, b) => b.total - a.total),
    };
  },
});
