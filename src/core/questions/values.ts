import * as z from "zod";
import { valueCounts } from "../query/values";
import { mostShown } from "./support/options";
import { definePanel, defineList } from "./define";
import { inBatches } from "../model/report";

export const valuesPanel = definePanel({
  name: "values",
  options: {
    column: z.string().describe("the column whose values are counted"),
    containing: z.string().describe("only the values that hold this text"),
    limit: mostShown,
  },
  async answer(context, { view }, { column, ...options }) {
    await context.loadColumns([column]);
    return valueCounts(context.built.dataset, view, column, options);
  },
});

export const valuesList = defineList({
  name: "values",
  description: "count the rows of each value of a column",
  options: { column: z.string().describe("the column whose values are counted") },
  columns: "the answer's",
  async answer(context, focus, { column }) {
    const { values } = await valuesPanel.answer(context, focus, { column, containing: "", limit: Infinity });
    return { columns: [column, "rows"], batches: inBatches(values, ({ value, rows }) => [value, rows]) };
  },
});
