// How far each node is from the others, which closeness, the diameter and the mean distance all need.
import { batchesOf } from "../../util/arrays";
import type { Task } from "./measure";
import type { Network } from "./network";
import { Search } from "./search";
import { sourcesFor } from "./sources";

/** This many searches share one pass, each using one bit of an integer. */
const AT_ONCE = 32;
/** The relative cost of a step in a shared pass. Long, thin networks gain least. */
const SHARED_COST = 0.25;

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
        const [node, bits] = [front[place], leaving[place]];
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

/** Large graphs are sampled, as in Eppstein and Wang (2004). */
export function* distancesIn(network: Network, isExact: boolean | undefined): Task<Distances> {
  const [reachers, sums, furthest] = [0, 1, 2].map(() => new Float64Array(network.nodes.length));
  const { groups, count, caveat } = sourcesFor(network, isExact, SHARED_COST);
  const search = (network.isWeighted ? weightedSearch : sharedSearch)(network);
  let done = 0;
  for (const { nodes, factor } of groups) {
    const note: Note = (node, distance, sources) => {
      reachers[node] += factor * sources;
      sums[node] += factor * sources * distance;
      if (distance > furthest[node]) furthest[node] = distance;
    };
    for (const sources of batchesOf(nodes, network.isWeighted ? 1 : AT_ONCE)) {
      search(sources, note);
      yield (done += sources.length) / count;
    }
  }
  return { reachers, sums, furthest, caveat };
}
