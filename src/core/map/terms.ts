// What sets a group of nodes apart from the rest.
import { firstSorted, type Lists } from "../util/arrays";
import { signedLikelihood } from "../util/likelihood";

export interface Term {
  /** Its number among the terms. */
  term: number;
  /** How many of the group have it, and of all nodes. */
  within: number;
  overall: number;
  score: number;
}

/** Under this G², a term could be so common by chance. */
const SIGNIFICANT = 10.8;

/** `held` has each node's terms. The result gives a group's most telling ones, best first. */
export function termFinder({ starts, items }: Lists, termCount: number, isUsable: (term: number) => boolean, leastScore = SIGNIFICANT) {
  const overall = new Uint32Array(termCount);
  for (const term of items) overall[term]++;
  return (members: readonly number[], limit: number): Term[] => {
    const counts = new Map<number, number>();
    for (const node of members)
      for (let at = starts[node]; at < starts[node + 1]; at++) counts.set(items[at], (counts.get(items[at]) ?? 0) + 1);
    const others = starts.length - 1 - members.length;
    const terms = [...counts]
      .filter(([, within]) => within > 1)
      .map(([term, within]) => ({
        term,
        within,
        overall: overall[term],
        score: signedLikelihood(within, members.length, overall[term] - within, others),
      }));
    return firstSorted(
      terms.filter(({ term, score }) => score > leastScore && isUsable(term)),
      (a, b) => b.score - a.score || a.term - b.term,
      limit,
    );
  };
}
