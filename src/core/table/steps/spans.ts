import * as z from "zod";
import { indices, unique } from "../../util/arrays";
import { LONGEST_LIFE, yearLabel } from "../../model/years";
import { yearsIn } from "../../text/years";
import { defineStep, mapValues } from "../step";

/** A longer span is a typo or means "always", so only its ends count. */
const LONGEST_SPAN = 1000;

function yearsOfSpan(text: string): number[] {
  const times = text.replace(/[<>[\]()]/g, "").split(",");
  const years = times.flatMap((time) => yearsIn(time.trim()));
  // Three or more are Gephi's timestamps, with nothing between them.
  if (years.length === 0 || times.length > 2) return years;
  const [opensEarly, opensLate] = [times[0], times.at(-1)!].map((time) => /inf/i.test(time));
  const first = Math.min(...years) - (opensEarly ? LONGEST_LIFE : 0);
  const last = Math.max(...years) + (opensLate ? LONGEST_LIFE : 0);
  if (last - first > LONGEST_SPAN) return years;
  return Array.from(indices(last - first + 1), (after) => first + after).filter(Boolean);
}

export const spans = defineStep({
  name: "spans",
  title: "Years of spans",
  description: "Gives every year within spans of time, such as “1901–1905” or Gephi’s <[1901, 1905]; [1920, 1922]>.",
  makes: "years",
  options: z.object({}),
  run: ({ column }) => mapValues(column, (value) => unique(value.split(";").flatMap(yearsOfSpan)).map(yearLabel)),
});
