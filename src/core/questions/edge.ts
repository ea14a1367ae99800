import * as z from "zod";
import { nodeWithKey } from "../query/lookup";
import { rowsMentioning } from "../query/rows";
import { findEdge } from "./support/evidence";
import { nodeKey } from "./support/options";
import { definePanel } from "./support/question";

export const edgePanel = definePanel({
  name: "edge",
  options: { kind: z.literal("edge"), source: nodeKey, target: nodeKey, relation: z.string().describe("its relation") },
  answer(context, { view, style }, selection) {
    const pairs = context.views.pairs(view);
    const ends = [selection.source, selection.target]
      .map((key) => nodeWithKey(context.graph, key))
      .filter((node) => node !== undefined);
    if (ends.length < 2) return null;
    const [source, target] = ends.map((node) => context.looks(style).info(node));
    // Any two keywords have a weight, whether or not it is among their strongest.
    if (pairs)
      return {
        source,
        target,
        directed: false,
        inferred: false,
        weight: pairs.weight(ends[0], ends[1], rowsMentioning(pairs, ends).length),
      };
    const edge = findEdge(context, selection);
    if (edge === undefined) return null;

    return {
      source,
      target,
      directed: context.graph.directed[edge] === 1,
      inferred: context.graph.inferred?.[edge] === 1,
      weight: context.views.unfocused(view).weights[edge],
    };
  },
});
