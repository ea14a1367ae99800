// Finds the documents that are most like each one.
import { clamp } from "../../util/arrays";
import { nearestVectors } from "./nearest";
import { reduce } from "./reduce";
import type { TermWeights, Weighted } from "./term-weights";

const MOST_ALIKE = 10;
/** A smaller pile has too little to learn from, and every pair in it is compared by its terms alone. */
const FEWEST_REDUCED = 600;
const CANDIDATES = 16;
/** The reduced vectors know which terms go together. The terms themselves know the rare ones, such as names. */
const SHARE_OF_REDUCED = 0.8;

/** Every document as a candidate for every other. */
function allPairs(count: number): Weighted {
  return {
    starts: Uint32Array.from({ length: count + 1 }, (_, document) => count * document),
    items: new Uint32Array(count * count).map((_, at) => at % count),
    weights: new Float32Array(count * count),
  };
}

/** For each document, the most alike of those that share a term with it, with their likeness from 0 to 1. */
export function mostAlike(terms: TermWeights, onProgress: (fraction: number) => void): Weighted {
  const { starts, items, weights } = terms;
  const count = starts.length - 1;
  // In a small pile, ten neighbours would join everything to everything.
  const most = clamp(Math.round(Math.sqrt(count / 2)), 2, MOST_ALIKE);
  const share = count < FEWEST_REDUCED ? 0 : SHARE_OF_REDUCED;
  const candidates =
    share === 0
      ? allPairs(count)
      : nearestVectors(
          reduce(terms, (fraction) => onProgress(fraction / 2)),
          CANDIDATES,
          (fraction) => onProgress(0.5 + fraction / 2),
        );

  const alike = {
    starts: new Uint32Array(count + 1),
    items: new Uint32Array(most * count),
    weights: new Float32Array(most * count),
  };
  const own = new Float32Array(terms.holders.length);
  for (let document = 0; document < count; document++) {
    for (let at = starts[document]; at < starts[document + 1]; at++) own[items[at]] = weights[at];
    const found = [];
    for (let place = candidates.starts[document]; place < candidates.starts[document + 1]; place++) {
      const other = candidates.items[place];
      let cosine = 0;
      for (let at = starts[other], end = starts[other + 1]; at < end; at++) cosine += own[items[at]] * weights[at];
      if (cosine > 0 && other !== document)
        found.push({ other, likeness: share * candidates.weights[place] + (1 - share) * cosine });
    }
    for (let at = starts[document]; at < starts[document + 1]; at++) own[items[at]] = 0;
    let end = alike.starts[document];
    for (const { other, likeness } of found.sort((a, b) => b.likeness - a.likeness).slice(0, most)) {
      alike.items[end] = other;
      alike.weights[end++] = likeness;
    }
    alike.starts[document + 1] = end;
  }
  return alike;
}
