import * as z from "zod";
import { indices } from "../../util/arrays";
import { defineStep } from "../step";

export const number = defineStep({
  name: "number",
  title: "Number the rows",
  description: "Numbers the rows, for edges that refer to nodes by row number.",
  needsAllRows: true,
  options: z.object({ first: z.int().default(1).meta({ title: "The first row’s number" }) }),
  run: ({ table: { rowCount } }, { first }) => ({
    codes: indices(rowCount),
    cells: Array.from({ length: rowCount }, (_, row) => String(first + row)),
  }),
});
