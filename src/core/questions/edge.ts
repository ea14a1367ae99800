import * as z from "zod";
import { sharedTerms } from "../query/documents";
import { nodeWithKey } from "../query/lookup";
import { rowsMentioning } from "../query/rows";
import { statedEnds } from "../query/stated-ends";
import { findEdge } from "../context/evidence";
import { nodeKey } from "./support/options";
import { definePanel } from "./define";

export const edgePanel = definePanel({
  name: "edge",
  options: { kind: z.literal("edge"), source: nodeKey, target: nodeKey, relation: z.string().describe("its relation") },
  answer(context, { view, style }, selection) {
    const pairs = context.views.pairs(view);
    const ends = [selection.source, selection.target]
      .map((key) => nodeWithKey(context.graph, key))
      .filter((node) => node !== undefined);
    if (ends.length < 2) return null;
    const { graph, built } = context;
    const infoOf = (node: number) => context.styles(style).info(node);
    // Any two keywords have a weight, whether or not it is among their strongest.
    if (pairs)
      return {
        source: infoOf(ends[0]),
        target: infoOf(ends[1]),
        directed: false,
        inferred: false,
        isInView: true,
        weight: pairs.weight(ends[0], ends[1], rowsMentioning(pairs, ends).length),
        weightBack: undefined,
        sharedWords: [],
      };
    const edge = findEdge(context, selection);
    if (edge === undefined) return null;
    const { edges, weights } = context.views.unfocused(view);
    const [source, target] = statedEnds(built.dataset, graph, edge).map(infoOf);
    const back = findEdge(context, { ...selection, source: selection.target, target: selection.source }) ?? edge;
    return {
      source,
      target,
      directed: graph.directed[edge] === 1,
      inferred: graph.inferred?.[edge] === 1,
      isInView: edges[edge] === 1,
      weight: weights[edge],
      /** The weight of the edge with the same relation in the opposite direction. */
      weightBack: back !== edge && graph.directed[back] && edges[back] ? weights[back] : undefined,
      /** For two documents. */
      sharedWords: sharedTerms(built.dataset, ends[0], ends[1]),
    };
  },
});
