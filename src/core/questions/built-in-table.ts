import * as z from "zod";
import { BUILT_IN_TABLES, type BuiltInName } from "../text/country-tables";
import { definePanel } from "./define";

export const builtInTable = definePanel({
  name: "builtInTable",
  options: { name: z.string().describe("the table's name") },
  answer: (_, __, { name }) => BUILT_IN_TABLES[name as BuiltInName](),
});
