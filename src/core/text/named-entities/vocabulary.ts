// What is known of a word, from the lists that come with Graphloom and from the way that the text itself writes it.
import { lazy } from "../../util/memo";
import { fold } from "../../util/strings";
import { isGivenName } from "../agents";
import { BUILT_IN_TABLES } from "../country-tables";
import { STOP_WORDS, type Language } from "../stop-words";
import { cuesOf, isNumeral, NOT_NAMES, OPENERS, WOMENS_NAMES, type Cues } from "./cues";
import type { Casing, Run } from "./runs";

const NOUN_SHARE = 0.25;

const nationalities = lazy(
  () => new Set(BUILT_IN_TABLES["Country of each nationality"]().map(([nationality]) => fold(nationality))),
);

export const isKnownGivenName = (key: string): boolean => WOMENS_NAMES.has(key) || isGivenName(key);

/** Dates, headings, peoples and Roman numerals. */
export function isNoName(key: string): boolean {
  const isListed = (word: string) => NOT_NAMES.has(word) || nationalities().has(word);
  return isListed(key) || isListed(key.replace(/(s|m[ae]n|wom[ae]n)$/, "")) || isNumeral(key);
}

export class Vocabulary {
  readonly cues: Cues;
  /** German gives every noun a capital, so a capital alone shows nothing there. */
  readonly capitalisesNouns: boolean;
  private readonly afterArticle = new Map<string, number>();
  private readonly stopWords: ReadonlySet<string>;

  constructor(
    private readonly casing: Casing,
    languages: readonly Language[],
    runs: readonly Run[],
  ) {
    this.cues = cuesOf(languages);
    this.capitalisesNouns = languages[0] === "German";
    this.stopWords = new Set(languages.flatMap((language) => STOP_WORDS[language]).map(fold));
    if (!this.capitalisesNouns) return;
    const isAdjective = (word: string) =>
      /...e[mnrs]?$/.test(word) && !this.isStopWord(word) && !this.cues.said.has(word);
    for (const { before, tokens } of runs) {
      const sign = this.cues.articles.has(before) ? 1 : isAdjective(before) ? 0.5 : 0;
      this.afterArticle.set(tokens[0].key, (this.afterArticle.get(tokens[0].key) ?? 0) + sign);
    }
  }

  /** A German noun often follows an article or an inflected adjective, and a name seldom does. */
  isGermanNoun(key: string): boolean {
    return (this.afterArticle.get(key) ?? 0) > NOUN_SHARE * this.timesCapitalised(key) && !isKnownGivenName(key);
  }

  /** German writes its genitive without an apostrophe. */
  withoutGenitive(key: string): string {
    const isGenitive =
      this.capitalisesNouns &&
      key.endsWith("s") &&
      this.timesCapitalised(key.slice(0, -1)) > this.timesCapitalised(key);
    return isGenitive ? key.slice(0, -1) : key;
  }

  /** A word of grammar. Will and May are names where the text has them capitalised within a sentence. */
  isStopWord(key: string): boolean {
    return (this.stopWords.has(key) || OPENERS.has(key)) && !(isKnownGivenName(key) && this.timesCapitalised(key) > 0);
  }

  timesCapitalised(key: string): number {
    return this.casing.capitalised.get(key) ?? 0;
  }

  timesSmall(key: string): number {
    return this.casing.small.get(key) ?? 0;
  }

  /** The text has it in small letters at least as often as with a capital of its own. */
  isOrdinary(key: string): boolean {
    return this.timesSmall(key) >= Math.max(1, this.timesCapitalised(key));
  }
}
