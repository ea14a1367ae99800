import * as z from "zod";
import { groupBy, unique } from "../../util/arrays";
import { valuesOf } from "../../model/table";
import { bare } from "../../text/citations";
import { possibleSingulars, withoutAbbreviation } from "../../text/keyword-forms";
import { bestSpelling, commonestSpelling, Groups } from "../spellings";
import { defineStep } from "../step";

const plainKey = (value: string) => bare(value) || value;

/** A plural is folded only into a singular that the column has too, so no word is cut down by a guess. */
function foldingKeys(values: readonly string[]): (value: string) => string {
  const phrases = new Map(values.map((value) => [value, withoutAbbreviation(value)]));
  const known = new Set(Array.from(phrases.values(), plainKey));
  const groups = new Groups();
  for (const phrase of phrases.values()) {
    const singular = possibleSingulars(phrase).find((key) => known.has(key));
    if (singular !== undefined) groups.join(singular, plainKey(phrase));
  }
  return (value) => groups.leaderOf(plainKey(phrases.get(value) ?? value));
}

export const spellings = defineStep({
  name: "spellings",
  title: "Join spellings",
  description: "Gives one spelling to values that differ only in case, accents, spaces or punctuation.",
  options: z.object({
    foldForms: z.boolean().default(false).meta({ title: "Also plurals and abbreviations in brackets" }),
  }),
  needsAllRows: true,
  run({ column: { codes, cells } }, { foldForms }) {
    const values = Array.from(codes, (code) => valuesOf(cells[code])).flat();
    const keyOf = foldForms ? foldingKeys(unique(values)) : plainKey;
    const choose = foldForms ? commonestSpelling : bestSpelling;
    const chosen = new Map([...groupBy(values, keyOf)].map(([key, own]) => [key, choose(own)]));
    return {
      codes,
      cells: cells.map((cell) => unique(valuesOf(cell).map((value) => chosen.get(keyOf(value)) ?? value))),
    };
  },
});
