import { detached } from "../base/strings";

export type Letters = "any" | "ascii";

const RUNS: Record<Letters, RegExp> = { any: /\p{L}[\p{L}\p{M}]*/gu, ascii: /[a-z]+/g };

export interface WordOptions {
  letters: Letters;
  minLength: number;
  stopWords: ReadonlySet<string>;
}

const NOT_ASCII = /[^\0-\x7f]/;

/** Finds the lower-cased runs of letters in a text, in order, less the short ones and the stop words. */
export function wordFinder({ letters, minLength, stopWords }: WordOptions): (text: string) => string[] {
  // Each word is judged once, and held once however often it comes. "" stands for one that is left out.
  const known = new Map<string, string>();
  const judge = (word: string) => {
    const kept = [...word].length < minLength || stopWords.has(word) ? "" : detached(word);
    known.set(kept || word, kept);
    return kept;
  };
  return (text) => {
    // Unicode's classes are slow, and most texts do not need them.
    const runs: string[] = text.toLowerCase().match(RUNS[NOT_ASCII.test(text) ? letters : "ascii"]) ?? [];
    let count = 0;
    for (const run of runs) {
      const word = run.length < minLength ? "" : (known.get(run) ?? judge(run));
      if (word !== "") runs[count++] = word;
    }
    return runs.slice(0, count);
  };
}
