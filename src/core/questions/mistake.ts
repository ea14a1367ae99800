import { parseQuestion } from "../query/pattern/find";
import { PatternError } from "../query/pattern/scanner";
import { patternOptions } from "./support/options";
import { definePanel } from "./support/question";

export const mistake = definePanel({
  name: "mistake",
  options: { ...patternOptions },
  answer(_, __, question) {
    try {
      parseQuestion(question);
      return null;
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      const { part, text, position, reason } = error;
      return { part, text, position, reason };
    }
  },
});
