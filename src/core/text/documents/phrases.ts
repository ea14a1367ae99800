// The runs of two and three words that recur, numbered after the words. They are counted by sorting, with no hash table.
import { accumulate, IntList } from "../../util/arrays";
import { BREAK } from "./word-stream";

const FEWEST_USES = 3;
/** A phrase must account for this share of the uses of its rarer part. */
const LEAST_SHARE = 0.04;

export interface Phrases {
  /** For each length from 1, the term that starts at each place in the stream, or `BREAK`. */
  streams: Uint32Array[];
  /** For each term, all of it but its last word, and that word. A word's start is `BREAK`. */
  heads: Uint32Array;
  tails: Uint32Array;
}

function countsIn(stream: Uint32Array, count: number): Uint32Array {
  const counts = new Uint32Array(count);
  for (let at = 0; at < stream.length; at++) counts[stream[at]]++;
  return counts;
}

/** The places at which each term starts and is followed by a word, in one list for each term. */
function placesOf(terms: Uint32Array, following: Uint32Array, count: number) {
  const starts = new Uint32Array(count + 1);
  for (let at = 0; at < following.length; at++)
    if (terms[at] !== BREAK && following[at] !== BREAK) starts[terms[at] + 1]++;
  const next = accumulate(starts).slice();
  const [places, followers] = [new Uint32Array(starts[count]), new Uint32Array(starts[count])];
  for (let at = 0; at < following.length; at++) {
    if (terms[at] === BREAK || following[at] === BREAK) continue;
    followers[next[terms[at]]] = following[at];
    places[next[terms[at]]++] = at;
  }
  return { starts, places, followers };
}

export function findPhrases(words: Uint32Array, wordCount: number): Phrases {
  const [heads, tails] = [new IntList(), new IntList()];
  for (let word = 0; word < wordCount; word++) {
    heads.push(BREAK);
    tails.push(word);
  }
  const wordUses = countsIn(words, wordCount);
  const [together, numbers] = [new Uint32Array(wordCount), new Uint32Array(wordCount)];

  const lengthened = (terms: Uint32Array, length: number) => {
    const count = heads.length;
    const uses = countsIn(terms, count);
    const { starts, places, followers } = placesOf(terms, words.subarray(length), count);
    const longer = new Uint32Array(words.length);
    for (let term = 1; term < count; term++) {
      const [first, end] = [starts[term], starts[term + 1]];
      for (let at = first; at < end; at++) together[followers[at]]++;
      for (let at = first; at < end; at++) {
        const word = followers[at];
        if (together[word] < Math.max(FEWEST_USES, LEAST_SHARE * Math.min(uses[term], wordUses[word]))) continue;
        if (numbers[word] === BREAK) {
          numbers[word] = heads.length;
          heads.push(term);
          tails.push(word);
        }
        longer[places[at]] = numbers[word];
      }
      for (let at = first; at < end; at++) together[followers[at]] = numbers[followers[at]] = 0;
    }
    return longer;
  };

  const pairs = lengthened(words, 1);
  return { streams: [words, pairs, lengthened(pairs, 2)], heads: heads.toArray(), tails: tails.toArray() };
}
