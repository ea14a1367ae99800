import { groupBy } from "./arrays";
import { lazy } from "./memo";
import { escapePattern, fold } from "./strings";

/** The Latin, Greek and Cyrillic letters lie below this code. */
const ACCENTED_END = 0x500;

const lettersByPlain = lazy(() =>
  groupBy(
    Array.from({ length: ACCENTED_END }, (_, code) => String.fromCharCode(code)).filter((each) => /\p{Ll}/u.test(each)),
    fold,
  ),
);

function anyAccent(character: string): string {
  const letters = lettersByPlain().get(fold(character));
  return letters ? `[${letters.join("")}]` : character === "'" || character === "’" ? "['’]" : escapePattern(character);
}

/** Finds a phrase from the start of a word, whatever its case, accents, hyphens and line breaks. */
export function phrasePattern(phrase: string): RegExp {
  const words = phrase
    .normalize()
    .split(/[\s-]+/)
    .filter(Boolean);
  // A script with no spaces, like all those that have no capitals, may match anywhere.
  const start = /^[\p{LC}\d]/u.test(words.at(0) ?? "") ? "(?<![a-z\\dÀ-ÖØ-öø-ӿ])" : "";
  return new RegExp(start + words.map((word) => [...word].map(anyAccent).join("")).join("[\\s-]+"), "i");
}
