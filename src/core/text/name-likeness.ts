import { distance } from "fastest-levenshtein";
import { fold } from "../util/strings";
import { splitBrackets } from "./brackets";

const HONOURS = new Set(
  "sir dame lord lady dr prof professor mr mrs miss ms rev hon count baron bt ch om obe cbe mbe dbe kbe ra pra phd esq inc ltd".split(
    " ",
  ),
);
const GENERATIONS = /\b(jr|junior|sr|senior|ii|iii|iv|elder|younger)\b/;

const tokensOf = (text: string) =>
  fold(text)
    .replace(/['`]/g, "")
    .match(/[\p{L}\p{M}\d]+/gu) ?? [];

/** Turns `Kandinsky, Wassily` into `Wassily Kandinsky`. A suffix stays at the end. */
function inSpokenOrder(label: string): string {
  const [last, first, ...rest] = label.split(/(?<!\d),|,(?!\d)/);
  const isSuffix =
    first === undefined ||
    tokensOf(first).every((token) => HONOURS.has(token) || GENERATIONS.test(token) || token === "the");
  return isSuffix ? label : [first, last, ...rest].join(" ");
}

/** Words, and the marks that change a meaning: those of C++, C#, A-, 1.5, 1-5 and -3. */
const MEANINGFUL = /[\p{L}\p{M}\p{N}]+|[\p{Sm}\p{Sc}\p{So}#%@*]|(?<=\d)[.,:/-](?=\d)|(?<!\S)[.-](?=\d)|(?<=\S)-$/gu;

/** Equal for labels that differ only in case, accents, meaningless punctuation or `Last, First` order. */
export function foldedName(label: string): string {
  const plain = fold(inSpokenOrder(label))
    .replace(/['`®™©]/g, "")
    .replace(/[‐‑–—−]/g, "-")
    .replace(/(?<=\d) - (?=\d)/g, "-");
  return plain.match(MEANINGFUL)?.join(/\d/.test(label) ? " " : "") ?? label;
}

/** Evens out the usual differences between transliterations: Wassily and Vasily, Aleksandr and Alexander. */
const spelling = (token: string) =>
  token
    .replace(/t?s?ch|tsh/g, "sh")
    .replace(/ph|ff$/g, "v")
    .replace(/[wf]/g, "v")
    .replace(/ck|c(?![ei])/g, "k")
    .replace(/x/g, "ks")
    .replace(/[yj]/g, "i")
    .replace(/(?<=..)er$/, "r")
    .replace(/(?<=[aou])e/g, "")
    .replace(/([^aeou])\1+/g, "$1");

export interface ParsedName {
  /** Given names, then the surname. */
  words: string[];
  spellings: string[];
  generation: string;
}

export function parseName(label: string): ParsedName {
  const tokens = tokensOf(inSpokenOrder(splitBrackets(label).outside));
  const words = tokens.filter((token) => !HONOURS.has(token) && !GENERATIONS.test(token) && token !== "the");
  return {
    words,
    spellings: words.map(spelling),
    generation: tokens.find((token) => GENERATIONS.test(token))?.[0] ?? "",
  };
}

/**
 * Names that could be alike share one of these: the first initial with the surname's first half, or with its second.
 * One slip in a surname leaves one half as it was.
 */
export function blockingKeys({ spellings }: ParsedName): string[] {
  const surname = spellings.at(-1);
  if (surname === undefined) return [];
  const initial = spellings.length > 1 ? spellings[0][0] : "";
  return surname.length < 6
    ? [`${initial} ${surname}`]
    : [`${initial} ${surname.slice(0, 3)}…`, `${initial} …${surname.slice(-3)}`];
}

const initialOf = (word: string) => word[0].replace("w", "v");

function wordLikeness(a: ParsedName, x: number, b: ParsedName, y: number, isSurname: boolean): number {
  const [first, second] = [a.spellings[x], b.spellings[y]];
  if (a.words[x] === b.words[y]) return 1;
  if (/\d/.test(first + second)) return 0;
  if (!isSurname && Math.min(a.words[x].length, b.words[y].length) === 1)
    return initialOf(a.words[x]) === initialOf(b.words[y]) ? 0.8 : 0;
  if (first === second) return isSurname ? 0.92 : 0.95;
  const shorter = Math.min(first.length, second.length);
  if (shorter >= (isSurname ? 6 : 4) && distance(first, second) === 1) return 0.82;
  return !isSurname && shorter >= 3 && (first.startsWith(second) || second.startsWith(first)) ? 0.75 : 0;
}

/** From 0 to 1: how likely two names are one person's, by their spelling alone. */
export function likeness(one: ParsedName, other: ParsedName): number {
  const [a, b] = one.words.length <= other.words.length ? [one, other] : [other, one];
  const [lastA, lastB] = [a.words.length - 1, b.words.length - 1];
  if (lastA < 0 || (lastA === 0 && lastB > 0) || (a.generation && b.generation && a.generation !== b.generation))
    return 0;
  let score = wordLikeness(a, lastA, b, lastB, true) * (lastA === 0 ? 0.9 : wordLikeness(a, 0, b, 0, false));
  // Each middle name of the shorter must be found, in order, among the longer's. An initial will do.
  for (let x = 1, y = 1; x < lastA && score > 0; x++, y++) {
    while (y < lastB && wordLikeness(a, x, b, y, false) === 0) y++;
    score *= y < lastB ? Math.max(wordLikeness(a, x, b, y, false), 0.97) : 0;
  }
  // A missing middle initial lowers the score less than a missing middle name.
  const extra = b.words.slice(1, -1).filter((word) => word.length > 1).length > Math.max(0, lastA - 1);
  return score * (lastA === lastB ? 0.98 : extra ? 0.88 : 0.93) * (a.generation === b.generation ? 1 : 0.8);
}
