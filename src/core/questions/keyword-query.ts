import { bestDocuments, partners } from "../query/keywords/partners";
import { nodeWithKey } from "../query/lookup";
import { rowsMentioning } from "../query/rows";
import { excerpts } from "./support/excerpts";
import { mostShown, nodeKey } from "./support/options";
import { definePanel } from "./define";

const QUERY_PARTNERS = 8;

/** A keyword and its best partners as search text, with the documents that answer it best. */
export const keywordQuery = definePanel({
  name: "query",
  options: { key: nodeKey, limit: mostShown },
  async answer(context, { view }, { key, limit }) {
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
});
