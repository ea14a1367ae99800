import { formatNumber } from "../../util/wording";
import { keepEdges } from "../view";
import { defineFilter } from "./define";

export const minWeight = defineFilter({
  fields: (z) => ({ minWeight: z.number().optional() }),
  options: (z) => ({
    minWeight: z.number().describe("keep the edges of at least this weight").optional().meta({ value: "number" }),
  }),
  stage: "edges",
  off: { minWeight: undefined },
  chips: ({ minWeight }) => [{ label: `Weight at least ${formatNumber(minWeight!)}` }],
  apply: (view, { minWeight }) => keepEdges(view, (_, __, edge) => view.weights[edge] >= minWeight!),
});
