import * as z from "zod";
import { compareText } from "../util/strings";
import { isSure, type Candidate } from "../graph/merge/candidates";
import { factsOf } from "../graph/merge/facts";
import { related } from "../query/related";
import { wholeView } from "../query/view";
import type { Context } from "../context/context";
import { mostShown } from "./support/options";
import { definePanel, defineList } from "./define";
import { inBatches } from "../model/report";

const MOST_FACTS = 6;

function sortedCandidates({ built: { merged } }: Context): Candidate[] {
  const { graph, sourceOf } = merged.unmerged();
  const isWithin = ({ a, b }: Candidate) => Number(sourceOf[a] === sourceOf[b]);
  const byLabel = (x: number, y: number) => compareText(graph.labels[x], graph.labels[y]);
  const { candidates, bySimilar } = merged.review();
  // Nodes that were merged because their labels are equal need no review.
  const open = candidates.filter(({ a, b, kind }) => kind !== "exact" || bySimilar[a] !== bySimilar[b]);
  return open.sort((x, y) => isWithin(x) - isWithin(y) || y.score - x.score || byLabel(x.a, y.a) || byLabel(x.b, y.b));
}

/** The pairs that await a decision, or else those that are joined already, each side with its facts. */
export const review = definePanel({
  name: "review",
  options: { joined: z.boolean().describe("the pairs that are joined already"), limit: mostShown },
  answer(context, _, { joined, limit }) {
    const { merged, recipe } = context.built;
    const { graph } = merged.unmerged();
    const { bySimilar } = merged.review();
    const decided = new Set(recipe.merge?.decisions?.map(({ a, b }) => [merged.find(a), merged.find(b)].sort().join()));
    const leaders = merged.joined?.leaders;
    const isJoined = ({ a, b }: Candidate) => leaders !== undefined && leaders[a] === leaders[b];
    const listed = sortedCandidates(context).filter(
      (each) => isJoined(each) === joined && !decided.has([each.a, each.b].sort().join()),
    );
    const isBulk = (each: Candidate) => isSure(each) && bySimilar[each.a] === bySimilar[each.b];
    const view = wholeView(graph, new Uint8Array());
    const side = (node: number) => {
      const stated = factsOf(graph, node).map(({ relation, value }) => `${relation} ${value}`);
      const facts = stated.length > 0 ? stated : related(view, node).map((neighbour) => graph.labels[neighbour.node]);
      return { ref: merged.refOf(node), facts: facts.slice(0, MOST_FACTS) };
    };
    return {
      total: listed.length,
      pairs: listed
        .slice(0, limit)
        .map(({ a, b, kind, score, conflicts }) => ({ a: side(a), b: side(b), kind, score, conflicts })),
      sure: joined ? [] : listed.filter(isBulk).map(({ a, b }) => ({ a: merged.refOf(a), b: merged.refOf(b) })),
    };
  },
});

export const matchesList = defineList({
  name: "matches",
  description: "list the pairs of nodes that may be the same",
  options: {},
  columns: { a: "text", b: "text", type: "text", kind: "text", score: "number", accepted: "boolean" },
  answer(context) {
    const { merged } = context.built;
    const { graph, classOf } = merged.unmerged();
    const { bySimilar } = merged.review();
    return {
      batches: inBatches(sortedCandidates(context), ({ a, b, kind, score }) => [
        graph.labels[a],
        graph.labels[b],
        graph.types[classOf[graph.nodeTypes[a]]].name,
        kind === "similar" ? kind : "folded",
        score,
        bySimilar[a] === bySimilar[b],
      ]),
    };
  },
});
