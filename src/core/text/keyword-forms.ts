// The forms in which authors write one keyword.
import { bare } from "./citations";

const ROMAN_NUMERAL = /^[ivx]+$/;

/** Its first letter starts a word of the phrase, and the rest follow in order. */
function abbreviates(short: string, phrase: string): boolean {
  const letters = [...bare(short.replace(/(?<=\p{Lu})s$/u, "")).replace(/\P{L}/gu, "")];
  if (letters.length < 2 || ROMAN_NUMERAL.test(letters.join(""))) return false;
  const words = phrase.split(/[\s/\p{Pd}]+/u).map(bare);
  const first = words.findIndex((word) => word.replace(/^\p{N}+/u, "").startsWith(letters[0]));
  if (first < 0) return false;
  const rest = words.slice(first).join("");
  let at = 0;
  return letters.every((letter) => (at = rest.indexOf(letter, at) + 1) > 0);
}

/** "Bit-patterned media (BPM)" loses its brackets, and "Mercury (planet)" and "Iron (III)" keep theirs. */
export const withoutAbbreviation = (keyword: string): string =>
  keyword
    .replace(/\s*\(([^()\s]{2,12})\)/g, (whole, short: string, at: number) =>
      abbreviates(short, keyword.slice(0, at)) ? "" : whole,
    )
    .trim();

/** By themselves, these mean something else than their singulars do. */
const NO_PLURALS = new Set(
  (
    "aids arms customs dynamics economics ethics goods graphics humanities logistics mars means mechanics media news " +
    "optics physics politics sars statistics windows"
  ).split(" "),
);

const ENDINGS: [plural: RegExp, singular: string][] = [
  [/(?<!s)s$/, ""],
  [/ies$/, "y"],
  [/(?<=s|x|z|o|ch|sh)es$/, ""],
  [/ses$/, "sis"],
  [/ices$/, "ix"],
  [/ices$/, "ex"],
  [/(?<=medi|bacteri|spectr|equilibri|curricul)a$/, "um"],
  [/(?<=criteri|phenomen|automat)a$/, "on"],
];

/** What the singular might be if the keyword is a plural, in the form that `bare` gives. */
export function possibleSingulars(keyword: string): string[] {
  const key = bare(keyword);
  const last = /[\p{L}\p{N}]*$/u.exec(keyword)![0];
  // The S of GPS or MEMS is an initial, unless a database has put the whole phrase in capitals.
  const isAcronym = /^[\p{Lu}\p{N}]{1,4}$/u.test(last) && (last === keyword || /\p{Ll}/u.test(keyword));
  const isTooShort = last.length < 4 && !/\p{Lu}{2}s$/u.test(last);
  if (isAcronym || isTooShort || NO_PLURALS.has(key)) return [];
  return ENDINGS.flatMap(([plural, singular]) => (plural.test(key) ? key.replace(plural, singular) : []));
}
