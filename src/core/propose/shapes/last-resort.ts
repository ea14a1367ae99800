// For a table in which nothing speaks for any shape.
import { typeFor, type Shape } from "../sketch";
import { columns } from "../presets/columns";
import { byPreset } from "./by-preset";
import { drawUpTie } from "./tie";

const FITNESS = ["text", "code", "prose", "web address", "date", "flag", "amount", "measurement", "coordinates"];

export const lastResort: Shape = (table) => {
  const [from, to] = table
    .columns()
    .filter(({ holds }) => holds !== "nothing")
    .sort((a, b) => FITNESS.indexOf(a.holds) - FITNESS.indexOf(b.holds))
    .slice(0, 2)
    .sort((a, b) => a.place - b.place);
  // It is never shown, and serves a command that names one of its types, such as Year.
  const everyPair = byPreset(columns, table, 0.01, "Any table can be read so.");
  if (!to) return everyPair;
  const types = [from, to].map((end) => typeFor([end], table));
  const why = "Nothing in the table clearly ties one thing to another, and these two columns come nearest.";
  const tie = drawUpTie(table, {
    from,
    to,
    types: types[0] === types[1] ? [from.name, to.name] : [types[0], types[1]],
  });
  return [{ preset: "ties", score: 0.25, why, ...tie }, ...everyPair];
};
