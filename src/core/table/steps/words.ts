import * as z from "zod";
import { withCodedCells } from "../../model/coded-cells";
import { joinedValues, valuesOf, type Column } from "../../model/table";
import { caseVariants } from "../../text/case-folding";
import { LANGUAGES, STOP_WORDS } from "../../text/stop-words";
import { wordListsOf } from "../../text/word-lists";
import { LETTERS, wordFinder, type WordOptions } from "../../text/words";
import { defineStep, pairsOption, type Derived } from "../step";

const wordList = (title: string) => z.array(z.string()).default([]).meta({ title });

const options = z.object({
  minLength: z.int().min(1).default(3).meta({ title: "Shortest word" }),
  letters: z.enum(LETTERS).default("any").meta({
    title: "Letters",
    description: "“ascii” takes runs of a–z only. “segmented” also splits Chinese, Japanese and Thai into words.",
  }),
  languages: z.array(z.enum(LANGUAGES)).default(["English"]).meta({ title: "Stop words of" }),
  stopWords: wordList("More stop words"),
  keepWords: wordList("Stop words to keep"),
  foldCase: z.boolean().default(false).meta({ title: "Join words that differ only by case, as Straße and STRASSE" }),
  spellings: pairsOption("Words to read as others"),
});

type Options = z.infer<typeof options>;

function wordOptionsOf({ minLength, letters, languages, stopWords: added, keepWords }: Options): WordOptions {
  const lower = (word: string) => word.trim().toLowerCase().normalize();
  const stopWords = new Set([...languages.flatMap((language) => STOP_WORDS[language]), ...added].map(lower));
  for (const word of keepWords) stopWords.delete(lower(word));
  return { letters, minLength, stopWords };
}

const wordsIn = ({ cells }: Pick<Column, "cells">) => cells.flatMap(valuesOf);

function spellingsOf(found: Pick<Column, "cells">, { foldCase, spellings }: Options): [string, string][] {
  if (!foldCase) return spellings;
  const given = new Map(spellings);
  return [...caseVariants(wordsIn(found).map((word) => given.get(word) ?? word)), ...spellings];
}

/** With less text than this, the kernel takes longer to start than it saves. */
const LEAST_FOR_KERNEL = 2 ** 16;

function found({ codes, cells, inferred }: Column, given: Options): Derived {
  const written = cells.map((cell) => joinedValues(cell, "\n"));
  // Turkish pairs I with ı, and İ with i.
  const texts = given.languages[0] === "Turkish" ? written.map((text) => text.toLocaleLowerCase("tr")) : written;
  const how = wordOptionsOf(given);
  const isSmall = texts.reduce((length, text) => length + text.length, 0) < LEAST_FOR_KERNEL;
  return isSmall
    ? { codes, inferred, cells: texts.map(wordFinder(how)) }
    : withCodedCells({ codes, inferred }, wordListsOf(texts, how));
}

export const words = defineStep({
  name: "words",
  title: "Words",
  description: "Takes the words of a text, in lower case, without short words and stop words.",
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
