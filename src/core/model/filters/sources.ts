import { defineFilter } from "./define";
import { few } from "./wording";

/** Keeps only the rows of these sources. */
export const sources = defineFilter({
  fields: (z) => ({ sources: z.array(z.name).optional() }),
  stage: "rows",
  off: { sources: undefined },
  chips: ({ sources = [] }) => [{ label: `From ${few(sources)}` }],
  rows(source, { sources = [] }) {
    if (!sources.includes(source.name)) source.dropAll();
  },
});
