import * as z from "zod";
import { valuesOf, type Column } from "../../model/table";
import { caseVariants } from "../../text/case-folding";
import { LANGUAGES, STOP_WORDS } from "../../text/stop-words";
import { LETTERS, wordFinder } from "../../text/words";
import { defineStep, mapValues, pairsOption, type Derived } from "../step";

const wordList = (title: string) => z.array(z.string()).default([]).meta({ title });

const options = z.object({
  minLength: z.int().min(1).default(3).meta({ title: "Shortest word" }),
  letters: z.enum(LETTERS).default("any").meta({
    title: "Letters",
    description: "“ascii” takes runs of a–z only. “segmented” also parts Chinese, Japanese and Thai into words.",
  }),
  languages: z.array(z.enum(LANGUAGES)).default(["English"]).meta({ title: "Stop words of" }),
  stopWords: wordList("More stop words"),
  keepWords: wordList("Keep these words after all"),
  foldCase: z.boolean().default(false).meta({ title: "Join words that differ only by case, as Straße and STRASSE" }),
  spellings: pairsOption("Words to read as others"),
});

type Options = z.infer<typeof options>;

function finderOf({ minLength, letters, languages, stopWords: added, keepWords }: Options) {
  const lower = (word: string) => word.trim().toLowerCase().normalize();
  const stopWords = new Set([...languages.flatMap((language) => STOP_WORDS[language]), ...added].map(lower));
  for (const word of keepWords) stopWords.delete(lower(word));
  const find = wordFinder({ letters, minLength, stopWords });
  // Turkish pairs I with ı, and İ with i.
  return languages[0] === "Turkish" ? (text: string) => find(text.toLocaleLowerCase("tr")) : find;
}

const wordsIn = ({ cells }: Pick<Column, "cells">) => cells.flatMap(valuesOf);

function spellingsOf(found: Pick<Column, "cells">, { foldCase, spellings }: Options): [string, string][] {
  if (!foldCase) return spellings;
  const given = new Map(spellings);
  return [...caseVariants(wordsIn(found).map((word) => given.get(word) ?? word)), ...spellings];
}

const found = (column: Column, given: Options) => mapValues(column, finderOf(given)) as Derived;

export const words = defineStep({
  name: "words",
  title: "Words",
  description: "Takes the words of a text, in lower case, less the short ones and the stop words.",
  makes: "words",
  options,
  settle: ({ column }, given) =>
    given.foldCase ? { foldCase: false, spellings: spellingsOf(found(column, given), given) } : {},
  run({ column }, given) {
    const all = found(column, given);
    const spellings = new Map(spellingsOf(all, given));
    if (spellings.size === 0) return all;
    return { ...all, cells: all.cells.map((cell) => valuesOf(cell).map((word) => spellings.get(word) ?? word)) };
  },
});
