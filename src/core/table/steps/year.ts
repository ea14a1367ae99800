import * as z from "zod";
import { flatMapped, unique } from "../../util/arrays";
import { cellCounts, valuesOf, type Column } from "../../model/table";
import { counted, shorten } from "../../util/wording";
import { yearLabel } from "../../model/years";
import { CENTURY_TURN, startWithYears } from "../../text/dates/short-years";
import { plainDigits } from "../../text/digits";
import {
  areYearsAndMonths,
  INFERENCES,
  readDate,
  type DateReading,
  type Doubt,
  type Inference,
} from "../../text/years";
import { defineStep } from "../step";

const DOUBTS: Record<Inference | Doubt, string | undefined> = {
  centuries: "a century counts as its middle year",
  "years under 1000": undefined,
  "two-digit years": `two-digit years are taken to lie from ${1900 + CENTURY_TURN} to ${1999 + CENTURY_TURN}`,
  "serial numbers": "numbers are read as Excel's count of days from 1900",
  "time stamps": "numbers are read as time stamps, in UTC",
  "other calendars": "years of another calendar are converted, and may be one out (radiocarbon years, more)",
  "signed years": "negative years are read as BC, though strict ISO 8601 puts them one year earlier",
  "unmarked calendars": "years are taken as they stand, but may be of another calendar",
};

const options = z.object({
  pick: z.enum(["latest", "earliest", "every"]).default("latest").meta({ title: "Where a cell has several" }),
  shortEnds: z
    .enum(["guess", "years", "months"])
    .default("guess")
    .meta({ title: "The 09 in “2001-09”", description: "It may end a range of years, or be a month." }),
  infer: z.array(z.enum(INFERENCES)).default([]).meta({ title: "Also read" }),
  shortYear: z.enum(["guess", "first", "last"]).default("guess").meta({ title: "The year in “12/03/05”" }),
});

function settled({ cells }: Column, { shortEnds, shortYear, infer }: z.infer<typeof options>) {
  const dates = flatMapped(cells, valuesOf).map(plainDigits);
  // A sample with no such date is inconclusive, and ranges are more common.
  if (shortEnds === "guess")
    shortEnds = dates.some((date) => /\d/.test(date)) && areYearsAndMonths(dates) ? "months" : "years";
  if (!infer.includes("two-digit years")) return { shortEnds };
  return {
    shortEnds,
    shortYear: shortYear !== "guess" ? shortYear : startWithYears(dates) ? "first" : "last",
  } as const;
}

function remarkOn({ doubt, needs }: DateReading): string | undefined {
  if (needs) return `there may be ${needs}, which the Year step can be set to read`;
  return doubt && DOUBTS[doubt];
}

export const year = defineStep({
  name: "year",
  title: "Year",
  description: "Finds the year in a free-text date, such as “Paris, c. 1911–12”.",
  makes: "years",
  options,
  settle: ({ column }, given) => settled(column, given),
  run({ table, column, notice }, given) {
    const { pick, infer } = given;
    const { shortEnds, shortYear } = settled(column, given);
    const how = { shortRanges: shortEnds === "years", yearFirst: shortYear === "first", infer };
    const counts = cellCounts(column, table.kept);
    const remarks = new Map<string, { rows: number; example: string }>();
    const yearsOf = (value: string, rows: number) => {
      const reading = readDate(value, how);
      const remark = rows > 0 && remarkOn(reading);
      if (remark && !remarks.has(remark)) {
        const read = reading.years.slice(0, 2).map(yearLabel).join(" and ") || "undated";
        remarks.set(remark, { rows: 0, example: `"${shorten(value, 30)}" is ${read}` });
      }
      if (remark) remarks.get(remark)!.rows += rows;
      return reading.years;
    };
    const cells = column.cells.map((cell, code) => {
      const found = valuesOf(cell).map((value) => yearsOf(value, counts[code]));
      const years = found.length === 1 ? found[0] : unique(found.flat()).sort((a, b) => a - b);
      return (pick === "every" ? years : pick === "latest" ? years.slice(-1) : years.slice(0, 1)).map(yearLabel);
    });
    for (const [remark, { rows, example }] of remarks)
      notice(`In ${counted(rows, "row")} of ${column.name}, ${remark}: ${example}.`);
    return { codes: column.codes, cells };
  },
});
