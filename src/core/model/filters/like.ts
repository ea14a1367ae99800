import { defineFilter } from "./define";

export const like = defineFilter({
  fields: (z) => ({ like: z.name.optional() }),
  options: (z) => ({
    like: z.text("keep the relations that are this word or one of its strongest neighbours", "word"),
  }),
  stage: "edges",
  isFirst: true,
  off: { like: undefined },
  chips: ({ like }) => [{ label: `Relations like “${like}” and its neighbours` }],
  apply: (view, { like }, tools) => tools.filterLike(view, like!),
});
