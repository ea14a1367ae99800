import { total } from "../util/arrays";
import { asNetwork } from "../placement/adjacency";
import { componentsIn } from "../query/components";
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

/** A component of this size is a group, and not a speck beside the rest. */
const SIZEABLE = { count: 3, share: 0.05 };

/** Groups that no edge joins are real, however little structure each has within it. */
function separateGroups({ nodes, adjacency }: SimilarityGraph): Float64Array | undefined {
  const components = componentsIn(asNetwork(nodes, adjacency));
  if ((components.at(1)?.length ?? 0) < Math.max(SIZEABLE.count, SIZEABLE.share * nodes.length)) return undefined;
  const groups = new Float64Array(nodes.length);
  components.forEach((members, at) => members.forEach((node) => (groups[node] = at + 1)));
  return groups;
}

function* partition(adjacency: Arcs) {
  const groups = numberedBySize(yield* leiden(adjacency, ROUNDS));
  return { groups, modularity: modularityOf(adjacency, groups) };
}

/** Reichardt and Bornholdt (2006). */
function expectedModularity(adjacency: Arcs): number {
  const roots = new Float64Array(adjacency.starts.length - 1).map((_, node) => Math.sqrt(arcCount(adjacency, node)));
  return (0.97 * total(roots)) / adjacency.items.length;
}

/** Each node's community, from 1 for the largest. Undefined where they are no better than those of the same edges by chance. */
export function* communitiesOf(similarity: SimilarityGraph): Task<Float64Array | undefined> {
  const { adjacency, nodes, neighbours } = similarity;
  const { groups, modularity } = yield* partition(adjacency);
  const gainOver = (chance: number) => (modularity - chance) / (1 - chance);
  const isPlain =
    !neighbours &&
    adjacency.items.length >= PLAIN.degree * nodes.length &&
    gainOver(expectedModularity(adjacency)) > PLAIN.gain;
  if (isPlain) return groups;
  const chance = (yield* partition(yield* similarity.byChance())).modularity;
  return gainOver(chance) > LEAST_GAIN ? groups : separateGroups(similarity);
}
