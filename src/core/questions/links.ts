import { rankedLinks } from "../query/alike";
import { mostShown, linkOptions } from "./support/options";
import { definePanel, defineList } from "./define";
import { inBatches } from "../model/report";

export const linksPanel = definePanel({
  name: "links",
  options: { ...linkOptions, limit: mostShown },
  async answer(context, { view, style, signal }, { limit, ...options }) {
    const { views } = context;
    const query = { ...views.linkQuery(view, options), limit: limit + 1 };
    const found = [...(await context.inSlices("Ranking the links", rankedLinks(views.unfocused(view), query), signal))];
    const styles = context.styles(style);
    return {
      links: found.slice(0, limit).map((link) => ({ ...link, a: styles.info(link.a), b: styles.info(link.b) })),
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
