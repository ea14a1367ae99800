import * as z from "zod";
import { unique } from "../../base/arrays";
import { valuesOf } from "../../base/table";
import { yearLabel } from "../../base/years";
import { areYearsAndMonths, yearsIn } from "../../text/years";
import { defineStep } from "../step";

export const year = defineStep({
  name: "year",
  title: "Year",
  description: "Finds the year in a free-text date, such as “Paris, c. 1911–12”.",
  makes: "years",
  options: z.object({
    pick: z.enum(["latest", "earliest", "every"]).default("latest").meta({ title: "Where a cell has several" }),
  }),
  run({ column: { codes, cells } }, { pick }) {
    const shortRanges = !areYearsAndMonths(cells.flatMap(valuesOf));
    const yearsOf = (values: readonly string[]) => {
      const years = unique(values.flatMap((value) => yearsIn(value, { shortRanges }))).sort((a, b) => a - b);
      return (pick === "every" ? years : pick === "latest" ? years.slice(-1) : years.slice(0, 1)).map(yearLabel);
    };
    return { codes, cells: cells.map((cell) => yearsOf(valuesOf(cell))) };
  },
});
