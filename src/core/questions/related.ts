import * as z from "zod";
import { similar } from "./support/options";
import { relatedTo } from "./support/sharers";
import { defineList } from "./define";
import { inBatches } from "../model/report";

export const relatedList = defineList({
  name: "related",
  description: "list a node's strongest neighbours, or a keyword's partners",
  options: { to: z.string().describe("the node").meta({ value: "node" }), similar },
  columns: { label: "text", weight: "number" },
  answer(context, { view }, { to, ...options }) {
    const found = relatedTo(context, view, context.findNode(to), options);
    return {
      batches: inBatches(found, ({ node, weight }) => [context.graph.labels[node], weight]),
    };
  },
});
