// A text's terms: its best words and phrases, as the user has amended them, and the passages that hold each.
import { clamp, IntList, unique, type Lists } from "../../util/arrays";
import type { ProseRule } from "../../model/recipe";
import type { Language } from "../stop-words";
import { findPhrases } from "./phrases";
import { rankEntries } from "./ranking";
import { Vocabulary } from "./vocabulary";

/** Unless the user says how many, a text gets about as many terms as the square root of its number of words. */
const USUAL_COUNT = { least: 30, most: 500 };

interface RankedText {
  vocabulary: Vocabulary;
  ranked: Uint32Array;
}

export interface Terms {
  labels: string[];
  /** The ways in which each term is written. */
  forms: string[][];
  /** The terms in each passage. */
  passages: Lists;
  /** What the user asked to keep or to join, and the text does not have. */
  missing: string[];
}

/** The slow part, which does not depend on how many terms are wanted, or on those struck out or joined. */
export function rankText(texts: Iterable<string>, languages: readonly Language[], kept: readonly string[]): RankedText {
  const vocabulary = new Vocabulary(texts, languages, kept);
  findPhrases(vocabulary, kept);
  return { vocabulary, ranked: rankEntries(vocabulary) };
}

/** A phrase that is no term counts as its words. A word that the user has `added` counts within any phrase. */
function passagesWith(
  { passages: { starts, items }, entries, entryOf }: Vocabulary,
  termOf: Int32Array,
  added: ReadonlySet<number>,
): Lists {
  const [newStarts, found] = [new Uint32Array(starts.length), new IntList()];
  const lastPassage = new Uint32Array(entries.length);
  const add = (entry: number, passage: number, isInTerm = false): void => {
    const term = termOf[entry];
    if (term >= 0 && lastPassage[term] !== passage && (!isInTerm || added.has(entry))) {
      found.push(term);
      lastPassage[term] = passage;
    }
    entries[entry].parts?.forEach((part) => add(part, passage, isInTerm || term >= 0));
  };
  for (let passage = 1; passage < starts.length; passage++) {
    for (let at = starts[passage - 1]; at < starts[passage]; at++) add(entryOf[items[at]], passage);
    newStarts[passage] = found.length;
  }
  return { starts: newStarts, items: found.handOver() };
}

export function chooseTerms(
  { vocabulary, ranked }: RankedText,
  { count, stopWords = [], keepWords = [], joined = [] }: Omit<ProseRule<"terms">, "for" | "text" | "type">,
): Terms {
  const { entries, wordCount } = vocabulary;
  const entriesOf = (texts: readonly string[]) => texts.flatMap((text) => vocabulary.find(text) ?? []);
  const struck = new Set(entriesOf(stopWords));
  const termOf = new Int32Array(entries.length).fill(-1);
  const groups: number[][] = [];
  const add = (members: readonly number[]) => {
    const free = unique(members).filter((entry) => termOf[entry] < 0 && !struck.has(entry));
    for (const entry of free) termOf[entry] = groups.length;
    if (free.length > 0) groups.push(free);
  };
  // A joined term is struck out as a whole, by its name.
  for (const members of joined.map(entriesOf))
    if (struck.has(members[0])) members.forEach((entry) => struck.add(entry));
    else add(members);
  const added = new Set(entriesOf(keepWords));
  for (const entry of added) add([entry]);
  const wanted = count ?? clamp(10 * Math.round(Math.sqrt(wordCount) / 10), USUAL_COUNT.least, USUAL_COUNT.most);
  for (let at = 0; at < ranked.length && groups.length < wanted; at++) add([ranked[at]]);
  return {
    labels: groups.map(([entry]) => vocabulary.labelOf(entry)),
    forms: groups.map((members) =>
      members.flatMap((entry) => Array.from(entries[entry].forms.keys(), (form) => vocabulary.forms[form])),
    ),
    passages: passagesWith(vocabulary, termOf, added),
    missing: unique([...keepWords, ...joined.flat()]).filter((text) => vocabulary.find(text) === undefined),
  };
}
