import * as z from "zod";
import { wholeOf } from "../model/view-spec";
import { search } from "../query/search";
import { degreesOf } from "../query/view";
import { mostShown } from "./support/options";
import { definePanel } from "./support/question";

export const searchPanel = definePanel({
  name: "search",
  options: { text: z.string().describe("what was typed"), limit: mostShown },
  answer(context, { view, style }, { text, limit }) {
    if (text.trim() === "") return [];
    const whole = context.views.of(wholeOf(view));
    return search(whole, text, limit).map((node) => ({
      ...context.looks(style).info(node),
      neighbours: degreesOf(whole).neighbours[node],
    }));
  },
});
