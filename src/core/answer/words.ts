// Questions about words and keywords, most of which make sense for any graph.
import { firstSorted, indicesWhere } from "../base/arrays";
import { InputError } from "../base/errors";
import type { Style, ViewSpec } from "../base/recipe";
import { UNFOCUSED } from "../base/view-spec";
import { similarKeywords } from "../query/keywords/company";
import { bestDocuments, partners } from "../query/keywords/partners";
import { findNode, nodeWithKey } from "../query/lookup";
import { endsOf } from "../query/order";
import { related } from "../query/related";
import { rowsMentioning } from "../query/rows";
import { componentSizes, topics, weightForMostTopics } from "../query/topics";
import type { View } from "../query/view";
import { nearestWords } from "../text/vectors/vectors";
import type { Context, Focus } from "./context";
import { excerpts } from "./excerpts";
import { inBatches, type Report } from "./report";

const QUERY_PARTNERS = 8;

interface Ranked {
  node: number;
  weight: number;
  /** For keywords, the documents that hold both. */
  both?: number;
}

/** By strongest edge, or for keywords among all their pairs. With `similar`, by vector or by the company they keep. */
function rankFor(
  { graph, views, built }: Context,
  spec: ViewSpec,
  node: number,
  { similar = false, limit = Infinity },
): Ranked[] {
  const pairs = views.pairs(spec);
  if (pairs) return similar ? similarKeywords(pairs, node, limit) : partners(pairs, node, limit, spec.minWeight);
  if (!similar) return related(views.of(spec), node).slice(0, limit);
  const [vectors] = built.vectors;
  if (!vectors) throw new InputError("Only word trios and keywords can tell what is similar.");
  const words = new Map(
    graph.labels.flatMap((label, other) => (graph.nodeTypes[other] === graph.nodeTypes[node] ? [[label, other]] : [])),
  );
  return nearestWords(vectors, graph.labels[node], words.keys(), limit).map(({ word, cosine }) => ({
    node: words.get(word)!,
    weight: cosine,
  }));
}

function describeEdge(context: Context, { graph, weights }: View, style: Style, edge: number) {
  const [source, target] = endsOf(graph, edge).map((node) => context.looks(style).info(node));
  return { source, target, relation: graph.relations[graph.edgeRelations[edge]], weight: weights[edge] };
}

export const WORD_REPORTS = {
  related(
    context: Context,
    { view }: Focus,
    { to, ...options }: { to: string; similar?: boolean; limit?: number },
  ): Report {
    const found = rankFor(context, view, findNode(context.graph, to), options);
    return {
      columns: ["label", "weight"],
      batches: inBatches(found, ({ node, weight }) => [context.graph.labels[node], weight]),
    };
  },

  topics({ views }: Context, { view: spec }: Focus): Report {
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
    return { columns: ["topic", "size", "source", "target", "relation", "weight"], batches: [rows] };
  },

  components: ({ views }: Context, { view }: Focus): Report => ({
    columns: ["size", "components"],
    batches: inBatches(componentSizes(views.of(view)), ({ size, components }) => [size, components]),
  }),
};

export const WORDS = {
  related(
    context: Context,
    { view, style }: Focus,
    { key, ...options }: { key: string; similar: boolean; limit: number },
  ) {
    const node = nodeWithKey(context.graph, key);
    if (node === undefined) return null;
    const spec = { ...view, ...UNFOCUSED };
    const counts = context.views.pairs(spec)?.counts;
    const info = (own: number) => ({ ...context.looks(style).info(own), documents: counts?.[own] });
    return {
      ...info(node),
      partners: rankFor(context, spec, node, options).map(({ node: other, weight, both }) => ({
        ...info(other),
        weight,
        both,
      })),
    };
  },

  strongestPairs(context: Context, { view: spec, style }: Focus, { limit }: { limit: number }) {
    const view = context.views.unfocused(spec);
    const { edges, weights } = view;
    return firstSorted(
      indicesWhere(edges.length, (edge) => edges[edge]),
      (a, b) => weights[b] - weights[a] || a - b,
      limit,
    ).map((edge) => describeEdge(context, view, style, edge));
  },

  /** A keyword and its best partners as search text, with the documents that answer it best. */
  async query(context: Context, { view }: Focus, { key, limit }: { key: string; limit: number }) {
    const [pairs, node] = [context.views.pairs(view), nodeWithKey(context.graph, key)];
    if (!pairs || node === undefined) return null;
    const keywords = [node, ...partners(pairs, node, QUERY_PARTNERS, view.minWeight).map((partner) => partner.node)];
    const labels = keywords.map((keyword) => context.graph.labels[keyword]);
    const rows = bestDocuments(pairs, keywords, (keyword) => rowsMentioning(pairs, [keyword]), limit);
    return {
      text: labels.map((label) => `"${label.replaceAll('"', "")}"`).join(" OR "),
      labels,
      rows: await excerpts(context, rows),
    };
  },

  topics(context: Context, { view: spec, style }: Focus, { limit }: { limit: number }) {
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

  weightForTopics: ({ views }: Context, { view }: Focus) =>
    weightForMostTopics(views.unfocused({ ...view, minWeight: undefined }), view.topics ?? {}),
};
