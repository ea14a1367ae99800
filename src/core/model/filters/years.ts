import { daysOfEnd, parseDates, periodLabel } from "../periods";
import { defineFilter } from "./define";

export const years = defineFilter({
  fields(z) {
    const date = z.string().refine(daysOfEnd, "Write a month as 1633-04, a day as 1633-04-12, and a year as a number");
    const end = z.union([z.int(), date]).nullable();
    return { years: z.array(z.tuple([end, end])).default([]) };
  },
  options: (z) => ({
    years: z
      .array(z.tuple([z.int(), z.int()]))
      .describe("keep the rows of these periods, as 1903-1908,1933-1938")
      .optional()
      .meta({ value: "periods", written: "periods" }),
    dates: z
      .union([z.string(), z.array(z.string())])
      .describe("keep the rows of these dates, as 1633-04/1633-06,1634-01-15")
      .optional()
      .meta({ value: "intervals", written: "intervals" }),
  }),
  stage: "rows",
  off: { years: [] },
  fromOptions: ({ years, dates }) =>
    years === undefined && dates === undefined
      ? {}
      : { years: [...(years ?? []), ...[dates ?? []].flat().flatMap(parseDates)] },
  chips: ({ years }) =>
    years.map((period) => ({ label: periodLabel(period), off: { years: years.filter((other) => other !== period) } })),
  rows: (source, { years }) => source.keepPeriods(years),
});
