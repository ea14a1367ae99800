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
export function termFinder(
  { starts, items }: Lists,
  termCount: number,
  isUsable: (term: number) => boolean,
  leastScore = SIGNIFICANT,
) {
  const overall = new Uint32Array(termCount);
  for (let at = 0; at < items.length; at++) overall[items[at]]++;
  const [counts, repeated] = [new Uint32Array(termCount), new Uint32Array(termCount)];
  return (members: readonly number[], limit: number): Term[] => {
    let length = 0;
    for (const node of members)
      for (let at = starts[node]; at < starts[node + 1]; at++)
        if (++counts[items[at]] === 2) repeated[length++] = items[at];
    const others = starts.length - 1 - members.length;
    const terms: Term[] = [];
    for (let at = 0; at < length; at++) {
      const term = repeated[at];
      const within = counts[term];
      const score = signedLikelihood(within, members.length, overall[term] - within, others);
      if (score > leastScore && isUsable(term)) terms.push({ term, within, overall: overall[term], score });
    }
    counts.fill(0);
    return firstSorted(terms, (a, b) => b.score - a.score || a.term - b.term, limit);
  };
}
