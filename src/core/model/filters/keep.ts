import { defineFilter } from "./define";

export const keep = defineFilter({
  fields: (z) => ({ keep: z.name.optional() }),
  options: (z) => ({
    keep: z.text(`keep these nodes and the edges among them, as "born >= 1600 and gender = 'F'"`, "condition"),
  }),
  stage: "nodes",
  off: { keep: undefined },
  chips: ({ keep }) => [{ label: `Where ${keep}` }],
  fromOptions: ({ keep }) => ({ keep: keep?.trim() || undefined }),
  tests: ({ keep }, attributesIn) => [{ reads: attributesIn(keep!), load: (tools) => tools.condition(keep!) }],
});
