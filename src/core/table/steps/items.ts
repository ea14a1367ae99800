import * as z from "zod";
import { literalItems } from "../../text/literal-lists";
import { defineStep, mapValues } from "../step";

export const items = defineStep({
  name: "items",
  title: "Split a printed list",
  description: "Takes the items of a list that a program printed, such as ['oil', 'ink'].",
  options: z.object({
    field: z.string().default("name").meta({ title: "Field", description: "The field to take from objects." }),
  }),
  run: ({ column }, { field }) => mapValues(column, (value) => literalItems(value, field)),
});
