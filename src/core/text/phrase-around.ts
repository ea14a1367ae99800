import { best, groupBy } from "../util/arrays";
import { lazy } from "../util/memo";
import { fold } from "../util/strings";
import { STOP_WORDS } from "./stop-words";

/** A phrase is extended by a word that is next to it in at least this share of its occurrences. */
const USUAL = 0.62;
const MOST_WORDS = 4;

const allStopWords = lazy(() => new Set(Object.values(STOP_WORDS).flat().map(fold)));

/** Whether it is a stop word in any of the languages. */
export const isStopWord = (word: string): boolean => allStopWords().has(fold(word));

const commonest = <Item>(items: Item[], keyOf: (item: Item) => string | undefined) =>
  best(
    [...groupBy(items, keyOf)].filter(([key]) => key !== undefined),
    ([, own]) => own.length,
  )?.[1] ?? [];

/** The phrase that a word is usually part of in some texts, as it is most often written: "New York" for york. */
export function phraseAround(word: string, texts: readonly string[]): string {
  function holdsWord(own: string): boolean {
    const lower = own.toLowerCase();
    return lower === word || (lower.includes(word) && lower.split(/[-'’/]/).includes(word));
  }
  const clauses = texts
    .flatMap((text) => text.split(/[,;:.()[\]"“”!?]| [-–—/] /))
    .filter((clause) => clause.toLowerCase().includes(word))
    .map((clause) => clause.match(/\d*\p{L}[\p{L}\p{M}'’/-]*/gu) ?? []);
  let uses = clauses.flatMap((words) => {
    const at = words.findIndex(holdsWord);
    return at < 0 ? [] : { words, at };
  });
  if (uses.length < 2) return word;
  const least = Math.max(2, USUAL * uses.length);
  const span = [0, 0];
  for (const side of [0, 1])
    while (span[1] - span[0] + 1 < MOST_WORDS) {
      const next = span[side] + 2 * side - 1;
      const longer = commonest(uses, ({ words, at }) => words[at + next]?.toLowerCase());
      if (longer.length < least) break;
      [uses, span[side]] = [longer, next];
    }
  const written = uses.map(({ words, at }) => words.slice(at + span[0], at + span[1] + 1));
  const [phrase] = commonest(written, (words) => words.join(" "));
  // "New" is a stop word in some languages, so only lower-case stop words are trimmed from the ends.
  const isKept = (own: string) =>
    holdsWord(own) ||
    !isStopWord(own) ||
    (/^\p{Lu}/u.test(own) && !STOP_WORDS.English.includes(own.toLowerCase()) && own.length > 3);
  return phrase.slice(phrase.findIndex(isKept), phrase.findLastIndex(isKept) + 1).join(" ");
}
