// The words of many documents as one run of numbers. No string is made for a word that has been met before.
import { IntList } from "../../util/arrays";
import { detached } from "../../util/strings";
import { isWebWord } from "../keywords/genre";
import { STOP_WORDS, type Language } from "../stop-words";
import { UNSPACED, wordFinder } from "../words";

/** It stands for a stop word, a number or punctuation, which no phrase crosses. */
export const BREAK = 0;

const [UNKNOWN, PUNCTUATION, SPACE, LETTER, UNSPACED_LETTER] = [0, 1, 2, 3, 4];
const kinds = new Uint8Array(2 ** 16);

function kindOf(code: number): number {
  const character = String.fromCharCode(code);
  if (/[\p{L}\p{M}\p{N}]/u.test(character)) return UNSPACED.test(character) || character === "ー" ? UNSPACED_LETTER : LETTER;
  return /[\s\u2010\u2011-]/.test(character) ? SPACE : PUNCTUATION;
}

const singular = (word: string) => word.replace(/(?<=..)ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|(?<=..[^siu])s$/, "");

/** The commonest endings of nouns and adjectives in the languages of Europe. */
const ENDING = /(?<=.{4})(e[nmrs]|[aeio]s|[aeios]|[ая]ми|[ое]го|[аяоеыи][мхйв]|[аяыиоеую]|ος|ου|ων|ες|[αηο])$/u;

const LONGEST_WORD = 40;
/** Two hashes and the spelling's number, plus one. With 64 bits, two spellings are all but never confused. */
const SLOT = 3;

export class WordStream {
  readonly words = new IntList();
  private slots = new Int32Array(SLOT * 2 ** 12);
  private spellings: string[] = [];
  private spellingCounts = new IntList();
  private wordOfSpelling = new IntList();
  private numbers = new Map([["", BREAK]]);
  private stopWords: ReadonlySet<string>;
  private stemOf: (word: string) => string;
  private segmentsOf = wordFinder({ letters: "segmented", minLength: 0, stopWords: new Set() });

  constructor(languages: readonly Language[]) {
    this.stopWords = new Set(languages.flatMap((language) => STOP_WORDS[language]));
    this.stemOf = languages[0] === "English" ? singular : (word) => word.replace(ENDING, "");
  }

  add(text: string): void {
    let [start, isUnspaced] = [0, false];
    for (let at = 0; at <= text.length; at++) {
      const code = at < text.length ? text.charCodeAt(at) : 0;
      const kind = kinds[code] === UNKNOWN ? (kinds[code] = kindOf(code)) : kinds[code];
      if (kind === LETTER) continue;
      if (kind === UNSPACED_LETTER) {
        isUnspaced = true;
        continue;
      }
      if (isUnspaced) for (const word of this.segmentsOf(text.slice(start, at))) this.addWord(word, 0, word.length);
      else if (at > start) this.addWord(text, start, at);
      if (kind === PUNCTUATION) this.push(BREAK);
      start = at + 1;
      isUnspaced = false;
    }
  }

  /** Each word as it is most often written. */
  labels(): string[] {
    const labels = new Array<string>(this.numbers.size).fill("");
    const most = new Float64Array(labels.length);
    this.spellings.forEach((spelling, at) => {
      const word = this.wordOfSpelling.items[at];
      // Titles and the starts of sentences give capitals to any word.
      const count = this.spellingCounts.items[at] * (spelling === spelling.toLowerCase() ? 4 : 1);
      if (word !== BREAK && count > most[word]) [labels[word], most[word]] = [spelling, count];
    });
    return labels;
  }

  private push(word: number): void {
    const { words } = this;
    if (word !== BREAK || (words.length > 0 && words.items[words.length - 1] !== BREAK)) words.push(word);
  }

  private addWord(text: string, start: number, end: number): void {
    let first = 0x811c9dc5 | 0;
    let second = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      first = Math.imul(first ^ code, 0x01000193);
      second = Math.imul(second + code, 0x5bd1e995);
      second ^= second >>> 15;
    }
    const slot = this.slotOf(first, second);
    const spelling = this.slots[slot + 2] - 1;
    if (spelling < 0) return this.addSpelling(detached(text.slice(start, end)), slot, [first, second]);
    this.spellingCounts.items[spelling]++;
    this.push(this.wordOfSpelling.items[spelling]);
  }

  private slotOf(first: number, second: number): number {
    const { slots } = this;
    const mask = ((slots.length / SLOT) | 0) - 1;
    let at = second & mask;
    while (slots[SLOT * at + 2] !== 0 && (slots[SLOT * at] !== first || slots[SLOT * at + 1] !== second))
      at = (at + 1) & mask;
    return SLOT * at;
  }

  private addSpelling(spelling: string, slot: number, hashes: number[]): void {
    const stem = this.isWord(spelling.toLowerCase()) ? this.stemOf(spelling.toLowerCase().normalize()) : "";
    if (!this.numbers.has(stem)) this.numbers.set(stem, this.numbers.size);
    this.slots.set([...hashes, this.spellings.push(spelling)], slot);
    this.spellingCounts.push(1);
    this.wordOfSpelling.push(this.numbers.get(stem)!);
    this.push(this.numbers.get(stem)!);
    if (2 * SLOT * this.spellings.length < this.slots.length) return;
    const full = this.slots;
    this.slots = new Int32Array(4 * full.length);
    for (let at = 0; at < full.length; at += SLOT)
      if (full[at + 2] !== 0) this.slots.set(full.subarray(at, at + SLOT), this.slotOf(full[at], full[at + 1]));
  }

  private isWord(word: string): boolean {
    const isLongEnough = word.length > 1 || /\p{sc=Han}/u.test(word);
    return (
      isLongEnough && word.length <= LONGEST_WORD && /\p{L}/u.test(word) && !this.stopWords.has(word) && !isWebWord(word)
    );
  }
}
