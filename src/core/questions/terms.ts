import * as z from "zod";
import { groupBy, indicesWhere } from "../util/arrays";
import { compareText, fold } from "../util/strings";
import { keyOf } from "../model/graph";
import { rowsMentioning } from "../query/rows";
import { mostShown } from "./support/options";
import { definePanel } from "./define";

/** The terms of a text, those in the most passages first. */
export const termsPanel = definePanel({
  name: "terms",
  options: {
    text: z.string().optional().describe("only the terms that contain this"),
    key: z.string().optional().describe("only this node"),
    limit: mostShown,
  },
  isOfMembers: true,
  answer({ graph, views, built }, { view }, { text = "", key, limit }) {
    const all = [...indicesWhere(graph.labels.length, (node) => graph.types[graph.nodeTypes[node]].kind === "terms")];
    const [shown, wanted] = [views.of(view), fold(text.trim())];
    const found = all
      .filter((node) => (key === undefined ? fold(graph.labels[node]).includes(wanted) : keyOf(graph, node) === key))
      .map((node) => ({ node, label: graph.labels[node], passages: rowsMentioning(shown, [node]).length }))
      .sort((a, b) => b.passages - a.passages || compareText(a.label, b.label));
    // A correction may have renamed or merged a node, while the recipe knows its terms as the text has them.
    const { labels } = built.merged.graph;
    const originals = groupBy(labels.keys(), (node) => built.corrected.renumbered?.[node] ?? node);
    return {
      count: all.length,
      hasMore: found.length > (limit ?? Infinity),
      terms: found.slice(0, limit).map(({ node, ...term }) => ({
        ...term,
        key: keyOf(graph, node),
        words: originals.get(node)!.map((original) => labels[original]),
      })),
    };
  },
});
