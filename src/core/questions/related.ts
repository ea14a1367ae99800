import * as z from "zod";
import { InputError } from "../util/errors";
import { UNFOCUSED } from "../model/view-spec";
import { similarKeywords } from "../query/keywords/similarity";
import { partners } from "../query/keywords/partners";
import { nodeWithKey } from "../query/lookup";
import { related } from "../query/related";
import { nearestWords } from "../text/vectors/vectors";
import type { Context } from "../context/context";
import { mostShown, nodeKey, similar } from "./support/options";
import { definePanel, defineList } from "./define";
import { inBatches } from "../model/report";
import { adjusted, type PreparedView } from "../query/prepared-view";

interface Ranked {
  node: number;
  weight: number;
  /** For keywords, the documents that hold both. */
  both?: number;
}

/** Ranks by strongest edge, or for keywords among all their pairs. With `similar`, ranks by vector or by co-occurrence. */
function rankFor(
  { graph, views, built }: Context,
  spec: PreparedView,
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

export const relatedPanel = definePanel({
  name: "related",
  options: { key: nodeKey, similar, limit: mostShown },
  answer(context, { view, style }, { key, ...options }) {
    const node = nodeWithKey(context.graph, key);
    if (node === undefined) return null;
    const spec = adjusted(view, UNFOCUSED);
    const counts = context.views.pairs(spec)?.counts;
    const info = (own: number) => ({ ...context.styles(style).info(own), documents: counts?.[own] });
    return {
      ...info(node),
      partners: rankFor(context, spec, node, options).map(({ node: other, weight, both }) => ({
        ...info(other),
        weight,
        both,
      })),
    };
  },
});

export const relatedList = defineList({
  name: "related",
  description: "list a node's strongest neighbours, or a keyword's partners",
  options: { to: z.string().describe("the node").meta({ value: "node" }), similar },
  columns: { label: "text", weight: "number" },
  answer(context, { view }, { to, ...options }) {
    const found = rankFor(context, view, context.findNode(to), options);
    return {
      batches: inBatches(found, ({ node, weight }) => [context.graph.labels[node], weight]),
    };
  },
});
