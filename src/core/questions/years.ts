import { yearLabel } from "../model/years";
import { histogram } from "../query/histogram";
import { definePanel, defineList } from "./support/question";
import { inBatches } from "./support/report";

export const yearsPanel = definePanel({
  name: "years",
  options: {},
  answer: ({ built }, { view }) => histogram(built.dataset, view),
});

export const yearsList = defineList({
  name: "years",
  description: "count the rows of each year",
  options: {},
  columns: { year: "text", rows: "number" },
  answer: (context, focus) => ({
    batches: inBatches(histogram(context.built.dataset, focus.view).years, ([year, rows]) => [yearLabel(year), rows]),
  }),
});
