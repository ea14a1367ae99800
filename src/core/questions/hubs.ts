import * as z from "zod";
import { wholeOf } from "../model/view-spec";
import { hubs } from "../query/hubs";
import { findType, nodesWithKeys } from "../query/lookup";
import { pageRank } from "../query/page-rank";
import { degreesOf } from "../query/view";
import { mostShown } from "./support/options";
import { definePanel } from "./support/question";

export const hubsPanel = definePanel({
  name: "hubs",
  options: {
    type: z.string().describe("only the nodes of this type").optional(),
    rank: z.enum(["view", "graph"]).describe("rank by PageRank, in the view or in the whole graph").optional(),
    limit: mostShown,
  },
  answer(context, { view: spec, style }, { type, limit, rank }) {
    const { graph, views } = context;
    const view = views.unfocused(spec);
    const wanted = type === undefined ? undefined : findType(graph, type);
    const ranks = rank && pageRank(rank === "view" ? view : views.of(wholeOf(spec)));
    const top = hubs(view, { ranks, type: wanted, limit: limit + 1 });
    const listed = top.slice(0, limit).map(({ node }) => node);
    // A chosen node stays in the list, however small, so that it can be unticked.
    const nodes = new Set([...listed, ...nodesWithKeys(graph, spec.around)]);
    const { neighbours } = degreesOf(view);
    return {
      hubs: Array.from(nodes, (node) => ({
        ...context.looks(style).info(node),
        neighbours: neighbours[node],
        rank: ranks?.[node],
      })),
      hasMore: top.length > limit,
    };
  },
});
