// Each node's most similar nodes, for all nodes at once.
import kernelBytes from "virtual:kernel/likest";
import { kernelMemory, kernelStarter } from "../util/kernel";
import { holderCounts, transposed } from "./likeness";
import type { Task } from "./measures/measure";
import type { Arcs } from "./measures/network";
import { runShared, type Job } from "./measures/shared-job";

/** Neighbours that very many nodes share are passed over once comparing by them would take more steps than this. */
const MOST_STEPS = 4e8;
const PIECE_STEPS = 8e6;
/** The product of two smaller weights could round to 0, which the kernel takes for a node not yet met. */
const LEAST_WEIGHT = 1e-15;

/** See `kernels/likest.ts`. */
interface Kernel {
  findLikest(node: number, most: number, ...addresses: number[]): number;
}

const startKernel = kernelStarter<Kernel>(kernelBytes);

/** A piece is a range of nodes. Each has `most` places in the result, and those that it does not fill weigh 0. */
export const likestJob: Job<{ vectors: Arcs; count: number; most: number }, [number, number], Omit<Arcs, "starts">> = {
  name: "likest",
  start({ vectors, count, most }) {
    const tables = [vectors, transposed(vectors, count)].flatMap((own) => [own.starts, own.items, own.weights]);
    const lengths = [...tables.map(({ length }) => length), vectors.starts.length, vectors.starts.length, most, most];
    const { memory, addresses } = kernelMemory(lengths.map((length) => 4 * length));
    tables.forEach((table, at) =>
      new (table instanceof Float64Array ? Float32Array : Uint32Array)(memory.buffer, addresses[at]).set(table),
    );
    const found = new Uint32Array(memory.buffer, addresses.at(-2), most);
    const cosines = new Float32Array(memory.buffer, addresses.at(-1), most);
    const kernel = startKernel(memory);
    return function* ([first, end]) {
      const [items, weights] = [new Uint32Array(most * (end - first)), new Float64Array(most * (end - first))];
      for (let node = first; node < end; node++) {
        cosines.fill(0, kernel.findLikest(node, most, ...addresses));
        items.set(found, most * (node - first));
        weights.set(cosines, most * (node - first));
      }
      yield 1;
      return { items, weights };
    };
  },
};

/** The vectors less what cannot count or would cost too much, and for each item how many nodes hold it. */
function comparable({ starts, items, weights }: Arcs, count: number, isEligible: Uint8Array) {
  const holders = holderCounts(items, count);
  let steps = 0;
  const longest = holders.toSorted().find((length) => (steps += length * length) > MOST_STEPS) ?? Infinity;
  const own = { starts: new Uint32Array(starts.length), items: items.slice(), weights: weights.slice() };
  let end = 0;
  for (let node = 0; node < isEligible.length; own.starts[++node] = end)
    for (let at = starts[node]; isEligible[node] && at < starts[node + 1]; at++) {
      if (weights[at] < LEAST_WEIGHT || holders[items[at]] < 2 || holders[items[at]] > longest) continue;
      own.items[end] = items[at];
      own.weights[end++] = weights[at];
    }
  return { vectors: { ...own, items: own.items.slice(0, end), weights: own.weights.slice(0, end) }, holders };
}

function piecesOf({ starts, items }: Arcs, holders: Uint32Array): [number, number][] {
  const pieces: [number, number][] = [];
  for (let node = 0, first = 0, steps = 0; node + 1 < starts.length; node++) {
    for (let at = starts[node]; at < starts[node + 1]; at++) steps += holders[items[at]];
    if (steps < PIECE_STEPS && node + 2 < starts.length) continue;
    pieces.push([first, node + 1]);
    [first, steps] = [node + 1, 0];
  }
  return pieces;
}

/** Finds each node's `most` most similar among those that `isEligible` marks, best first. Equal ones are taken in turn. */
export function* likest(all: Arcs, count: number, isEligible: Uint8Array, most: number): Task<Arcs> {
  const { vectors, holders } = comparable(all, count, isEligible);
  const { length } = isEligible;
  const found = {
    starts: new Uint32Array(length + 1),
    items: new Uint32Array(most * length),
    weights: new Float64Array(most * length),
  };
  let [node, end] = [0, 0];
  yield* runShared(likestJob, { vectors, count, most }, piecesOf(vectors, holders), ({ items, weights }) => {
    for (let first = 0; first < items.length; first += most, found.starts[++node] = end)
      for (let at = first; at < first + most && weights[at] > 0; at++) {
        found.items[end] = items[at];
        found.weights[end++] = weights[at];
      }
  });
  return found;
}
