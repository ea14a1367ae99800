// Edges from each node to those most like it.
import { clamp } from "../util/arrays";
import { holderCounts, vectorsOf } from "../query/likeness";
import { likest } from "../query/likest";
import type { Task } from "../query/measures/measure";
import type { Arcs } from "../query/measures/network";
import { adjacencyFrom, eachArc } from "../placement/adjacency";

const LIKEST = 8;

export interface Likeness {
  /** Each node's neighbours in the graph, which has `count` nodes. */
  neighbours: Arcs;
  count: number;
  /** A node gets edges only if this many of its neighbours are another node's too. */
  fewestShared: number;
}

export function* likenessAdjacency({ neighbours, count, fewestShared }: Likeness): Task<Arcs> {
  const vectors = vectorsOf(neighbours, count);
  const { starts, items, weights } = vectors;
  const holders = holderCounts(items, count);
  const shared = new Uint32Array(starts.length - 1);
  for (let node = 0; node < shared.length; node++)
    for (let at = starts[node]; at < starts[node + 1]; at++)
      if (holders[items[at]] > 1 && weights[at] > 0) shared[node]++;
  // Where most have fewer, as members have just their club, that must do.
  const fewest = clamp(shared.toSorted()[shared.length >> 1], 1, fewestShared);
  const isEligible = Uint8Array.from(shared, (own) => Number(own >= fewest));
  const nearest = yield* likest(vectors, count, isEligible, LIKEST);
  return adjacencyFrom(shared.length, (visit) => eachArc(nearest, visit));
}
