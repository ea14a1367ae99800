// How alike two nodes of one type are: the cosine of TF-IDF over their neighbours.
import { accumulate } from "../util/arrays";
import type { Arcs } from "./measures/network";
import type { View } from "./view";

/** For each of `nodes`, its neighbours in the graph with the total weight of the edges to each. `via` keeps those of one type. */
export function neighbourWeights({ graph, edges, weights }: View, nodes: Uint32Array, via?: number): Arcs {
  const { adjacency, nodeTypes } = graph;
  let room = 0;
  for (let place = 0; place < nodes.length; place++)
    room += adjacency.starts[nodes[place] + 1] - adjacency.starts[nodes[place]];
  const [starts, items, sums] = [new Uint32Array(nodes.length + 1), new Uint32Array(room), new Float64Array(room)];
  const placeOf = new Int32Array(graph.labels.length).fill(-1);
  let length = 0;
  for (let place = 0; place < nodes.length; starts[++place] = length) {
    const node = nodes[place];
    for (let at = adjacency.starts[node], end = adjacency.starts[node + 1]; at < end; at++) {
      const edge = adjacency.items[at];
      const other = adjacency.others[at];
      if (!edges[edge] || other === node || !(weights[edge] > 0)) continue;
      if (via !== undefined && nodeTypes[other] !== via) continue;
      if (placeOf[other] < starts[place]) items[(placeOf[other] = length++)] = other;
      sums[placeOf[other]] += weights[edge];
    }
  }
  return { starts, items: items.subarray(0, length), weights: sums.subarray(0, length) };
}

/** The same pairs, listed by their other ends, of which there are `count`. */
export function transposed({ starts, items, weights }: Arcs, count: number): Arcs {
  const own = new Uint32Array(count + 1);
  for (let at = 0; at < items.length; at++) own[items[at] + 1]++;
  const next = accumulate(own).slice();
  const flipped = { starts: own, items: new Uint32Array(items.length), weights: new Float64Array(items.length) };
  for (let list = 0; list + 1 < starts.length; list++)
    for (let at = starts[list]; at < starts[list + 1]; at++) {
      flipped.weights[next[items[at]]] = weights[at];
      flipped.items[next[items[at]]++] = list;
    }
  return flipped;
}

/** For each of `count` items, how many lists hold it. */
export function holderCounts(items: Uint32Array, count: number): Uint32Array {
  const holders = new Uint32Array(count);
  for (let at = 0; at < items.length; at++) holders[items[at]]++;
  return holders;
}

function raritiesOf({ starts, items }: Arcs, count: number): Float64Array {
  const holders = holderCounts(items, count);
  const rarities = new Float64Array(count);
  for (let item = 0; item < count; item++) rarities[item] = Math.log((starts.length - 1) / holders[item]);
  return rarities;
}

/** Most weights are small counts, and a logarithm is slow. */
const LOGARITHMS = Float64Array.from({ length: 64 }, (_, count) => Math.log1p(count));

function setVector(
  node: number,
  { starts, items, weights }: Arcs,
  rarities: Float64Array,
  vectors: Float64Array,
): void {
  let squares = 0;
  for (let at = starts[node]; at < starts[node + 1]; at++) {
    const weight = weights[at];
    vectors[at] =
      (Number.isInteger(weight) && weight < LOGARITHMS.length ? LOGARITHMS[weight] : Math.log1p(weight)) *
      rarities[items[at]];
    squares += vectors[at] * vectors[at];
  }
  const length = Math.sqrt(squares) || 1;
  for (let at = starts[node]; at < starts[node + 1]; at++) vectors[at] /= length;
}

/** Vectors of length 1, in which a neighbour that n of the N nodes have counts ln(1 + weight) × ln(N / n). */
export function vectorsOf(neighbours: Arcs, count: number): Arcs {
  const { starts, items } = neighbours;
  const rarities = raritiesOf(neighbours, count);
  const vectors = { starts, items, weights: new Float64Array(items.length) };
  for (let node = 0; node + 1 < starts.length; node++) setVector(node, neighbours, rarities, vectors.weights);
  return vectors;
}
