import Random from "java-random";
import { Clustering, LeidenAlgorithm, Network } from "networkanalysis-ts";
import { clamp, indices, total } from "../../util/arrays";
import type { Task } from "./measure";
import type { Arcs } from "./network";

/** A small graph gets many rounds from several starts. A large one gets the number that the method's authors advise. */
const ROUNDS = { least: 2, most: 10, arcs: 4e6 };
const STARTS = { most: 8, arcs: 100_000 };

/** A group for each node, by the Leiden algorithm (Traag, Waltman and van Eck, 2019) on modularity. It is seeded. */
export function* leiden({ starts, items, weights }: Arcs, mostRounds = ROUNDS.most): Task<ArrayLike<number>> {
  const nNodes = starts.length - 1;
  if (items.length === 0) return indices(nNodes);
  // The method's randomness is set for weights of about 1.
  const mean = total(weights) / items.length;
  const network = new Network({
    nNodes,
    firstNeighborIndices: Array.from(starts),
    neighbors: Array.from(items),
    edgeWeights: Array.from(weights, (weight) => weight / mean),
    setNodeWeightsToTotalEdgeWeights: true,
  });
  const algorithm = new LeidenAlgorithm();
  algorithm.initializeBasedOnResolutionAndNIterationsAndRandomnessAndRandom(
    1 / items.length,
    1,
    LeidenAlgorithm.DEFAULT_RANDOMNESS,
    new Random(1),
  );
  const rounds = Math.min(mostRounds, clamp(Math.floor(ROUNDS.arcs / items.length), ROUNDS.least, ROUNDS.most));
  const tries = rounds === 1 ? 1 : clamp(Math.floor(STARTS.arcs / items.length), 1, STARTS.most);
  let found = { quality: -Infinity, clusters: [0] };
  for (let tried = 0; tried < tries; tried++) {
    const clustering = new Clustering({ nNodes });
    for (let round = 1; round <= rounds && algorithm.improveClustering(network, clustering); round++)
      yield (tried + round / rounds) / tries;
    const quality = algorithm.calcQuality(network, clustering);
    if (quality > found.quality) found = { quality, clusters: clustering.clusters };
  }
  return found.clusters;
}
