import { total } from "../util/arrays";
import { modularityOf } from "../query/measures/community";
import { leiden } from "../query/measures/leiden";
import { numberedBySize, type Task } from "../query/measures/measure";
import { arcCount, type Arcs } from "../query/measures/network";
import type { SimilarityGraph } from "./similarity-graph";

const ROUNDS = 2;
/** Communities are real if they close this share of the gap between chance's modularity and 1. */
const LEAST_GAIN = 0.08;
/** This far above the formula for a random graph, no trial is needed. It holds from a mean degree of about 5. */
const PLAIN = { gain: 0.4, degree: 5 };

function* partition(ties: Arcs) {
  const groups = numberedBySize(yield* leiden(ties, ROUNDS));
  return { groups, modularity: modularityOf(ties, groups) };
}

/** Reichardt and Bornholdt (2006). */
function expectedModularity(ties: Arcs): number {
  const roots = new Float64Array(ties.starts.length - 1).map((_, node) => Math.sqrt(arcCount(ties, node)));
  return (0.97 * total(roots)) / ties.items.length;
}

/** Each node's community, from 1 for the largest. Undefined where they are no better than those of the same ties by chance. */
export function* communitiesOf(similarity: SimilarityGraph): Task<Float64Array | undefined> {
  const { ties, nodes, neighbours } = similarity;
  const { groups, modularity } = yield* partition(ties);
  const gainOver = (chance: number) => (modularity - chance) / (1 - chance);
  const isPlain =
    !neighbours && ties.items.length >= PLAIN.degree * nodes.length && gainOver(expectedModularity(ties)) > PLAIN.gain;
  if (isPlain) return groups;
  const chance = (yield* partition(yield* similarity.byChance())).modularity;
  return gainOver(chance) > LEAST_GAIN ? groups : undefined;
}
