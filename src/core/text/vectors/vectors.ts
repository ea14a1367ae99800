import { firstSorted } from "../../util/arrays";
import { memoised } from "../../util/memo";

/** Word `i` has the vector `values[i * dimensions ..]`. */
export interface Vectors {
  words: string[];
  dimensions: number;
  values: Float32Array;
  /** For trained vectors, what they were trained on: equal fingerprints need no second training. */
  fingerprint?: string;
}

export const rowsByWord = memoised(({ words }: Vectors) => new Map(words.map((word, row) => [word, row])));

export function cosine({ values, dimensions }: Vectors, a: number, b: number): number {
  let [dot, lengthA, lengthB] = [0, 0, 0];
  for (let at = 0; at < dimensions; at++) {
    const x = values[a * dimensions + at];
    const y = values[b * dimensions + at];
    dot += x * y;
    lengthA += x * x;
    lengthB += y * y;
  }
  return dot === 0 ? 0 : dot / Math.sqrt(lengthA * lengthB);
}

/** The candidates nearest to a word, by cosine. */
export function nearestWords(
  vectors: Vectors,
  word: string,
  candidates: Iterable<string>,
  limit?: number,
): { word: string; cosine: number }[] {
  const rows = rowsByWord(vectors);
  const own = rows.get(word);
  if (own === undefined) return [];
  const found = [...candidates].flatMap((other) =>
    other !== word && rows.has(other) ? { word: other, cosine: cosine(vectors, own, rows.get(other)!) } : [],
  );
  return firstSorted(found, (a, b) => b.cosine - a.cosine, limit);
}
