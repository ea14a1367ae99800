import * as z from "zod";
import { unique } from "../../base/arrays";
import { valuesOf, type Column } from "../../base/table";
import { yearLabel } from "../../base/years";
import { areYearsAndMonths, yearsIn } from "../../text/years";
import { defineStep } from "../step";

function shortEndsOf({ cells }: Column, given: "guess" | "years" | "months") {
  if (given !== "guess") return given;
  const dates = cells.flatMap(valuesOf);
  // A sample with no such date says nothing either way, and ranges are the commoner.
  return dates.some((date) => /\d/.test(date)) && areYearsAndMonths(dates) ? "months" : "years";
}

export const year = defineStep({
  name: "year",
  title: "Year",
  description: "Finds the year in a free-text date, such as “Paris, c. 1911–12”.",
  makes: "years",
  options: z.object({
    pick: z.enum(["latest", "earliest", "every"]).default("latest").meta({ title: "Where a cell has several" }),
    shortEnds: z
      .enum(["guess", "years", "months"])
      .default("guess")
      .meta({ title: "The 09 in “2001-09”", description: "It may end a range of years, or be a month." }),
  }),
  settle: ({ column }, { shortEnds }) => ({ shortEnds: shortEndsOf(column, shortEnds) }),
  run({ column, column: { codes, cells } }, { pick, shortEnds }) {
    const shortRanges = shortEndsOf(column, shortEnds) === "years";
    const yearsOf = (values: readonly string[]) => {
      const years = unique(values.flatMap((value) => yearsIn(value, { shortRanges }))).sort((a, b) => a - b);
      return (pick === "every" ? years : pick === "latest" ? years.slice(-1) : years.slice(0, 1)).map(yearLabel);
    };
    return { codes, cells: cells.map((cell) => yearsOf(valuesOf(cell))) };
  },
});
