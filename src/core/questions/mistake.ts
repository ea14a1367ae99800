import * as z from "zod";
import { PatternError } from "../query/pattern/scanner";
import { patternOptions } from "./support/options";
import { definePanel } from "./define";

async function mistakeIn(trial: Promise<unknown>) {
  try {
    await trial;
    return null;
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    const { part, text, position, reason } = error;
    return { part, text, position, reason };
  }
}

export const mistake = definePanel({
  name: "mistake",
  options: { ...patternOptions },
  answer: ({ preparer }, { view }, question) => mistakeIn(preparer.bound(view, question)),
});

export const keepMistake = definePanel({
  name: "keepMistake",
  isOfMembers: true,
  options: { keep: z.string().describe("a condition on nodes") },
  answer: ({ preparer }, { view }, { keep }) => mistakeIn(preparer.prepare({ ...view, keep })),
});
