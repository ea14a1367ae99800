import * as z from "zod";
import { factsOf } from "../graph/merge/facts";
import { related } from "../query/related";
import { wholeView } from "../query/view";
import { inBatches } from "../model/report";
import type { Built } from "../build/run";
import { mostShown } from "./support/options";
import { NameMatches, sortedCandidates } from "./support/name-matches";
import { definePanel, defineList } from "./define";

const MOST_FACTS = 6;
/** In one source with more nodes than these, Explore looks for no similar spellings, and then for none at all. */
const MOST_COMPARED = { similar: 10_000, folded: 200_000 };

const hasOneSource = ({ dataset: { parts } }: Built) => parts.every(({ name }) => name === parts[0].name);

/** The pairs that await a decision, or else those that are joined already, each side with its facts. */
export const review = definePanel({
  name: "review",
  isOfMembers: true,
  options: { joined: z.boolean().describe("the pairs that are joined already"), limit: mostShown },
  answer({ built }, _, { joined, limit }) {
    const { merged } = built;
    const { graph } = merged.unmerged();
    const matches = new NameMatches(built);
    const listed = joined ? matches.joinedUnasked() : matches.waiting();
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
      sure: joined ? [] : matches.sure().map(({ a, b }) => ({ a: merged.refOf(a), b: merged.refOf(b) })),
    };
  },
});

/** What Explore says about names that look alike. Null if none is worth the user's time. */
export const alikeNames = definePanel({
  name: "alikeNames",
  isOfMembers: true,
  options: {},
  answer({ built }) {
    const { labels } = built.merged.unmergedGraph;
    const isAlone = hasOneSource(built);
    if (isAlone && labels.length > MOST_COMPARED.folded) return null;
    const isQuick = isAlone && labels.length > MOST_COMPARED.similar;
    const matches = new NameMatches(built, isQuick);
    const [waiting, sure] = [matches.waiting(), matches.sure()];
    const example = sure.at(0) ?? waiting.find((pair) => matches.isLikely(pair));
    if (!example) return null;
    return {
      /** Absent if only the sure pairs were sought. */
      total: isQuick ? undefined : waiting.length,
      sure: sure.length,
      example: [labels[example.b], labels[example.a]],
    };
  },
});

/** The decisions that settle many pairs at once, and the keys that nodes then have. */
export const settling = definePanel({
  name: "settling",
  isOfMembers: true,
  options: {
    how: z.enum(["sure", "accept", "reject"]).describe("accept the sure pairs, accept all, or reject all"),
    joined: z.boolean().optional().describe("the pairs that are joined already"),
  },
  answer({ built }, _, { how, joined }) {
    const isAlone = hasOneSource(built);
    // Within one source, only equal spellings are sure, and they are found quickly.
    const matches = new NameMatches(built, isAlone && how === "sure");
    const listed = joined ? matches.joinedUnasked() : matches.waiting();
    const pairs = how === "sure" ? matches.sure() : how === "reject" || joined ? listed : matches.compatible(listed);
    const { refOf } = built.merged;
    const decisions = pairs.map(({ a, b }) => ({ a: refOf(a), b: refOf(b), same: how !== "reject" }));
    const sure = new Set(matches.sure());
    return {
      decisions,
      keys: how === "reject" ? [] : matches.keysAfter(decisions),
      doubtful: pairs.filter((pair) => !sure.has(pair)).length,
    };
  },
});

export const matchesList = defineList({
  name: "matches",
  description: "list the pairs of nodes that may be the same",
  options: {},
  columns: { a: "text", b: "text", type: "text", kind: "text", score: "number", accepted: "boolean" },
  answer({ built: { merged } }) {
    const { graph, classOf } = merged.unmerged();
    const { bySimilar } = merged.review();
    return {
      batches: inBatches(sortedCandidates(merged), ({ a, b, kind, score }) => [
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
