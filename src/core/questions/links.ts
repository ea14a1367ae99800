import * as z from "zod";
import { UNFOCUSED } from "../model/view-spec";
import { rankedLinks } from "../query/alike";
import { nodeWithKey } from "../query/lookup";
import { adjusted } from "../query/prepared-view";
import { mostShown, linkOptions, nodeKey } from "./support/options";
import { byNeighbours, byText, strongestPairs } from "./support/sharers";
import { definePanel, defineList } from "./define";
import { inBatches } from "../model/report";

/** The pairs of one type that share most. With `key`, the nodes that share most with that one. */
export const linksPanel = definePanel({
  name: "links",
  options: {
    ...linkOptions,
    key: nodeKey.optional(),
    text: z.enum(["edges", "similar"]).describe("go by what the text gave, and not by neighbours").optional(),
    limit: mostShown,
  },
  async answer(context, { view, style, signal }, { key, text, limit, ...options }) {
    const { views, graph } = context;
    const node = key === undefined ? undefined : nodeWithKey(graph, key);
    const query = {
      ...views.linkQuery(view, options),
      ...(node !== undefined && { including: [node] }),
      limit: limit + 1,
    };
    const unfocused = views.unfocused(view);
    const found =
      key !== undefined && node === undefined
        ? []
        : !text
          ? byNeighbours(
              unfocused,
              query,
              await context.inSlices("Ranking the links", rankedLinks(unfocused, query), signal),
              node,
            )
          : node === undefined
            ? strongestPairs(context, view, query.type, query.limit)
            : byText(context, adjusted(view, UNFOCUSED), node, text === "similar", query.limit);
    const styles = context.styles(style);
    const counts = views.pairs(view)?.counts;
    return {
      subject: node === undefined ? undefined : styles.info(node),
      links: found
        .slice(0, limit)
        .map((link) => ({ ...link, a: styles.info(link.a), b: styles.info(link.b), documents: counts?.[link.b] })),
      hasMore: found.length > limit,
    };
  },
});

export const linksList = defineList({
  name: "links",
  description: "list pairs of nodes by the neighbours they share",
  options: { ...linkOptions },
  columns: { a: "text", b: "text", weight: "number", jaccard: "number", likeness: "number, if asked for" },
  async answer(context, { view, signal }, options) {
    const { graph, views } = context;
    const saved = view.links?.of === options.of ? view.links : {};
    const query = { ...views.linkQuery(view, { ...saved, ...options }), limit: options.limit };
    const found = await context.inSlices("Ranking the links", rankedLinks(views.unfocused(view), query), signal);
    const columns = ["a", "b", "weight", "jaccard", ...(query.by === "likeness" ? ["likeness"] : [])];
    return {
      columns,
      batches: inBatches(found, ({ a, b, weight, jaccard, likeness = 0 }) =>
        [graph.labels[a], graph.labels[b], weight, jaccard, likeness].slice(0, columns.length),
      ),
    };
  },
});
