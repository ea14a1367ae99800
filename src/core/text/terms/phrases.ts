// Finds phrases as word2phrase does: neighbours that are seldom apart become one, and a second round makes longer ones.
import { indicesWhere, IntList, pick, sortByKey } from "../../util/arrays";
import type { Vocabulary } from "./vocabulary";

/** A phrase occurs at least `count` times, and once in so many `words`. */
const RAREST = { count: 3, words: 100_000 };
/** A phrase accounts for this share of the uses of its rarer part, in the first round and in the second. */
const LEAST_SHARE = [0.12, 0.3];
/** It is also this many times as common as chance would make it. */
const LEAST_LIFT = 8;

/** Replaces each run of forms by a phrase. `lengthAt` gives the length of the run that starts at a place, or 1. */
function merge(vocabulary: Vocabulary, lengthAt: (at: number) => number): void {
  const { starts, items } = vocabulary.passages;
  const [newStarts, merged] = [new Uint32Array(starts.length), new IntList()];
  merged.reserve(items.length);
  for (let passage = 1, at = 0; passage < starts.length; passage++) {
    while (at < starts[passage]) {
      const length = lengthAt(at);
      merged.push(length > 1 ? vocabulary.addPhrase([...items.subarray(at, at + length)]) : items[at]);
      at += length;
    }
    newStarts[passage] = merged.length;
  }
  vocabulary.passages = { starts: newStarts, items: merged.handOver() };
}

/** For each of the places, how often its pair occurs. Sorted by their first entry, pairs can be counted with no hash table. */
function countPairs(stream: Uint32Array, spans: Uint8Array, places: Uint32Array, entryCount: number): Uint32Array {
  const sorted = sortByKey(places, (at) => stream[at], entryCount);
  const [found, counts] = [new Uint32Array(stream.length), new Uint32Array(2 * entryCount)];
  const secondAt = (at: number) => 2 * stream[at + spans[at] - 1] + Number(spans[at] > 2);
  for (let first = 0, end = 0; first < sorted.length; first = end) {
    for (; end < sorted.length && stream[sorted[end]] === stream[sorted[first]]; end++) counts[secondAt(sorted[end])]++;
    for (let at = first; at < end; at++) found[sorted[at]] = counts[secondAt(sorted[at])];
    for (let at = first; at < end; at++) counts[secondAt(sorted[at])] = 0;
  }
  return found;
}

function mergeCollocations(vocabulary: Vocabulary, leastShare: number): void {
  const { entries, entryOf, small, wordCount } = vocabulary;
  const stream = pick(entryOf, vocabulary.passages.items);
  const size = entries.length;
  const counts = new Uint32Array(size);
  for (let at = 0; at < stream.length; at++) counts[stream[at]]++;
  const least = Math.max(RAREST.count, wordCount / RAREST.words);
  const isPart = Uint8Array.from(entries, (entry, at) => Number(entry.class !== "filler" && counts[at] >= least));
  const isLink = Uint8Array.from(entries, ({ key }) => Number(small.links.has(key)));

  // For each place, how many forms the pair that starts there spans. Every passage ends in a break.
  const spans = new Uint8Array(stream.length);
  const pairs = indicesWhere(stream.length, (at) => {
    if (!isPart[stream[at]]) return false;
    const gap = isLink[stream[at + 1]] ? 1 + Number(small.afterLink.has(entries[stream[at + 2]].key)) : 0;
    const next = stream[at + 1 + gap];
    spans[at] = gap + 2;
    return isPart[next] && next !== stream[at];
  });
  const pairCounts = countPairs(stream, spans, pairs, size);
  const strengthAt = (at: number) => {
    const both = pairCounts[at];
    if (both < least) return 0;
    const [a, b] = [counts[stream[at]], counts[stream[at + spans[at] - 1]]];
    return both >= leastShare * Math.min(a, b) && both * wordCount >= LEAST_LIFT * a * b ? both : 0;
  };
  // Of two pairs that overlap, the commoner takes the word.
  merge(vocabulary, (at) => {
    const own = strengthAt(at);
    return own > 0 && own >= strengthAt(at + spans[at] - 1) ? spans[at] : 1;
  });
}

/** Puts phrases in the place of their words: first those that are `given`, and then those that the text shows. */
export function findPhrases(vocabulary: Vocabulary, given: readonly string[]): void {
  const wanted = given
    .map((text) => vocabulary.wordsIn(text))
    .filter(({ length }) => length > 1)
    .sort((a, b) => b.length - a.length);
  const { items } = vocabulary.passages;
  const isAt = (words: number[], at: number) =>
    words.every((word, place) => vocabulary.entryOf[items[at + place]] === word);
  if (wanted.length > 0) merge(vocabulary, (at) => wanted.find((words) => isAt(words, at))?.length ?? 1);
  for (const share of LEAST_SHARE) mergeCollocations(vocabulary, share);
}
