import { defineFilter } from "./define";

/** Keeps only the edges of a pattern's matches. */
export const matches = defineFilter({
  fields: (z) => ({
    matches: z
      .strictObject({
        title: z.string().optional(),
        pattern: z.string(),
        where: z.string().optional(),
        select: z.string().optional(),
        distinct: z.boolean().optional(),
        count: z.boolean().optional(),
        /** These replace the selected fields' own names. */
        headings: z.array(z.name).optional(),
        /** Rows are ranked by how many agree with them in this many first columns. */
        rankedBy: z.int().min(1).optional(),
      })
      .optional(),
  }),
  stage: "answer",
  off: { matches: undefined },
  chips: ({ matches }) => [matches && { label: matches.title ?? `Matches of ${matches.pattern}` }],
  prepare: ({ matches }, tools) => tools.matcher(matches!),
});
