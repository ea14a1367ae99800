// Finds the runs of capitalised words in a text, and counts how each word is written.
import { fold } from "../../util/strings";
import { ABBREVIATIONS, PARTICLES, titleOf } from "./cues";

export interface Token {
  text: string;
  /** Folded. */
  key: string;
  start: number;
  end: number;
  isCapitalised: boolean;
  /** Any word would have a capital here: it starts a sentence or a line, or stands in a heading. */
  isForced: boolean;
}

export interface Run {
  tokens: Token[];
  /** The folded words on either side, where no punctuation comes between. A possessive has `'s` after it. */
  before: string;
  after: string;
}

/** How often each folded word is in small letters, and how often it has a capital that nothing forces. */
export class Casing {
  readonly small = new Map<string, number>();
  readonly capitalised = new Map<string, number>();

  add({ key, text, isCapitalised, isForced }: Token): void {
    if (isCapitalised && (isForced || isInCapitals(text))) return;
    const counts = isCapitalised ? this.capitalised : this.small;
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
}

/**
 * An apostrophe belongs to O'Hara and, within a sentence, to D'Arcy, but parts l'abbé and Anne's. A hyphen belongs to
 * Jean-Paul, but parts dit-il.
 */
const WORD =
  /(?:(?:O|(?<=(?:[\p{Ll},]|M\.)\s)[DL])['’](?=\p{Lu}))?\p{L}[\p{L}\p{M}\d]*(?:(?<=\p{Lu}[\p{L}\p{M}]*)(?:-(?:sur|en|la|le|de|on|upon|am))?-\p{Lu}[\p{L}\p{M}\d]*)*|&/gu;
const CAPITAL = /^[\p{Lu}\p{Lt}]/u;
const WITHIN_SENTENCE = /^(?:[,;]? |['’]| \()$/;
const LONGEST_HEADING = 14;

export const isInCapitals = (word: string): boolean => word.length > 1 && !/\p{Ll}/u.test(word);

/** Leaves one character between words: a line feed between paragraphs, a return between lines, or a space. */
export const evenlySpaced = (text: string): string =>
  text.replace(/\s{2,}|[^\S ]/g, (gap) => (/\n\s*\n/.test(gap) ? "\n" : gap.includes("\n") ? "\r" : " "));

const isShortened = ({ key, isCapitalised }: Token) =>
  isCapitalised && (ABBREVIATIONS.has(key) || (key.length === 1 && key !== "i"));

function tokensOf(paragraph: string, offset: number) {
  const tokens: Token[] = [];
  /** For each token, whether only a space, or the stop of an abbreviation, comes before it. */
  const follows: boolean[] = [];
  for (const { 0: text, index } of paragraph.matchAll(WORD)) {
    const last = tokens.at(-1);
    const gap = last ? paragraph.slice(last.end - offset, index) : "";
    const isAfterStop = last !== undefined && /^\.[ \r]?$/.test(gap) && isShortened(last);
    const isElided = /^['’]$/.test(gap) && last!.key.length === 1;
    follows.push(gap === " " || gap === "\r" || isAfterStop || isElided);
    tokens.push({
      text,
      key: fold(text),
      start: offset + index,
      end: offset + index + text.length,
      isCapitalised: CAPITAL.test(text),
      isForced: !(WITHIN_SENTENCE.test(gap) || (isAfterStop && ABBREVIATIONS.has(last.key))),
    });
  }
  const isHeading =
    tokens.length <= LONGEST_HEADING &&
    !/[.,!?]["”’'»]?\s*$/.test(paragraph) &&
    tokens.every(({ isCapitalised, key }) => isCapitalised || key.length < 5);
  if (isHeading) for (const token of tokens) token.isForced = true;
  return { tokens, follows };
}

/** The runs of an evenly spaced passage. A run takes in a title before it, and the particles within it. */
export function runsOf(passage: string, casing: Casing): Run[] {
  const runs: Run[] = [];
  let offset = 0;
  for (const paragraph of passage.split("\n")) {
    const { tokens, follows } = tokensOf(paragraph, offset);
    offset += paragraph.length + 1;
    for (const token of tokens) casing.add(token);
    const isLink = (at: number) => PARTICLES.has(tokens[at].key) || ["of", "&"].includes(tokens[at].key);
    for (let first = 0; first < tokens.length; first++) {
      const { isCapitalised, key } = tokens[first];
      if (!isCapitalised && !(key.length > 2 && titleOf(key) && follows[first + 1] && tokens[first + 1].isCapitalised))
        continue;
      let last = first;
      for (let next = first + 1; follows[next] && next - last <= 3; next++) {
        if (tokens[next].isCapitalised) last = next;
        else if (!isLink(next)) break;
      }
      const isPossessive = /^['’] ?s(?!\p{L})/iu.test(passage.slice(tokens[last].end, tokens[last].end + 4));
      runs.push({
        tokens: tokens.slice(first, last + 1),
        before: follows[first] ? tokens[first - 1].key : "",
        after: isPossessive ? "'s" : follows[last + 1] ? tokens[last + 1].key : "",
      });
      first = last;
    }
  }
  return runs;
}
