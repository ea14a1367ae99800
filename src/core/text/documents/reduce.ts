// Latent semantic analysis: projects TF-IDF vectors on their leading singular vectors, found by subspace iteration.
// Any orthonormal basis of that space gives the same cosines, so the singular vectors themselves are never worked out.
import { indicesWhere, placesAmong, total } from "../../util/arrays";
import { kernelMemory } from "../../util/kernel";
import { seededRandom } from "../../util/random";
import { startKernel, UNIT, WIDTH } from "./kernel";
import type { TermWeights } from "./term-weights";

/** Rarer terms hardly move the leading vectors. */
const MOST_TERMS = 5000;
/** Each round reads at most so many documents, from all along the pile. The first need only find the rough directions. */
const FITTED = [5000, 25_000];
/** A column with less than this share of its square left, after those before it, is only rounding error. */
const DEPENDENT = 1e-4;

/** Turns the Gram matrix of some columns into the matrix that makes them orthonormal, by Gram and Schmidt's process. */
function invertRoot(square: Float32Array): void {
  const gram = Float64Array.from(square);
  const mixes = Array.from({ length: WIDTH }, () => new Float64Array(WIDTH));
  mixes.forEach((mix, column) => {
    mix[column] = 1;
    let left = gram[column * WIDTH + column];
    for (let earlier = 0; earlier < column; earlier++) {
      const other = mixes[earlier];
      let overlap = 0;
      for (let at = 0; at <= earlier; at++) overlap += other[at] * gram[column * WIDTH + at];
      for (let at = 0; at <= earlier; at++) mix[at] -= overlap * other[at];
      left -= overlap ** 2;
    }
    const scale = left > DEPENDENT * gram[column * WIDTH + column] ? 1 / Math.sqrt(left) : 0;
    for (let at = 0; at < WIDTH; at++) square[at * WIDTH + column] = mix[at] *= scale;
  });
}

function commonestTerms(holders: Uint32Array): Uint32Array {
  const least = Math.max(2, holders.toSorted().at(-MOST_TERMS) ?? 0);
  return indicesWhere(holders.length, (term) => holders[term] >= least);
}

/** `WIDTH` numbers for each document, of length `UNIT`, or zeros for one that has only rare terms. */
export function reduce(
  { starts, items, weights, holders }: TermWeights,
  onProgress: (fraction: number) => void,
): Int16Array {
  const count = starts.length - 1;
  const terms = commonestTerms(holders);
  const places = placesAmong(terms, holders.length);
  const room = total(terms.map((term) => holders[term]));
  const lengths = [count + 1, room, room, terms.length * WIDTH, terms.length * WIDTH, WIDTH * WIDTH, WIDTH];
  const { memory, addresses } = kernelMemory(lengths.map((length) => 4 * length));
  const [startsAt, itemsAt, weightsAt, basisAt, nextAt, squareAt, vectorAt] = addresses;
  const [ownStarts, ownItems] = [0, 1].map((at) => new Uint32Array(memory.buffer, addresses[at], lengths[at]));
  const [ownWeights, basis, next, square, vector] = [2, 3, 4, 5, 6].map(
    (at) => new Float32Array(memory.buffer, addresses[at], lengths[at]),
  );
  const kernel = startKernel(memory);
  for (let document = 0, end = 0; document < count; ownStarts[++document] = end)
    for (let at = starts[document]; at < starts[document + 1]; at++) {
      if (places[items[at]] < 0) continue;
      ownItems[end] = places[items[at]];
      ownWeights[end++] = weights[at];
    }

  const random = seededRandom(1);
  for (let at = 0; at < basis.length; at++) basis[at] = random() - 0.5;
  for (let round = 0; round < FITTED.length; onProgress(++round / (FITTED.length + 1))) {
    next.fill(0);
    for (let place = 0; place < count; place += Math.max(1, count / FITTED[round])) {
      kernel.gather(Math.floor(place), startsAt, itemsAt, weightsAt, basisAt, vectorAt);
      kernel.scatter(Math.floor(place), startsAt, itemsAt, weightsAt, nextAt, vectorAt);
    }
    kernel.gram(nextAt, terms.length, squareAt);
    invertRoot(square);
    kernel.multiply(nextAt, terms.length, squareAt, basisAt);
  }

  const vectors = new Int16Array(count * WIDTH);
  for (let document = 0; document < count; document++) {
    kernel.gather(document, startsAt, itemsAt, weightsAt, basisAt, vectorAt);
    let squares = 0;
    for (let at = 0; at < WIDTH; at++) squares += vector[at] * vector[at];
    const scale = squares && UNIT / Math.sqrt(squares);
    for (let at = 0; at < WIDTH; at++) vectors[document * WIDTH + at] = vector[at] * scale;
  }
  return vectors;
}
