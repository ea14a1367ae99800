import * as z from "zod";
import { searchDocuments } from "../query/documents";
import { nodesWithId } from "../query/lookup";
import { search } from "../query/search";
import { degreesOf } from "../query/view";
import { mostShown } from "./support/options";
import { definePanel } from "./define";
import { preparedWhole } from "../query/prepared-view";

export const searchPanel = definePanel({
  name: "search",
  options: { text: z.string().describe("what was typed"), limit: mostShown },
  answer(context, { view, style }, { text, limit }) {
    if (text.trim() === "") return [];
    const whole = context.views.of(preparedWhole(view));
    const ids = context.registry.own.ids();
    const identified = new Set(nodesWithId(ids, text.trim()));
    const found = search(whole, text, identified, limit).map((node) => ({
      ...context.styles(style).info(node),
      /** Present if the search matched the node's id. */
      id: identified.has(node) && ids.get(node) !== whole.graph.labels[node] ? ids.get(node) : undefined,
      /** Present if the search matched a document's text. */
      excerpt: undefined as string | undefined,
      neighbours: degreesOf(whole).neighbours[node],
    }));
    for (const [node, excerpt] of found.length < limit ? searchDocuments(context.built.dataset, text, 2 * limit) : []) {
      const info = context.styles(style).info(node);
      if (found.length < limit && found.every(({ key }) => key !== info.key))
        found.push({ ...info, id: undefined, excerpt, neighbours: degreesOf(whole).neighbours[node] });
    }
    const { grouping, ungrouped } = context;
    if (!grouping) return found;
    // A member of a closed group leads to its group.
    const members = search(ungrouped.views.of(preparedWhole(view)), text, new Set(), limit);
    for (const member of members.filter((each) => grouping.isGroup(grouping.numbers[each]))) {
      const node = grouping.numbers[member];
      const info = context.styles(style).info(node);
      const id = `has ${ungrouped.graph.labels[member]}`;
      if (found.every(({ key }) => key !== info.key))
        found.push({ ...info, id, excerpt: undefined, neighbours: degreesOf(whole).neighbours[node] });
    }
    return found.slice(0, limit);
  },
});
