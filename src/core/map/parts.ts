// The parts of large regions, which are named when one looks closer.
import { groupBy } from "../util/arrays";
import { fold } from "../util/strings";
import type { Point } from "../model/scene";
import { leiden } from "../query/measures/leiden";
import type { Task } from "../query/measures/measure";
import type { Clusters } from "./clusters";
import { adjacencyAmong } from "../placement/adjacency";

const FEWEST = { region: 60, part: 10 };
const MOST_PARTS = 12;

export interface Part extends Point {
  name: string;
  size: number;
}

const medianOf = (members: readonly number[], values: Float32Array) =>
  Float32Array.from(members, (node) => values[node]).sort()[members.length >> 1];

/** A part that could only be named after a member has no name: that member's label says as much. */
export function* partsOf({ named, similarity, namer, xs, ys }: Clusters, community: number): Task<Part[]> {
  const { members, name: whole } = named[community - 1];
  if (members.length < FEWEST.region) return [];
  const groups = yield* leiden(adjacencyAmong(similarity.adjacency, members), 1);
  const taken = new Set(whole.split(" · ").map(fold));
  return [...groupBy(members.keys(), (at) => groups[at]).values()]
    .filter(({ length }) => length >= FEWEST.part)
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_PARTS)
    .flatMap((places) => {
      const own = places.map((at) => members[at]);
      const { name, isMember } = namer(own, taken, true);
      return isMember
        ? []
        : {
            name: name.split(" · ").slice(0, 2).join(" · "),
            size: own.length,
            x: medianOf(own, xs),
            y: medianOf(own, ys),
          };
    });
}
