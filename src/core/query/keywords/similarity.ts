import { firstSorted, total } from "../../util/arrays";
import type { Point } from "../../model/scene";
import { seededRandom } from "../../util/random";
import type { Cooccurrence } from "./cooccurrence";
import { partners } from "./partners";

/** With more pairs in the corpus than this, comparing every keyword takes too long, and only partners are compared. */
const MOST_PAIRS_FOR_ALL = 500_000_000;
const PARTNERS_COMPARED = 400;
const POWER_ROUNDS = 200;

/** A keyword's row of positive PMI, scaled to length 1. */
function ppmiVector(pairs: Cooccurrence, keyword: number): { contexts: number[]; values: number[] } {
  const [contexts, values]: number[][] = [[], []];
  let squares = 0;
  pairs.forEachPartner(keyword, (context, both) => {
    const value = pairs.pmi(keyword, context, both);
    if (value <= 0) return;
    contexts.push(context);
    values.push(value);
    squares += value * value;
  });
  return { contexts, values: values.map((value) => value / Math.sqrt(squares)) };
}

type PpmiVector = ReturnType<typeof ppmiVector>;

function cosinesWith(pairs: Cooccurrence, own: PpmiVector): (other: PpmiVector) => number {
  const dense = new Float64Array(pairs.counts.length);
  own.contexts.forEach((context, at) => (dense[context] = own.values[at]));
  return ({ contexts, values }) => contexts.reduce((sum, context, at) => sum + dense[context] * values[at], 0);
}

/**
 * Finds the keywords that co-occur with the same others, by the cosine of their positive-PMI rows (Levy and Goldberg,
 * 2014).
 */
export function similarKeywords(
  pairs: Cooccurrence,
  keyword: number,
  limit?: number,
): { node: number; weight: number }[] {
  const cosine = cosinesWith(pairs, ppmiVector(pairs, keyword));
  const candidates =
    pairs.pairTotal > MOST_PAIRS_FOR_ALL
      ? partners(pairs, keyword, PARTNERS_COMPARED).map(({ node }) => node)
      : [...pairs.counts.keys()];
  const scored = candidates.map((node) => ({ node, weight: node === keyword ? 0 : cosine(ppmiVector(pairs, node)) }));
  return firstSorted(
    scored.filter(({ node, weight }) => weight > 0 && !pairs.isNested(keyword, node)),
    (a, b) => b.weight - a.weight,
    limit,
  );
}

/** The first two principal components of some keywords' rows, by power iteration on their centred Gram matrix. */
export function mapKeywords(pairs: Cooccurrence, keywords: readonly number[]): Point[] {
  const rows = keywords.map((keyword) => ppmiVector(pairs, keyword));
  const gram = rows.map((row) => rows.map(cosinesWith(pairs, row)));
  const means = gram.map((row) => total(row) / row.length);
  const mean = total(means) / means.length;
  let centred = gram.map((row, i) => row.map((value, j) => value - means[i] - means[j] + mean));
  const random = seededRandom(1);
  const nextAxis = () => {
    let vector = keywords.map(() => random() - 0.5);
    let length = 0;
    for (let round = 0; round < POWER_ROUNDS; round++) {
      const product = centred.map((row) => row.reduce((sum, value, at) => sum + value * vector[at], 0));
      length = Math.hypot(...product);
      vector = product.map((value) => value / (length || 1));
    }
    centred = centred.map((row, i) => row.map((value, j) => value - length * vector[i] * vector[j]));
    return vector.map((value) => value * Math.sqrt(length));
  };
  const [xs, ys] = [nextAxis(), nextAxis()];
  return keywords.map((_, at) => ({ x: xs[at], y: ys[at] }));
}
