import * as z from "zod";
import { groupBy, unique } from "../../util/arrays";
import { valuesOf } from "../../model/table";
import { bare } from "../../text/citations";
import { bestSpelling } from "../spellings";
import { defineStep } from "../step";

export const spellings = defineStep({
  name: "spellings",
  title: "Join spellings",
  description: "Gives one spelling to values that differ only in case, accents, spaces or punctuation.",
  options: z.object({}),
  needsAllRows: true,
  run({ column: { codes, cells } }) {
    const keyOf = (value: string) => bare(value) || value;
    const groups = groupBy(Array.from(codes, (code) => valuesOf(cells[code])).flat(), keyOf);
    const chosen = new Map([...groups].map(([key, own]) => [key, bestSpelling(own)]));
    return {
      codes,
      cells: cells.map((cell) => unique(valuesOf(cell).map((value) => chosen.get(keyOf(value)) ?? value))),
    };
  },
});
