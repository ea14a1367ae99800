import * as z from "zod";
import { columnOf, valuesOf, type Column } from "../../model/table";
import { combine } from "../combine";
import { columnsOption, defineStep } from "../step";

/** Lists of equal length are joined item by item, like given and family names in nested JSON. */
function asOneText(first: readonly string[], second: readonly string[], separator: string): readonly string[] {
  if (first.length === 0 || second.length === 0) return [...first, ...second];
  if (first.length === second.length) return first.map((value, at) => value + separator + second[at]);
  return [[...first, ...second].join(separator)];
}

export const joinColumns = defineStep({
  name: "joinColumns",
  title: "Join columns",
  description: "Combines several columns into one text, such as a given and a family name, or into one list.",
  options: z.object({
    with: columnsOption("Followed by, in the order selected"),
    into: z.enum(["one text", "a list"]).default("one text").meta({ title: "Into" }),
    separator: z.string().default(" ").meta({ title: "Between the parts of a text" }),
  }),
  run: ({ table, column }, { with: others, into, separator }) =>
    others.reduce((joined: Column, name) => {
      const next = columnOf(table, name);
      const { codes, results } = combine(joined, next, (own, other) => {
        const [first, second] = [valuesOf(joined.cells[own]), valuesOf(next.cells[other])];
        return into === "a list" ? [...first, ...second] : asOneText(first, second, separator);
      });
      return { name: joined.name, codes, cells: results };
    }, column),
});
