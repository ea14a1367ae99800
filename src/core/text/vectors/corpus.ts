import { IntList } from "../../util/arrays";
import { wordFinder, type Letters } from "../words";

/** Paragraphs as word numbers: all words, stop words too. */
export class Corpus {
  readonly words: string[] = [];
  readonly counts: number[] = [];
  readonly tokens = new IntList();
  /** Where each paragraph ends in `tokens`. */
  readonly ends = new IntList();
  private numbers = new Map<string, number>();
  private hash = 0x811c9dc5;

  private wordsOf;

  constructor(letters: Letters) {
    this.wordsOf = wordFinder({ letters, minLength: 0, stopWords: new Set() });
  }

  add(paragraph: string): void {
    for (const word of this.wordsOf(paragraph)) {
      let number = this.numbers.get(word);
      if (number === undefined) {
        this.numbers.set(word, (number = this.words.push(word) - 1));
        this.counts.push(0);
        for (let at = 0; at < word.length; at++) this.mix(word.charCodeAt(at));
      }
      this.counts[number]++;
      this.tokens.push(number);
      this.mix(number);
    }
    this.ends.push(this.tokens.length);
  }

  get fingerprint(): string {
    return [this.tokens.length, this.ends.length, this.words.length, this.hash >>> 0].join("-");
  }

  private mix(value: number): void {
    this.hash = Math.imul(this.hash ^ value, 0x01000193);
  }
}
