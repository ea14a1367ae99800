import { yearLabel } from "../model/years";
import { histogram } from "../query/histogram";
import { rowsAround } from "../query/rows";
import type { Context } from "../context/context";
import { nodeKey } from "./support/options";
import { definePanel, defineList } from "./define";
import { inBatches } from "../model/report";
import type { PreparedView } from "../query/prepared-view";

const yearsOf = ({ built: { dataset } }: Context, view: PreparedView, keys = view.around) =>
  histogram(dataset, view, rowsAround(dataset, keys));

/** Rows by year: those of one node, or else of the nodes that the view is around, or else all. */
export const yearsPanel = definePanel({
  name: "years",
  options: { key: nodeKey.optional() },
  answer: (context, { view }, { key }) => yearsOf(context, view, key === undefined ? undefined : [key]),
});

export const yearsList = defineList({
  name: "years",
  description: "count the rows of each year",
  options: {},
  columns: { year: "text", rows: "number" },
  answer: (context, { view }) => ({
    batches: inBatches(yearsOf(context, view).years, ([year, rows]) => [yearLabel(year), rows]),
  }),
});
