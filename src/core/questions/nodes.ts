import * as z from "zod";
import { typeOf } from "../model/graph";
import { wholeOf } from "../model/view-spec";
import { hubs } from "../query/hubs";
import { findType } from "../query/lookup";
import { pageRank, pageRankAfter } from "../query/page-rank";
import { defineList } from "./support/question";
import { inBatches } from "./support/report";

export const nodesList = defineList({
  name: "nodes",
  description: "list the nodes, hubs first",
  options: {
    of: z.string().describe("only the nodes of this type").optional().meta({ value: "type" }),
    rank: z.enum(["pagerank"]).describe("add a rank, and sort by it").optional().meta({ value: "measure" }),
    rounds: z
      .int()
      .min(1)
      .max(10_000)
      .describe("rank by PageRank after this many rounds, not 11")
      .optional()
      .meta({ value: "n" }),
    isOverall: z.boolean().describe("rank in the whole graph, not in the view").optional().meta({ isPageOnly: true }),
  },
  columns: { label: "text", type: "text", neighbours: "number", weight: "number", rank: "number, if asked for" },
  answer({ graph, views }, { view }, { of, limit, rounds, isOverall, ...options }) {
    const rank = options.rank ?? (rounds === undefined ? undefined : "pagerank");
    const ranked = views.of(isOverall ? wholeOf(view) : view);
    const found = hubs(views.of(view), {
      ranks: rank && (rounds === undefined ? pageRank(ranked) : pageRankAfter(ranked, rounds)),
      type: of === undefined ? undefined : findType(graph, of),
      limit,
    });
    return {
      columns: ["label", "type", "neighbours", "weight", ...(rank ? ["rank"] : [])],
      batches: inBatches(found, (hub) => [
        graph.labels[hub.node],
        typeOf(graph, hub.node),
        hub.neighbours,
        hub.weight,
        ...(rank ? [hub.rank!] : []),
      ]),
    };
  },
});
