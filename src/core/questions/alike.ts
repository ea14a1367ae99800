import { finished } from "../util/steps";
import { topSharedNeighbours, rankedLinks } from "../query/alike";
import { alikeDocuments, isDocument, sharedTerms } from "../query/documents";
import { nodeWithKey } from "../query/lookup";
import { mostShown, nodeKey } from "./support/options";
import { definePanel } from "./define";

const GROUNDS_NAMED = 4;

/** The nodes most like one, each with the shared neighbours that count most. */
export const alikePanel = definePanel({
  name: "alike",
  options: { key: nodeKey, limit: mostShown },
  answer(context, { view: spec, style }, { key, limit }) {
    const { graph, views } = context;
    const node = nodeWithKey(graph, key);
    if (node === undefined) return [];
    const view = views.unfocused(spec);
    const { dataset } = context.built;
    if (isDocument(dataset, node))
      return alikeDocuments(view, node)
        .slice(0, limit)
        .map(({ node: other, weight }) => ({
          ...context.styles(style).info(other),
          likeness: weight,
          grounds: sharedTerms(dataset, node, other, GROUNDS_NAMED),
        }));
    const query = { type: graph.nodeTypes[node], including: [node], by: "likeness", limit } as const;
    return [...finished(rankedLinks(view, query))]
      .filter(({ likeness }) => likeness! > 0)
      .map((link) => ({
        ...context.styles(style).info(link.a === node ? link.b : link.a),
        likeness: link.likeness!,
        grounds: topSharedNeighbours(view, query, link, GROUNDS_NAMED).map((shared) => graph.labels[shared]),
      }));
  },
});
