import { lazy } from "../util/memo";
import { detached } from "../util/strings";

export const LETTERS = ["any", "ascii", "segmented"] as const;
export type Letters = (typeof LETTERS)[number];

const RUNS = { any: /\p{L}[\p{L}\p{M}]*/gu, ascii: /[a-z]+/g };

/** Scripts that put no spaces between words. */
export const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const segmenter = lazy(() => new Intl.Segmenter("zh", { granularity: "word" }));

function segmentsOf(run: string): string[] {
  if (!UNSPACED.test(run)) return [run];
  // The segmenter's time grows with the square of a run's length. Its dictionary leaves の on some nouns.
  return run
    .match(/.{1,500}/gu)!
    .flatMap((piece) => Array.from(segmenter().segment(piece), ({ segment }) => segment))
    .flatMap((word) => word.split(/(?<=\p{sc=Han})(?=の$)/u));
}

/** A Korean syllable is one character, but is made of at least two letters. */
export const letterCount = (word: string): number => [...word.replace(/[가-힣]/g, "..")].length;

/** A Chinese character says about as much as three letters, and a syllable of katakana as two. */
const spelledLength = (word: string) =>
  letterCount(word.replace(/\p{sc=Han}/gu, "...").replace(/\p{sc=Katakana}/gu, ".."));

export interface WordOptions {
  letters: Letters;
  minLength: number;
  stopWords: ReadonlySet<string>;
}

export const NOT_ASCII = /[^\0-\x7f]/;

const lengthOf = (word: string, letters: Letters) =>
  !NOT_ASCII.test(word) ? word.length : letters === "segmented" ? spelledLength(word) : letterCount(word);

/** Whether a lower-cased run of letters is long enough, and no stop word. */
export const isKeptWord = (word: string, options: WordOptions, length = lengthOf(word, options.letters)): boolean =>
  length >= options.minLength && !options.stopWords.has(word);

/** Finds the lower-cased runs of letters in a text, in order, without short words and stop words. */
export function wordFinder(options: WordOptions): (text: string) => string[] {
  const { letters, minLength } = options;
  // Each word is judged once, and held once however often it comes. "" stands for one that is left out.
  const known = new Map<string, string>();
  const isSegmented = letters === "segmented";
  const judge = (word: string) => {
    const kept = isKeptWord(word, options) ? detached(word) : "";
    known.set(kept || word, kept);
    return kept;
  };
  return (text) => {
    // Unicode's classes are slow, and most texts do not need them.
    const isAscii = letters === "ascii" || !NOT_ASCII.test(text);
    let runs: string[] = text.toLowerCase().match(isAscii ? RUNS.ascii : RUNS.any) ?? [];
    if (isSegmented && !isAscii) runs = runs.flatMap(segmentsOf);
    let count = 0;
    for (const run of runs) {
      const word = run.length < minLength && isAscii ? "" : (known.get(run) ?? judge(run));
      if (word !== "") runs[count++] = word;
    }
    return runs.slice(0, count);
  };
}
