// The words and phrases that set a group of documents apart from the rest of the map.
import { IntList, listAt } from "../util/arrays";
import { lazy } from "../util/memo";
import { KEY_TERMS, termLabel } from "../text/documents/term-weights";
import type { Dataset } from "../query/dataset";
import { holdsWords, isTelling, pilesOf } from "../query/documents";
import { termFinder, type Term } from "./terms";

const CANDIDATES = 80;
/** A phrase takes the place of its part if it is in this share of the part's documents. */
const USUAL = 0.45;
/** A phrase says more than a word that is as telling. */
const PHRASE_BONUS = 1.5;
/** The share of a group that must have a term for it to be the name. */
const LEAST_COVER = 0.08;
/** A few documents can never be significant, and still have something in common. */
const LEAST_SCORE = 3;

/** "RL" beside "reinforcement learning" says nothing more. */
const initialsOf = (words: readonly string[]) => words.map((word) => word[0].toUpperCase()).join("");

/** Gives a group's telling terms, the best first. Undefined unless some of these nodes are documents. */
export function documentTerms(dataset: Dataset, nodes: Uint32Array) {
  const piles = pilesOf(dataset).filter(({ places }) => nodes.some((node) => places[node] >= 0));
  if (piles.length === 0) return undefined;
  const finders = lazy(() =>
    piles.map(({ terms, places }) => {
      const [starts, items] = [new Uint32Array(nodes.length + 1), new IntList()];
      items.reserve(terms.items.length);
      nodes.forEach((node, at) => {
        // A book has nearly every word, so only those that it dwells on speak for it.
        if (places[node] >= 0) items.pushAll(listAt(terms, places[node]).subarray(0, KEY_TERMS));
        starts[at + 1] = items.length;
      });
      const find = termFinder({ starts, items: items.handOver() }, terms.holders.length, () => true, LEAST_SCORE);
      return (members: readonly number[]) =>
        find(members, CANDIDATES).map((found) => ({ ...found, words: terms.wordsOf(found.term) }));
    }),
  );
  return (members: readonly number[]) => {
    const found = finders()
      .flatMap((find) => find(members))
      .filter(({ words }) => isTelling(words));
    const completed = (term: Term & { words: string[] }): string[] => {
      const longer = found.find(
        ({ words, within }) =>
          words.length > term.words.length && holdsWords(words, term.words) && within >= USUAL * term.within,
      );
      if (longer) return completed(longer);
      // Phrases have three words at most, so "multimodal large language" is finished by "large language models".
      const next = found.find(
        ({ words, within }) =>
          words.length === 3 && words.slice(0, 2).join() === term.words.slice(1).join() && within >= term.within,
      );
      return next ? [...term.words, next.words[2]] : term.words;
    };
    const initials = new Set(found.flatMap(({ words }) => (words.length > 1 ? initialsOf(words) : [])));
    return found
      .filter(({ words }) => !initials.has(words.join().replace(/s$/, "")))
      .map((term) => {
        const words = completed(term);
        const score = term.score * (words.length > 1 ? PHRASE_BONUS : 1);
        return { text: termLabel(words), score, isName: term.within >= LEAST_COVER * members.length };
      })
      .sort((a, b) => Number(b.isName) - Number(a.isName) || b.score - a.score);
  };
}
