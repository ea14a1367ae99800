import { total } from "../util/arrays";
import { asNetwork } from "../placement/adjacency";
import { componentsIn } from "../query/components";
import { numberedBySize, type Task } from "../query/measures/measure";
import { arcCount, type Arcs } from "../query/measures/network";
import { SharedJob } from "../query/measures/shared-job";
import { partitionJob, type Partition } from "./partition";
import type { SimilarityGraph } from "./similarity-graph";

/** With fewer arcs, the search would be over before a worker had started. */
const FEWEST_SHARED_ARCS = 60_000;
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

/** Reichardt and Bornholdt (2006). */
function expectedModularity(adjacency: Arcs): number {
  const roots = new Float64Array(adjacency.starts.length - 1).map((_, node) => Math.sqrt(arcCount(adjacency, node)));
  return (0.97 * total(roots)) / adjacency.items.length;
}

/**
 * Offers the search to other threads, and returns the task that finishes it. That gives each node's community, from 1
 * for the largest, or undefined where they are no better than those of the same edges by chance.
 */
export function* beginCommunities(similarity: SimilarityGraph): Task<Task<Float64Array | undefined>> {
  const { adjacency, nodes, likeness } = similarity;
  const mayBePlain = !likeness && adjacency.items.length >= PLAIN.degree * nodes.length;
  const [real, byChance] = (["real", "chance"] as const).map(
    (piece) => new SharedJob(partitionJob, { adjacency, likeness: piece === "real" ? undefined : likeness }, [piece]),
  );
  if (adjacency.items.length >= FEWEST_SHARED_ARCS) yield* mayBePlain ? [real] : [byChance, real];

  function* finish(): Task<Float64Array | undefined> {
    const found: Partition[] = [];
    yield* real.finish((own) => found.push(own));
    const [{ groups, modularity }] = found;
    const gainOver = (chance: number) => (modularity - chance) / (1 - chance);
    if (mayBePlain && gainOver(expectedModularity(adjacency)) > PLAIN.gain) return numberedBySize(groups);
    yield* byChance.finish((own) => found.push(own));
    return gainOver(found[1].modularity) > LEAST_GAIN ? numberedBySize(groups) : separateGroups(similarity);
  }
  return finish();
}
