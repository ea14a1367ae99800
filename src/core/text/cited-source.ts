// Tells whether two citations with the same family name, year, volume and page can be of one work.
import { fold } from "../util/strings";

export interface CitedSource {
  /** The first author's first initial, if it is given. */
  initial: string;
  /** The text before the volume, which ends with the journal, and may start with a title. */
  source: string;
}

const FILLER = /^(the|of|and|for|in|on|de|der|fur|und|j|journal)$/;

const wordsOf = (text: string) => (fold(text).match(/[\p{L}\p{M}]+/gu) ?? []).filter((word) => !FILLER.test(word));

/** Whether each item of `some` matches one of `all`, in order. */
function isWithin(some: Iterable<string>, all: ArrayLike<string>, match: (a: string, b: string) => boolean): boolean {
  let at = 0;
  for (const item of some) {
    while (at < all.length && !match(item, all[at])) at++;
    if (at++ >= all.length) return false;
  }
  return true;
}

/** As "natl" does "national". */
const abbreviates = (short: string, long: string) => short[0] === long[0] && isWithin(short, long, (a, b) => a === b);

function namesJournalOf(a: string, b: string): boolean {
  const [journal, other] = [a, b].map((source) => source.slice(source.lastIndexOf(",") + 1));
  const letters = (text: string) => fold(text).replace(/^\s*the |\P{L}/gu, "");
  return (
    isWithin(wordsOf(journal), wordsOf(b), (one, two) => abbreviates(one, two) || abbreviates(two, one)) ||
    abbreviates(letters(journal), letters(other))
  );
}

export const mayBeOne = (a: CitedSource, b: CitedSource): boolean =>
  (!a.initial || !b.initial || a.initial === b.initial) &&
  (namesJournalOf(a.source, b.source) || namesJournalOf(b.source, a.source));
