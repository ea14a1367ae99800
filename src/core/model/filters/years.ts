import { periodLabel } from "../years";
import { defineFilter } from "./define";

export const years = defineFilter({
  fields: (z) => ({ years: z.array(z.tuple([z.int(), z.int()])).default([]) }),
  options: (z) => ({
    years: z
      .array(z.tuple([z.int(), z.int()]))
      .describe("keep the rows of these periods, as 1903-1908,1933-1938")
      .optional()
      .meta({ value: "periods", written: "periods" }),
  }),
  stage: "rows",
  off: { years: [] },
  chips: ({ years }) =>
    years.map((period) => ({ label: periodLabel(period), off: { years: years.filter((other) => other !== period) } })),
  rows: (source, { years }) => source.keepPeriods(years),
});
