// Approximate nearest neighbours: a forest of random projection trees, refined by comparing each vector's neighbours
// with each other, as in NN-descent (Dong, Charikar and Li, 2011). The work for each vector hardly grows with their number.
import { indices, transpose } from "../../util/arrays";
import { kernelMemory } from "../../util/kernel";
import { seededRandom } from "../../util/random";
import { startKernel, UNIT, WIDTH } from "./kernel";
import type { Weighted } from "./term-weights";

const TREES = 6;
const LARGEST_LEAF = 64;
const REFINEMENTS = 2;
/** A split that leaves less than this share on one side, as equal vectors do, is made in the middle instead. */
const LEAST_SIDE = 0.05;

/** For each vector, up to `most` others with their cosines, the nearest first. */
export function nearestVectors(vectors: Int16Array, most: number, onProgress: (fraction: number) => void): Weighted {
  const count = vectors.length / WIDTH;
  const lengths = [count, most * count, most * count, count, vectors.length / 2];
  const { memory, addresses } = kernelMemory(lengths.map((length) => 4 * length));
  const [membersAt, nearestAt, scoresAt, sidesAt, vectorsAt] = addresses;
  const [members, nearest, scores] = [0, 1, 2].map((at) => new Uint32Array(memory.buffer, addresses[at], lengths[at]));
  new Int16Array(memory.buffer, vectorsAt).set(vectors);
  const kernel = startKernel(memory);
  const compare = (first: number, size: number) =>
    kernel.compareAll(vectorsAt, membersAt + 4 * first, size, nearestAt, scoresAt, most);

  const random = seededRandom(1);
  const grow = (first: number, size: number): void => {
    if (size <= LARGEST_LEAF) return compare(first, size);
    const [a, b] = [random(), random()].map((share) => members[first + Math.floor(share * size)]);
    const nearer = kernel.split(vectorsAt, membersAt + 4 * first, size, a, b, sidesAt);
    const cut = Math.min(nearer, size - nearer) < LEAST_SIDE * size ? size >> 1 : nearer;
    grow(first, cut);
    grow(first + cut, size - cut);
  };
  members.set(indices(count));
  for (let tree = 0; tree < TREES; onProgress(++tree / TREES / 2)) grow(0, count);

  const found = (): Weighted => {
    const lists = {
      starts: new Uint32Array(count + 1),
      items: new Uint32Array(nearest.length),
      weights: new Float32Array(nearest.length),
    };
    for (let own = 0, end = 0; own < count; lists.starts[++own] = end)
      for (let at = most * own; at < most * (own + 1) && scores[at] > 0; at++) {
        lists.items[end] = nearest[at];
        lists.weights[end++] = scores[at] / UNIT ** 2;
      }
    return { ...lists, items: lists.items.subarray(0, lists.starts[count]) };
  };
  // Vectors that are near each other are taken one after another, so that their neighbours stay in the cache.
  const order = members.slice();
  for (let round = 0; round < REFINEMENTS; onProgress(0.5 + ++round / REFINEMENTS / 2)) {
    const outward = found();
    const sides = [outward, transpose(outward, count)];
    const lastMetBy = new Int32Array(count).fill(-1);
    for (const own of order) {
      let size = 0;
      for (const { starts, items } of sides)
        for (let at = starts[own]; at < starts[own + 1] && size < 2 * most; at++) {
          if (lastMetBy[items[at]] !== own) members[size++] = items[at];
          lastMetBy[items[at]] = own;
        }
      compare(0, size);
    }
  }
  return found();
}
