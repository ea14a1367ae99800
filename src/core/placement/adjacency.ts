// The simple, undirected graphs that places are found for.
import { accumulate, IntList, placesAmong } from "../util/arrays";
import type { Arcs, Network } from "../query/measures/network";

/** Arcs both ways for some pairs, less loops. Of equal pairs the heaviest counts. */
export function adjacencyFrom(
  count: number,
  eachPair: (visit: (a: number, b: number, weight: number) => void) => void,
): Arcs {
  const loose = new Uint32Array(count + 1);
  eachPair((a, b) => void (a !== b && (loose[a + 1]++, loose[b + 1]++)));
  const next = accumulate(loose).slice();
  const [items, weights] = [new Uint32Array(loose[count]), new Float64Array(loose[count])];
  const add = (from: number, to: number, weight: number) => {
    weights[next[from]] = weight;
    items[next[from]++] = to;
  };
  eachPair((a, b, weight) => void (a !== b && (add(a, b, weight), add(b, a, weight))));

  const [starts, arcTo] = [new Uint32Array(count + 1), new Int32Array(count).fill(-1)];
  let end = 0;
  for (let node = 0; node < count; starts[++node] = end)
    for (let at = loose[node]; at < loose[node + 1]; at++) {
      const other = items[at];
      const weight = weights[at];
      const isNew = arcTo[other] < starts[node];
      if (isNew) items[(arcTo[other] = end++)] = other;
      weights[arcTo[other]] = isNew ? weight : Math.max(weights[arcTo[other]], weight);
    }
  return { starts, items: items.subarray(0, end), weights: weights.subarray(0, end) };
}

export function eachArc(
  { starts, items, weights }: Arcs,
  visit: (from: number, to: number, weight: number) => void,
): void {
  for (let node = 0; node + 1 < starts.length; node++)
    for (let at = starts[node]; at < starts[node + 1]; at++) visit(node, items[at], weights[at]);
}

/** The edges among some nodes, which are numbered by their places in `kept`. */
export function adjacencyAmong(adjacency: Arcs, kept: ArrayLike<number>): Arcs {
  const places = placesAmong(kept, adjacency.starts.length - 1);
  const [starts, arcs] = [new Uint32Array(kept.length + 1), new IntList()];
  for (let place = 0; place < kept.length; starts[++place] = arcs.length)
    for (let at = adjacency.starts[kept[place]]; at < adjacency.starts[kept[place] + 1]; at++)
      if (places[adjacency.items[at]] >= 0) arcs.push(at);
  const among = { starts, items: new Uint32Array(arcs.length), weights: new Float64Array(arcs.length) };
  for (let at = 0; at < arcs.length; at++) {
    among.items[at] = places[adjacency.items[arcs.items[at]]];
    among.weights[at] = adjacency.weights[arcs.items[at]];
  }
  return among;
}

export const asNetwork = (nodes: Uint32Array, adjacency: Arcs): Network => ({
  nodes,
  outward: adjacency,
  inward: adjacency,
  isDirected: false,
  isWeighted: true,
});
