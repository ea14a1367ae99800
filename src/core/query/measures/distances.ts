// How far each node is from the others, which closeness, the diameter and the mean distance all need.
import { batchesOf, clamp } from "../../util/arrays";
import { componentsIn } from "../components";
import type { Task } from "./measure";
import type { Network } from "./network";
import { Search } from "./search";
import { runShared, type Job } from "./shared-job";
import { sourcesFor, type Sources } from "./sources";

/** This many searches share one pass, each using one bit of an integer. */
const AT_ONCE = 32;
/** The relative cost of a step in a shared pass. At worst, each search pays alone for the bookkeeping of all. */
const COST = { least: 0.25, most: 4 };

export interface Distances {
  /** For each node: how many others reach it, the sum of their distances, and the greatest. */
  reachers: Float64Array;
  sums: Float64Array;
  furthest: Float64Array;
  caveat?: string;
}

type Note = (node: number, distance: number, sources: number) => void;

function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Breadth-first from many sources at once (Then and others, 2014). */
function sharedSearch({ nodes: { length }, outward: { starts, items } }: Network) {
  const [seen, arriving, leaving] = [0, 1, 2].map(() => new Int32Array(length));
  const [front, next, touched] = [0, 1, 2].map(() => new Uint32Array(length));
  return (sources: readonly number[], note: Note) => {
    sources.forEach((source, bit) => (seen[(front[bit] = touched[bit] = source)] = leaving[bit] = 1 << bit));
    let touchedCount = sources.length;
    for (let distance = 1, frontCount = sources.length; frontCount > 0; distance++) {
      let nextCount = 0;
      for (let place = 0; place < frontCount; place++) {
        const node = front[place];
        const bits = leaving[place];
        for (let at = starts[node], end = starts[node + 1]; at < end; at++) {
          const other = items[at];
          const fresh = bits & ~seen[other];
          if (fresh === 0) continue;
          if (seen[other] === 0) touched[touchedCount++] = other;
          if (arriving[other] === 0) next[nextCount++] = other;
          seen[other] |= fresh;
          arriving[other] |= fresh;
        }
      }
      for (frontCount = 0; frontCount < nextCount; frontCount++) {
        const node = (front[frontCount] = next[frontCount]);
        note(node, distance, bitCount((leaving[frontCount] = arriving[node])));
        arriving[node] = 0;
      }
    }
    while (touchedCount > 0) seen[touched[--touchedCount]] = 0;
  };
}

function weightedSearch(network: Network) {
  const search = new Search(network);
  return ([source]: readonly number[], note: Note) => {
    search.from(source);
    for (const node of search.order.subarray(1, search.reached)) note(node, search.distances[node], 1);
  };
}

const noDistances = ({ nodes: { length } }: Network): Distances => ({
  reachers: new Float64Array(length),
  sums: new Float64Array(length),
  furthest: new Float64Array(length),
});

export const distancesJob: Job<Network, Sources[], Distances> = {
  name: "distances",
  start(network) {
    const search = (network.isWeighted ? weightedSearch : sharedSearch)(network);
    return function* (groups) {
      const { reachers, sums, furthest } = noDistances(network);
      for (const { nodes, factor } of groups) {
        const note: Note = (node, distance, sources) => {
          reachers[node] += factor * sources;
          sums[node] += factor * sources * distance;
          if (distance > furthest[node]) furthest[node] = distance;
        };
        for (const sources of batchesOf(nodes, network.isWeighted ? 1 : AT_ONCE)) {
          search(sources, note);
          yield 0;
        }
      }
      return { reachers, sums, furthest };
    };
  },
};

/** Searches share a step only where they reach a node at the same distance, which in a network of roads is seldom. */
function sharedCost(network: Network): number {
  let depth = 0;
  const root = componentsIn(network).at(0)?.[0];
  if (root !== undefined) sharedSearch(network)([root], (_, distance) => (depth = distance));
  return clamp(depth / (2 * AT_ONCE), COST.least, COST.most);
}

/** Large graphs are sampled, as in Eppstein and Wang (2004). */
export function* distancesIn(network: Network, isExact: boolean | undefined): Task<Distances> {
  const { reachers, sums, furthest } = noDistances(network);
  const sharing = network.isWeighted ? {} : { cost: sharedCost(network), atOnce: AT_ONCE };
  const { pieces, caveat } = sourcesFor(network, isExact, sharing);
  yield* runShared(distancesJob, network, pieces, (own) => {
    for (let node = 0; node < sums.length; node++) {
      reachers[node] += own.reachers[node];
      sums[node] += own.sums[node];
      furthest[node] = Math.max(furthest[node], own.furthest[node]);
    }
  });
  return { reachers, sums, furthest, caveat };
}
