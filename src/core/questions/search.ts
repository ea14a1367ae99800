import * as z from "zod";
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
    return search(whole, text, identified, limit).map((node) => ({
      ...context.styles(style).info(node),
      /** Present if the search matched the node's id. */
      id: identified.has(node) && ids.get(node) !== whole.graph.labels[node] ? ids.get(node) : undefined,
      neighbours: degreesOf(whole).neighbours[node],
    }));
  },
});
