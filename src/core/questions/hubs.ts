import * as z from "zod";
import { infoOf } from "../model/attribute";
import { hubs } from "../query/hubs";
import { findType, nodesWithKeys } from "../query/lookup";
import { degreesOf } from "../query/view";
import { mostShown } from "./support/options";
import { definePanel } from "./define";
import { ranksBy } from "../context/ranking";
import { preparedWhole } from "../query/prepared-view";

export const hubsPanel = definePanel({
  name: "hubs",
  options: {
    type: z.string().describe("only the nodes of this type").optional(),
    rank: z.string().describe("rank by this measure, total or attribute").optional(),
    isOverall: z.boolean().describe("measure the whole graph, not the view").optional(),
    limit: mostShown,
  },
  async answer(context, { view: spec, style }, { type, limit, rank, isOverall }) {
    const { graph, views } = context;
    const view = views.unfocused(spec);
    const wanted = type === undefined ? undefined : findType(graph, type);
    const named =
      rank === undefined ? undefined : await context.attribute("node", rank, isOverall ? preparedWhole(spec) : spec);
    // A recipe may name an attribute that this file lacks, or has as text.
    const by = named?.isOrdered ? named : undefined;
    const ranks = by && ranksBy(by, graph);
    const top = hubs(view, { ranks, type: wanted, limit: limit + 1 }).filter((hub) => !Number.isNaN(hub.rank));
    const listed = top.slice(0, limit).map(({ node }) => node);
    // A chosen node stays in the list, however small, so that its checkbox can be cleared.
    const nodes = new Set([...listed, ...nodesWithKeys(graph, spec.around)]);
    const { neighbours } = degreesOf(view);
    return {
      hubs: Array.from(nodes, (node) => ({
        ...context.styles(style).info(node),
        neighbours: neighbours[node],
        rank: ranks?.[node],
      })),
      hasMore: top.length > limit,
      by: by && { ...infoOf(by), caveat: by.caveat },
    };
  },
});
