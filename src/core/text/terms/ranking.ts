// Ranks words and phrases as subjects. A subject comes in bursts, while other words are spread evenly (Church and Gale, 1995).
import { clamp, indicesWhere } from "../../util/arrays";
import { isGenreWord } from "../keywords/genre";
import { BREAK } from "./tokens";
import type { Vocabulary } from "./vocabulary";

/** Bursts are sought in stretches of this many words, or shorter ones if the text would have too few. */
const STRETCH = { words: 1200, fewest: 20 };
/** Beyond this many bits, a burst is one page's affair and tells no more about the whole. */
const MOST_BURST = 1.6;
/** A book's main subject is on every page, and has no bursts. So some bits are given anyway, and more for each per cent of the words. */
const GIVEN_BURST = { least: 0.02, perCent: 0.6, most: 0.4 };
const PHRASE_BONUS = 1.4;
const GENRE_PENALTY = 0.4;
/** What is left of the score of a word that is never used as a noun. */
const NO_NOUN = 0.3;
/** A word that follows an article in this share of its uses is fully a noun. */
const NOUN_SHARE = 0.5;
/** A text of this many passages can ask that a term be in three of them. */
const MANY_PASSAGES = 100;

function countUses({ passages: { starts, items }, entries, entryOf, small, wordCount }: Vocabulary) {
  const [uses, passages, stretches, afterArticle, lastPassage, lastStretch] = Array.from(
    { length: 6 },
    () => new Uint32Array(entries.length),
  );
  const isArticle = Uint8Array.from(entries, ({ key }) => Number(small.articles.has(key)));
  const isFiller = Uint8Array.from(entries, (entry) => Number(entry.class === "filler"));
  const length = Math.min(STRETCH.words, wordCount / STRETCH.fewest);
  let [stretch, filled] = [1, 0];
  for (let passage = 1; passage < starts.length; passage++)
    for (let at = starts[passage - 1], sinceArticle = Infinity; at < starts[passage]; at++) {
      const entry = entryOf[items[at]];
      if (items[at] !== BREAK && ++filled > length) [stretch, filled] = [stretch + 1, 0];
      sinceArticle = isArticle[entry] ? 0 : isFiller[entry] ? Infinity : sinceArticle + 1;
      uses[entry]++;
      // One adjective may stand between them, but then the noun ends the run.
      if (sinceArticle === 1 || (sinceArticle === 2 && items[at + 1] === BREAK)) afterArticle[entry]++;
      if (lastPassage[entry] !== passage) passages[entry]++;
      if (lastStretch[entry] !== stretch) stretches[entry]++;
      lastPassage[entry] = passage;
      lastStretch[entry] = stretch;
    }
  return { uses, passages, stretches, afterArticle, stretchCount: stretch };
}

/** The entries that could be terms, the best first. */
export function rankEntries(vocabulary: Vocabulary): Uint32Array {
  const { entries, forms, small, language, wordCount, passages: all } = vocabulary;
  const { uses, passages, stretches, afterArticle, stretchCount } = countUses(vocabulary);

  const nounShare = (entry: number) => {
    if (language !== "German") return small.articles.size > 0 ? afterArticle[entry] / uses[entry] / NOUN_SHARE : 1;
    return Number(/\p{Lu}/u.test(vocabulary.labelOf(entry)));
  };
  const isGenre = (entry: number) =>
    language === "English" &&
    forms[entries[entry].forms.keys().next().value!]
      .toLowerCase()
      .split(/[ -]/)
      .every((word) => isGenreWord(word) || small.isStopWord(word));
  const scoreOf = (entry: number) => {
    // Residual IDF: how many fewer stretches hold it than would if its uses fell at random.
    const expected = stretchCount * (1 - Math.exp(-uses[entry] / stretchCount));
    const given = GIVEN_BURST.least + (GIVEN_BURST.perCent * 100 * uses[entry]) / wordCount;
    const burst = Math.min(given, GIVEN_BURST.most) + clamp(Math.log2(expected / stretches[entry]), 0, MOST_BURST);
    const asNoun = NO_NOUN + (1 - NO_NOUN) * Math.min(1, nounShare(entry));
    const form = isGenre(entry) ? GENRE_PENALTY : entries[entry].parts ? PHRASE_BONUS : 1;
    return burst * Math.log(1 + passages[entry]) ** 1.5 * asNoun * form;
  };

  const fewest = all.starts.length > MANY_PASSAGES ? 3 : 1;
  const candidates = indicesWhere(
    entries.length,
    (entry) => entries[entry].class === "content" && passages[entry] >= fewest && uses[entry] > 1,
  );
  const scores = new Float64Array(entries.length);
  for (const entry of candidates) scores[entry] = scoreOf(entry);
  return candidates.sort((a, b) => scores[b] - scores[a] || a - b);
}
