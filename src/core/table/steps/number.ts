import * as z from "zod";
import { indices } from "../../util/arrays";
import { defineStep } from "../step";

export const number = defineStep({
  name: "number",
  title: "Number the rows",
  description: "Gives each row its place in the table, for edges that name their ends so.",
  needsAllRows: true,
  options: z.object({ first: z.int().default(1).meta({ title: "The first row’s number" }) }),
  run: ({ table: { rowCount } }, { first }) => ({
    codes: indices(rowCount),
    cells: Array.from({ length: rowCount }, (_, row) => String(first + row)),
  }),
});
