// For a table in which nothing speaks for any shape.
import { connectPair } from "../connect/pair";
import { ON_REQUEST, POSSIBLE, type Candidate } from "../connect/part";
import { columns } from "../presets/columns";
import type { TableProfile } from "../profile/table-profile";
import { byPreset } from "./by-preset";

const FITNESS = ["text", "code", "prose", "web address", "date", "flag", "amount", "measurement", "coordinates"];

/** With `hasBetter`, only the reading that serves a command which names one of its types, such as Year. */
export function lastResort(table: TableProfile, hasBetter: boolean): Candidate[] {
  const [from, to] = table
    .columns()
    .filter(({ holds }) => holds !== "nothing")
    .sort((a, b) => FITNESS.indexOf(a.holds) - FITNESS.indexOf(b.holds))
    .slice(0, 2)
    .sort((a, b) => a.place - b.place);
  const everyPair = byPreset(columns, table, ON_REQUEST, "Any table can be read so.");
  if (hasBetter || !to) return everyPair;
  const why = "Nothing in the table clearly connects one thing with another, and these two columns come nearest.";
  return [{ ...connectPair(table, from, to), score: POSSIBLE / 2, why }, ...everyPair];
}
