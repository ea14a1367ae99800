// Cuts passages into words as they are written, and marks where no phrase can run on.
import { IntList, type Lists } from "../../util/arrays";
import { detached } from "../../util/strings";
import type { Language } from "../stop-words";
import { NOT_ASCII, UNSPACED, wordFinder } from "../words";
import type { SmallWords } from "./filler";
import { plainForm } from "./inflections";

/** The form that stands for punctuation, and for the end of a passage. */
export const BREAK = 0;

/** Addresses, TeX and a publisher's mark hold letters, but no words of the text. */
const NO_WORDS = String.raw`(?:https?://|www\.)\S+|\\[A-Za-z]+|\$[^\s$](?:[^$]{0,80}[^\s$])?\$(?!\d)|(?:Project|PROJECT)\s+G(?:utenberg|UTENBERG)\S*`;
const patternOf = (letter: string, flags: string) =>
  new RegExp(`${NO_WORDS}|${letter}+(?:[-‐'’]${letter}+)*|\\S`, flags);
// Unicode's classes are slow, and most texts do not need them.
const [ASCII_TOKEN, TOKEN] = [patternOf("[A-Za-z0-9]", "g"), patternOf(String.raw`[\p{L}\p{M}\p{N}\u200c]`, "gu")];
const IS_WORD = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}\u200c‐'’-]*$/u;
const LONGEST_WORD = 60;

/** Numbers the written forms of words. */
export class Tokeniser {
  readonly forms = [""];
  private numbers = new Map([["", BREAK]]);
  private pieces = new Map<string, number[]>();
  private segment = wordFinder({ letters: "segmented", minLength: 0, stopWords: new Set() });

  constructor(
    private language: Language,
    private small: SmallWords,
  ) {}

  numberOf(form: string): number {
    let number = this.numbers.get(form);
    if (number === undefined) {
      const own = detached(form);
      this.numbers.set(own, (number = this.forms.push(own) - 1));
    }
    return number;
  }

  /** The forms of each text, in order, with a break at its end. */
  read(texts: Iterable<string>): Lists {
    const [starts, items] = [new IntList(), new IntList()];
    starts.push(0);
    for (const text of texts) {
      for (const token of text.match(NOT_ASCII.test(text) ? TOKEN : ASCII_TOKEN) ?? []) {
        let pieces = this.pieces.get(token);
        if (!pieces) {
          pieces = this.wordsIn(token).map((word) => this.numberOf(word));
          this.pieces.set(detached(token), pieces);
        }
        for (let at = 0; at < pieces.length; at++) items.push(pieces[at]);
      }
      items.push(BREAK);
      starts.push(items.length);
    }
    return { starts: starts.toArray(), items: items.handOver() };
  }

  /** The empty word is a break. */
  private wordsIn(token: string): string[] {
    if (!IS_WORD.test(token)) return [""];
    if (UNSPACED.test(token)) return this.segment(token);
    if (token.length > LONGEST_WORD) return [""];
    if (!/[-'’]/.test(token)) return [token];
    const isSmall = (word: string) => this.small.isStopWord(plainForm(word, this.language));
    const mark = token.search(/['’]/);
    if (mark > 0) {
      const [head, tail] = [token.slice(0, mark), token.slice(mark + 1)];
      if (isSmall(token) || /n['’]t$/i.test(token)) return [""];
      // An ending is dropped, as in "Freud's" and "Ankara'da". An elided word is set apart, as in "l'amour".
      if (this.language === "Turkish" || /^(s|d|ll|re|ve|m)$/i.test(tail)) return [head, ""];
      return isSmall(head) && this.language !== "English" ? [token.slice(0, mark + 1), ...this.wordsIn(tail)] : [token];
    }
    const parts = token.split("-");
    // "Dit-il" and "twenty-five" are no compounds, while "trade-off" is.
    const isLoose = this.language === "English" ? parts.every(isSmall) : isSmall(parts.at(-1)!);
    return isLoose ? [...parts, ""] : [token];
  }
}
