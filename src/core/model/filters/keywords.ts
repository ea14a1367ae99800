import { defineFilter } from "./define";

/** Draws keywords by their co-occurrence: these, or the picture's if the list is empty. */
export const keywordMap = defineFilter({
  fields: (z) => ({ map: z.array(z.name).optional() }),
  stage: "answer",
  off: { map: undefined },
  chips: () => [{ label: "Map of keywords, by principal components" }],
  renameNodes: ({ map }, rename) => ({ map: map?.map(rename) }),
});

/** How keyword pairs are weighed. It is part of the view because changing it needs no second reading. */
export const pairs = defineFilter({
  fields: (z) => ({
    pairs: z
      .strictObject({
        measure: z.enum(["npmi", "pmi", "count"]).optional(),
        minPairs: z.int().min(1).optional(),
        minCount: z.int().min(1).optional(),
        top: z.int().min(1).optional(),
        nested: z.boolean().optional(),
        smoothing: z.boolean().optional(),
      })
      .optional(),
  }),
  stage: "rows",
  isSetting: true,
  off: { pairs: undefined },
});

/** The sizes of the components that count as topics. */
export const topicSizes = defineFilter({
  fields: (z) => ({
    topics: z.strictObject({ minSize: z.int().min(1).optional(), maxSize: z.int().min(1).optional() }).optional(),
  }),
  stage: "edges",
  off: { topics: undefined },
  afterReset: ({ topics }) => ({ topics }),
});
