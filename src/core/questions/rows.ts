import * as z from "zod";
import { rowsMentioning } from "../query/rows";
import { defineList } from "./define";
import { graphRowsReport } from "../context/row-reports";

export const rowsList = defineList({
  name: "rows",
  description: "list the source rows that mention some nodes",
  options: {
    mentions: z
      .array(z.string())
      .min(1)
      .describe("a node that every row must mention; repeated for each")
      .meta({ value: "node" }),
  },
  columns: "the table's",
  answer(context, { view }, { mentions }) {
    const nodes = mentions.map((name) => context.findNode(name));
    return graphRowsReport(context, rowsMentioning(context.views.pairs(view) ?? context.views.of(view), nodes));
  },
});
