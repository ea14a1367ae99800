// Each document's words and phrases, weighted by TF-IDF.
import { IntList, type Lists } from "../../util/arrays";
import { allWordsOf, languagesOf } from "../languages";
import { UNSPACED } from "../words";
import { findPhrases, type Phrases } from "./phrases";
import { BREAK, WordStream } from "./word-stream";

/** The languages are judged by so many characters from each of so many places. */
const JUDGED = { texts: 200, length: 300 };
/** A long document keeps only its first terms, so that a book costs no more to compare than an article. */
const MOST_TERMS = 1500;
/** A document with more terms than this lists first those that it dwells on. */
export const KEY_TERMS = 250;
/** A phrase's words count by themselves too. */
const PHRASE_WEIGHT = 0.5;

/** Most counts are small, and a logarithm is slow. */
const DAMPED = Float64Array.from({ length: 64 }, (_, uses) => 1 + Math.log(uses));

export interface Weighted extends Lists {
  weights: Float32Array;
}

export interface TermWeights extends Weighted {
  /** How many documents have each term. */
  holders: Uint32Array;
  /** A term's words, as they are most often written. */
  wordsOf: (term: number) => string[];
}

export const termLabel = (words: readonly string[]): string =>
  words.reduce((label, word) => label + (UNSPACED.test(label.at(-1)!) && UNSPACED.test(word[0]) ? "" : " ") + word);

function languagesIn(documents: readonly (readonly string[])[]) {
  const texts = documents.flat();
  const stride = Math.ceil(texts.length / JUDGED.texts);
  const sample = texts.filter((_, at) => at % stride === 0).map((text) => text.slice(0, JUDGED.length));
  return languagesOf(allWordsOf(sample, "segmented"));
}

function holdersOf({ streams, heads }: Phrases, bounds: Uint32Array): Uint32Array {
  const [holders, lastHolder] = [new Uint32Array(heads.length), new Uint32Array(heads.length)];
  for (const stream of streams)
    for (let document = 1; document < bounds.length; document++)
      for (let at = bounds[document - 1]; at < bounds[document]; at++) {
        if (lastHolder[stream[at]] !== document) holders[stream[at]]++;
        lastHolder[stream[at]] = document;
      }
  holders[BREAK] = 0;
  return holders;
}

function weigh({ streams, heads }: Phrases, bounds: Uint32Array, holders: Uint32Array): Weighted {
  const count = bounds.length - 1;
  // A term that one document has makes it like no other.
  const rarities = Float32Array.from(holders, (own, term) =>
    own < 2 ? 0 : Math.log((count + 1) / own) * (heads[term] === BREAK ? 1 : PHRASE_WEIGHT),
  );
  const room = holders.reduce((sum, own) => (own < 2 ? sum : sum + own), 0);
  const [starts, items, weights] = [new Uint32Array(count + 1), new Uint32Array(room), new Float32Array(room)];
  const own = new Float32Array(holders.length);
  for (let document = 0; document < count; document++) {
    const first = starts[document];
    let end = first;
    for (const stream of streams)
      for (let at = bounds[document]; at < bounds[document + 1]; at++)
        if (rarities[stream[at]] > 0 && own[stream[at]]++ === 0) items[end++] = stream[at];
    if (end - first > KEY_TERMS) {
      const stress = (term: number) => (own[term] * rarities[term]) / (heads[term] === BREAK ? 1 : PHRASE_WEIGHT);
      items.subarray(first, end).sort((a, b) => stress(b) - stress(a) || a - b);
    }
    for (let at = first; at < end; at++) {
      const uses = own[items[at]];
      own[items[at]] = (uses < DAMPED.length ? DAMPED[uses | 0] : 1 + Math.log(uses)) * rarities[items[at]];
    }
    const kept = (starts[document + 1] = Math.min(end, first + MOST_TERMS));
    let squares = 0;
    for (let at = first; at < kept; at++) squares += own[items[at]] * own[items[at]];
    const length = Math.sqrt(squares);
    for (let at = first; at < end; at++) {
      weights[at] = own[items[at]] / length;
      own[items[at]] = 0;
    }
  }
  return { starts, items: items.subarray(0, starts[count]), weights: weights.subarray(0, starts[count]) };
}

/** It is made apart from the streams, so that it does not keep them in memory. */
function spellerOf(labels: readonly string[], { heads, tails }: Pick<Phrases, "heads" | "tails">) {
  const wordsOf = (term: number): string[] => (term === BREAK ? [] : [...wordsOf(heads[term]), labels[tails[term]]]);
  return wordsOf;
}

/** Vectors of length 1, in which a term that n of the N documents have counts (1 + ln uses) × ln((N + 1) / n). */
export function weighTerms(
  documents: readonly (readonly string[])[],
  onProgress: (fraction: number) => void,
): TermWeights {
  const stream = new WordStream(languagesIn(documents));
  const ends = new IntList();
  ends.push(0);
  documents.forEach((texts, at) => {
    for (const text of texts) stream.add(text);
    ends.push(stream.words.length);
    if (at % 1000 === 0) onProgress(at / documents.length);
  });
  const [labels, bounds] = [stream.labels(), ends.toArray()];
  const phrases = findPhrases(stream.words.handOver(), labels.length);
  const holders = holdersOf(phrases, bounds);
  return { ...weigh(phrases, bounds, holders), holders, wordsOf: spellerOf(labels, phrases) };
}
