import * as z from "zod";
import { LANGUAGES, STOP_WORDS } from "../../text/stop-words";
import { wordFinder } from "../../text/words";
import { defineStep, mapValues } from "../step";

const wordList = (title: string) => z.array(z.string()).default([]).meta({ title });

export const words = defineStep({
  name: "words",
  title: "Words",
  description: "Takes the words of a text, in lower case, less the short ones and the stop words.",
  makes: "words",
  options: z.object({
    minLength: z.int().min(1).default(3).meta({ title: "Shortest word" }),
    letters: z
      .enum(["any", "ascii"])
      .default("any")
      .meta({ title: "Letters", description: "“ascii” takes runs of a–z only." }),
    languages: z.array(z.enum(LANGUAGES)).default(["English"]).meta({ title: "Stop words of" }),
    stopWords: wordList("More stop words"),
    keepWords: wordList("Keep these words after all"),
  }),
  run({ column }, { minLength, letters, languages, stopWords: added, keepWords }) {
    const lower = (word: string) => word.trim().toLowerCase().normalize();
    const stopWords = new Set([...languages.flatMap((language) => STOP_WORDS[language]), ...added].map(lower));
    for (const word of keepWords) stopWords.delete(lower(word));
    return mapValues(column, wordFinder({ letters, minLength, stopWords }));
  },
});
