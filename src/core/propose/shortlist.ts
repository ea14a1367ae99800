// The few proposals that are shown. Should the first be wrong, a near copy of it is wrong too.
import { best } from "../util/arrays";
import { ON_REQUEST } from "./connect/part";
import type { Proposal } from "./propose";

const MOST_SHOWN = 4;
/** What a proposal loses by joining the very columns that a chosen one joins. */
const SAMENESS_COST = 0.1;

/** The columns that it makes nodes of, and the pairs of them that it joins. */
const partsOf = ({ sources }: Proposal) =>
  new Set(
    sources.flatMap(({ model }, at) =>
      model.edges.flatMap(({ from, to }) =>
        [[from], [to], [from, to].sort()].map((columns) => [at, ...columns].join("\n")),
      ),
    ),
  );

function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const shared = [...a].filter((part) => b.has(part)).length;
  return shared && shared / (a.size + b.size - shared);
}

/** The best proposal, and others that are likely and unlike each other: maximal marginal relevance (Carbonell and Goldstein, 1998). */
export function shortlist(ranked: readonly Proposal[]): Proposal[] {
  const parts = new Map(ranked.map((proposal) => [proposal, partsOf(proposal)]));
  const chosen = ranked.slice(0, 1);
  const gainOf = (proposal: Proposal) =>
    chosen.includes(proposal) || proposal.score === ON_REQUEST
      ? -Infinity
      : proposal.score -
        SAMENESS_COST * Math.max(...chosen.map((other) => likeness(parts.get(proposal)!, parts.get(other)!)));
  for (let next; chosen.length < MOST_SHOWN && (next = best(ranked, gainOf));) chosen.push(next);
  return ranked.filter((proposal) => chosen.includes(proposal));
}
