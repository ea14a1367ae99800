import * as z from "zod";
import { InputError } from "../../util/errors";
import { fold } from "../../util/strings";
import { columnOf, valuesOf } from "../../model/table";
import { yearOfLabel } from "../../model/years";
import { combine } from "../combine";
import { columnOption, defineStep, pairsOption } from "../step";

const USUAL_STATES = ["Russia", "Ukraine", "Belarus"].map((country): [string, string] => [
  `${country} before 1917`,
  "Russian Empire",
]);

function parseRule([when, state]: [string, string]) {
  const [, country, before, from, to] =
    /^(.+?) (?:before (\d{1,4})|(\d{1,4})\s*[-–]\s*(\d{1,4}))$/.exec(when.trim()) ?? [];
  if (!country) throw new InputError(`"${when}" should read like "Ukraine before 1917" or "Ukraine 1922-1991".`);
  return {
    country: fold(country),
    from: before ? -Infinity : Number(from),
    to: before ? Number(before) - 1 : Number(to),
    state: state.trim(),
  };
}

export const states = defineStep({
  name: "states",
  title: "States of the time",
  description: "Names the state that held a country in a given year: Belarus in 1887 is the Russian Empire.",
  options: z.object({
    historical: z.boolean().default(true).meta({ title: "Use the states of the time" }),
    yearFrom: columnOption("In the year of"),
    table: pairsOption("Country and time, as “Ukraine before 1917” or “Ukraine 1922-1991”", USUAL_STATES),
  }),
  run({ table, column }, options) {
    const rules = options.table.filter((pair) => pair.every((text) => text.trim())).map(parseRule);
    if (!options.historical || options.yearFrom === undefined) return column;
    const years = columnOf(table, options.yearFrom);
    const { codes, results } = combine(column, years, (code, yearCode) => {
      const year = yearOfLabel(valuesOf(years.cells[yearCode])[0] ?? "");
      const stateOf = (name: string) =>
        rules.find(({ country, from, to }) => from <= year && year <= to && country === fold(name))?.state ?? name;
      return { cell: valuesOf(column.cells[code]).map(stateOf), isInferred: column.inferred?.[code] ?? false };
    });
    return { codes, cells: results.map(({ cell }) => cell), inferred: results.map(({ isInferred }) => isInferred) };
  },
});
