import * as z from "zod";
import { flatMapped, unique } from "../../util/arrays";
import { setDates } from "../../model/dated-cells";
import { dateWords, daysOfUnit, type DaySpan } from "../../model/days";
import { cellCounts, valuesOf, type Column } from "../../model/table";
import { counted, shorten } from "../../util/wording";
import { yearLabel } from "../../model/years";
import { DAY_ORDERS, dayOrderOf, type OrderFound } from "../../text/dates/day-order";
import { CENTURY_TURN, startWithYears } from "../../text/dates/short-years";
import { daysIn, type DayOptions } from "../../text/days";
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
  dateOrder: z
    .enum(["guess", ...DAY_ORDERS])
    .default("guess")
    .meta({ title: "The order in “03/04/2020”", description: "Day first, it is 3 April. Month first, it is 4 March." }),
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

const picked = <T>(inOrder: T[], pick: z.infer<typeof options>["pick"]): T[] =>
  pick === "every" ? inOrder : pick === "latest" ? inOrder.slice(-1) : inOrder.slice(0, 1);

function remarkOn({ doubt, needs }: DateReading): string | undefined {
  if (needs) return `there may be ${needs}, which the Year step can be set to read`;
  return doubt && DOUBTS[doubt];
}

/** The picked dates within one year. A range is cut off at the year's ends, and with no finer date it is all of the year. */
function datesWithin(year: number, found: readonly DaySpan[], pick: z.infer<typeof options>["pick"]): DaySpan[] {
  const [start, end] = daysOfUnit(year, "year");
  const own = found
    .filter(([first, last]) => first <= end && start <= last)
    .map(([first, last]): DaySpan => [Math.max(first, start), Math.min(last, end)])
    .sort((a, b) => a[0] - b[0]);
  return own.length > 0 ? picked(own, pick) : [[start, end]];
}

function orderNotice(column: string, { unsure, isMixed }: OrderFound, how: DayOptions): string | undefined {
  const [days] = unsure === undefined ? [] : daysIn(unsure, how);
  if (!days) return undefined;
  const doubt = isMixed
    ? "has both day-first and month-first dates"
    : "does not show whether the day or the month comes first";
  const other = DAY_ORDERS.find((order) => order !== how.order)!;
  return `${column} ${doubt}, so "${shorten(unsure!, 30)}" is read ${how.order.replace("-", " ")}, as ${dateWords(days[0], "day").join(" ")}. To say otherwise, edit the Year step or set dateOrder=${other}.`;
}

export const year = defineStep({
  name: "year",
  title: "Year",
  description:
    "Finds the year in a free-text date, such as “Paris, c. 1911–12”, and keeps its month and day for periods.",
  makes: "years",
  options,
  settle: ({ column }, given) => settled(column, given),
  run({ table, column, notice }, given) {
    const { pick, infer, dateOrder } = given;
    const { shortEnds, shortYear } = settled(column, given);
    const yearFirst = shortYear === "first";
    const guessed = dayOrderOf(flatMapped(column.cells, valuesOf).map(plainDigits), {
      yearFirst,
      decimalComma: table.decimalComma,
    });
    const order = dateOrder === "guess" ? guessed.order : dateOrder;
    const how = { shortRanges: shortEnds === "years", yearFirst, infer, order };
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
      return picked(years, pick).map(yearLabel);
    });
    for (const [remark, { rows, example }] of remarks)
      notice(`In ${counted(rows, "row")} of ${column.name}, ${remark}: ${example}.`);
    const aboutOrder = dateOrder === "guess" && orderNotice(column.name, guessed, how);
    if (aboutOrder) notice(aboutOrder);
    setDates(cells, (years, code) => {
      const found = valuesOf(column.cells[code]).flatMap((value) => daysIn(value, how));
      return years.flatMap((own) => datesWithin(own, found, pick));
    });
    return { codes: column.codes, cells };
  },
});
