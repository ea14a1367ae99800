export type Letters = "any" | "ascii";

const RUNS: Record<Letters, RegExp> = { any: /\p{L}[\p{L}\p{M}]*/gu, ascii: /[a-z]+/g };

export interface WordOptions {
  letters: Letters;
  minLength: number;
  stopWords: ReadonlySet<string>;
}

/** The lower-cased runs of letters in a text, in order, less the short ones and the stop words. */
export function wordsOf(text: string, { letters, minLength, stopWords }: WordOptions): string[] {
  const runs = text.toLowerCase().match(RUNS[letters]) ?? [];
  // A letter outside the basic plane takes two units, so only a word twice as long is sure to be long enough.
  const isLong = (word: string) => word.length >= 2 * minLength || [...word].length >= minLength;
  return runs.filter((word) => isLong(word) && !stopWords.has(word));
}
