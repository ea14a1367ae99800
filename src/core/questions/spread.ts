import * as z from "zod";
import { indicesWhere } from "../util/arrays";
import { infoOf } from "../model/attribute";
import { withFilter } from "../model/view-spec";
import { categoryCounts, histogramOf } from "../query/distribution";
import { degreesOf } from "../query/view";
import { mostShown } from "./support/options";
import { definePanel } from "./define";

/** An attribute's values, under every filter but its own. */
export const spreadPanel = definePanel({
  name: "spread",
  isOfMembers: true,
  options: {
    attribute: z.string().describe("an attribute or a measure"),
    ofEdges: z.boolean().optional().describe("whether it belongs to edges"),
    containing: z.string().describe("only the values that hold this text"),
    limit: mostShown,
  },
  async answer(context, focus, { attribute: name, ofEdges, containing, limit }) {
    const spec = await context.preparer.prepare({
      ...focus.view,
      ...withFilter(focus.view, { attribute: name, ofEdges }),
    });
    const attribute = await context.attribute(ofEdges ? "edge" : "node", name, spec);
    if (!attribute) return null;
    const view = context.views.unfocused(spec);
    const items = ofEdges
      ? indicesWhere(view.edges.length, (edge) => view.edges[edge])
      : degreesOf(view).nodes.filter((node) => attribute.types?.has(view.graph.nodeTypes[node]) !== false);
    const isBrushed = attribute.isOrdered && attribute.kind !== "category";
    return {
      ...infoOf(attribute),
      histogram: isBrushed ? histogramOf(attribute, items) : undefined,
      categories: isBrushed ? undefined : categoryCounts(attribute, items, containing, limit),
    };
  },
});
