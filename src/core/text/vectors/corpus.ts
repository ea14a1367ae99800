import { IntList } from "../../util/arrays";
import { Fingerprint } from "../../util/fingerprint";
import { wordFinder, type Letters } from "../words";

/** Paragraphs as word numbers: all words, stop words too. */
export class Corpus {
  readonly words: string[] = [];
  readonly counts: number[] = [];
  readonly tokens = new IntList();
  /** Where each paragraph ends in `tokens`. */
  readonly ends = new IntList();
  private numbers = new Map<string, number>();
  private print = new Fingerprint();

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
        this.print.addText(word);
      }
      this.counts[number]++;
      this.tokens.push(number);
      this.print.add(number);
    }
    this.ends.push(this.tokens.length);
  }

  get fingerprint(): string {
    return [this.tokens.length, this.ends.length, this.words.length, this.print.value].join("-");
  }
}
