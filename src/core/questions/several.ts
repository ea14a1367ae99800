import * as z from "zod";
import { nodesWithKeys } from "../query/lookup";
import { degreesOf } from "../query/view";
import { mostShown, nodeKey } from "./support/options";
import { definePanel } from "./define";

/** Some selected nodes, those with most neighbours in the view first. */
export const severalPanel = definePanel({
  name: "several",
  options: { keys: z.array(nodeKey), limit: mostShown },
  answer(context, { view, style }, { keys, limit }) {
    const { neighbours } = degreesOf(context.views.unfocused(view));
    const nodes = nodesWithKeys(context.graph, keys).sort((a, b) => neighbours[b] - neighbours[a]);
    return nodes.slice(0, limit).map((node) => context.styles(style).info(node));
  },
});
