import { groupBy } from "../util/arrays";
import { sharedTerms } from "../query/documents";
import { sharedNeighbours } from "../query/links";
import { nodeWithKey } from "../query/lookup";
import { byLabel } from "../query/order";
import { degreesOf, sharingOf } from "../query/view";
import { directEdges } from "./support/direct-edges";
import { mostShown, nodeKey } from "./support/options";
import { definePanel } from "./define";

/** A pair's own edges, and what it shares by type, with the rarer neighbours first: they say the most. */
export const linkPanel = definePanel({
  name: "link",
  options: { source: nodeKey, target: nodeKey, limit: mostShown },
  answer(context, { view: spec, style }, { source, target, limit }) {
    const { graph } = context;
    const [a, b] = [nodeWithKey(graph, source), nodeWithKey(graph, target)];
    if (a === undefined || b === undefined) return null;
    const view = sharingOf(context.views.unfocused(spec));
    const { neighbours } = degreesOf(view);
    const styles = context.styles(style);
    const shared = sharedNeighbours(view, a, b);
    const jaccardOf = ({ length: both }: readonly number[], type?: number) => {
      const [ofA, ofB] = [a, b].map((node) => sharedNeighbours(view, node, node, type).length);
      return both && both / (ofA + ofB - both);
    };
    const { ways, ...direct } = directEdges(context, spec, a, b);
    return {
      direct: { ...direct, ways: ways.map((way) => ({ ...way, ends: way.ends.map((node) => styles.info(node)) })) },
      source: styles.info(a),
      target: styles.info(b),
      /** For two documents. */
      sharedWords: sharedTerms(context.built.dataset, a, b),
      weight: shared.length,
      jaccard: jaccardOf(shared),
      groups: Array.from(
        groupBy(shared, (node) => graph.nodeTypes[node]),
        ([type, nodes]) => {
          const rareFirst = (x: number, y: number) =>
            (graph.types[type].kind === "years" ? 0 : neighbours[x] - neighbours[y]) || byLabel(graph)(x, y);
          return {
            ...styles.ofType(type),
            type: graph.types[type].name,
            total: nodes.length,
            jaccard: jaccardOf(nodes, type),
            nodes: nodes
              .sort(rareFirst)
              .slice(0, limit)
              .map((node) => styles.info(node)),
          };
        },
      ),
    };
  },
});
