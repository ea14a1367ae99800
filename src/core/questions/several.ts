import * as z from "zod";
import { nodesWithKeys } from "../query/lookup";
import { mostShown, nodeKey } from "./support/options";
import { definePanel } from "./support/question";

/** Some selected nodes, those with most edges first. */
export const severalPanel = definePanel({
  name: "several",
  options: { keys: z.array(nodeKey), limit: mostShown },
  answer(context, { style }, { keys, limit }) {
    const { starts } = context.graph.adjacency;
    const edgesOf = (node: number) => starts[node + 1] - starts[node];
    const nodes = nodesWithKeys(context.graph, keys).sort((a, b) => edgesOf(b) - edgesOf(a));
    return nodes.slice(0, limit).map((node) => context.looks(style).info(node));
  },
});
