// Splits a map's edges into communities, or edges like them that were dealt by chance. Any thread can do either.
import { seededRandom, shuffled } from "../util/random";
import { leiden, modularityOf } from "../query/measures/leiden";
import type { Task } from "../query/measures/measure";
import type { Arcs } from "../query/measures/network";
import type { Job } from "../query/measures/shared-job";
import { adjacencyFrom } from "../placement/adjacency";
import { likenessAdjacency, type Likeness } from "./likeness-edges";

const ROUNDS = 2;

export interface Partition {
  groups: Uint32Array;
  modularity: number;
}

interface Edges {
  adjacency: Arcs;
  likeness?: Likeness;
}

function* byChance({ adjacency, likeness }: Edges): Task<Arcs> {
  const dealt = ({ items }: Arcs) => shuffled(items, seededRandom(1));
  // Any nodes joined to those most like them fall into clumps, so chance must go the same way from shuffled neighbours.
  if (likeness) {
    const neighbours = { ...likeness.neighbours, items: dealt(likeness.neighbours) };
    return yield* likenessAdjacency({ ...likeness, neighbours });
  }
  // Every node keeps its number of edges, and the ends are dealt anew.
  const ends = dealt(adjacency);
  return adjacencyFrom(adjacency.starts.length - 1, (visit) => {
    for (let at = 0; at + 1 < ends.length; at += 2) visit(ends[at], ends[at + 1], adjacency.weights[at]);
  });
}

export const partitionJob: Job<Edges, "real" | "chance", Partition> = {
  name: "partition",
  start: (edges) =>
    function* (piece) {
      const adjacency = piece === "real" ? edges.adjacency : yield* byChance(edges);
      const groups = yield* leiden(adjacency, ROUNDS);
      return { groups, modularity: modularityOf(adjacency, groups) };
    },
};
