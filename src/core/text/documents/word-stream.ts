// The words of many documents as one run of numbers. No string is made for a word that has been met before.
import { IntList } from "../../util/arrays";
import { detached } from "../../util/strings";
import { isWebWord } from "../keywords/genre";
import { STOP_WORDS, type Language } from "../stop-words";
import { UNSPACED, wordFinder } from "../words";

/** It stands for a stop word, a number or punctuation, which no phrase crosses. */
export const BREAK = 0;

const PUNCTUATION = 1;
const SPACE = 2;
const LETTER = 4;
const UNSPACED_LETTER = 8;
/** The kind of each character that has been met. */
const kinds = new Uint8Array(2 ** 16);

function kindOf(code: number): number {
  const character = String.fromCharCode(code);
  if (/[\p{L}\p{M}\p{N}]/u.test(character))
    return UNSPACED.test(character) || character === "ー" ? UNSPACED_LETTER : LETTER;
  return /[\s\u2010\u2011-]/.test(character) ? SPACE : PUNCTUATION;
}

const singular = (word: string) =>
  word.endsWith("s") ? word.replace(/(?<=..)ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|(?<=..[^siu])s$/, "") : word;

/** The commonest endings of nouns and adjectives in the languages of Europe. */
const ENDING = /(?<=.{4})(e[nmrs]|[aeio]s|[aeios]|[ая]ми|[ое]го|[аяоеыи][мхйв]|[аяыиоеую]|ος|ου|ων|ες|[αηο])$/u;

/** The pieces of contractions, and the words that tell only how a speaker or a period puts things. */
const ENGLISH_FILLER = `ve re ll aren couldn didn doesn hadn hasn haven isn shouldn wasn weren wouldn
shall must might got get said says us upon et al`.split(/\s/);

const LONGEST_WORD = 40;
/** Two hashes, the spelling's number plus one, and its word. With 64 bits, two spellings are all but never confused. */
const SLOT = 4;

const firstHash = (hash: number, code: number) => Math.imul(hash ^ code, 0x01000193);
const secondHash = (hash: number, code: number) => Math.imul(hash ^ (hash >>> 15) ^ code, 0x5bd1e995);

export class WordStream {
  readonly words = new IntList();
  private slots = new Int32Array(SLOT * 2 ** 14);
  private spellings: string[] = [];
  private spellingCounts = new IntList();
  private wordOfSpelling = new IntList();
  private numbers = new Map([["", BREAK]]);
  private stopWords: ReadonlySet<string>;
  private stemOf: (word: string) => string;
  private segmentsOf = wordFinder({ letters: "segmented", minLength: 0, stopWords: new Set() });

  constructor(languages: readonly Language[]) {
    this.stopWords = new Set(
      languages.flatMap((language) => [...STOP_WORDS[language], ...(language === "English" ? ENGLISH_FILLER : [])]),
    );
    this.stemOf = languages[0] === "English" ? singular : (word) => word.replace(ENDING, "");
  }

  add(text: string): void {
    for (let at = 0; at < text.length; at++) {
      const start = at;
      let first = 0;
      let second = 0;
      let met = 0;
      let kind = PUNCTUATION;
      for (; at < text.length; at++) {
        const code = text.charCodeAt(at);
        kind = kinds[code] || (kinds[code] = kindOf(code));
        if (kind < LETTER) break;
        met |= kind;
        first = firstHash(first, code);
        second = secondHash(second, code);
      }
      if (met & UNSPACED_LETTER) this.addSegments(text.slice(start, at));
      else if (at > start) this.addWord(first, second, text, start, at);
      if (kind === PUNCTUATION) this.push(BREAK);
    }
    this.push(BREAK);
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

  private addSegments(run: string): void {
    for (const word of this.segmentsOf(run)) {
      const codes = word.split("").map((character) => character.charCodeAt(0));
      this.addWord(codes.reduce(firstHash, 0), codes.reduce(secondHash, 0), word, 0, word.length);
    }
  }

  private addWord(first: number, second: number, text: string, start: number, end: number): void {
    const slot = this.slotOf(first, second);
    const spelling = this.slots[slot + 2] - 1;
    if (spelling < 0) return this.addSpelling(detached(text.slice(start, end)), slot, first, second);
    this.spellingCounts.items[spelling]++;
    this.push(this.slots[slot + 3]);
  }

  private slotOf(first: number, second: number): number {
    const { slots } = this;
    const mask = ((slots.length / SLOT) | 0) - 1;
    let at = (second ^ (second >>> 16)) & mask;
    while (slots[SLOT * at + 2] !== 0 && (slots[SLOT * at] !== first || slots[SLOT * at + 1] !== second))
      at = (at + 1) & mask;
    return SLOT * at;
  }

  private addSpelling(spelling: string, slot: number, first: number, second: number): void {
    const lower = spelling.toLowerCase().normalize();
    const stem = this.isWord(lower) ? this.stemOf(lower) : "";
    const word = this.numbers.get(stem) ?? this.numbers.set(stem, this.numbers.size).size - 1;
    this.slots.set([first, second, this.spellings.push(spelling), word], slot);
    this.spellingCounts.push(1);
    this.wordOfSpelling.push(word);
    this.push(word);
    if (2 * SLOT * this.spellings.length < this.slots.length) return;
    const full = this.slots;
    this.slots = new Int32Array(4 * full.length);
    for (let at = 0; at < full.length; at += SLOT)
      if (full[at + 2] !== 0) this.slots.set(full.subarray(at, at + SLOT), this.slotOf(full[at], full[at + 1]));
  }

  private isWord(word: string): boolean {
    const isLongEnough = word.length > 1 || /\p{sc=Han}/u.test(word);
    return (
      isLongEnough &&
      word.length <= LONGEST_WORD &&
      /\p{L}/u.test(word) &&
      !this.stopWords.has(word) &&
      !isWebWord(word)
    );
  }
}
