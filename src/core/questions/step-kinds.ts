import * as z from "zod";
import { STEPS } from "../table/steps";
import { definePanel } from "./define";

/** Each kind of step, with a JSON Schema of its options from which its form is made. */
export const stepKinds = definePanel({
  name: "stepKinds",
  options: {},
  answer: () =>
    STEPS.map(({ name, title, description, filters, makes, options }) => ({
      name,
      title,
      description,
      filters,
      makes,
      schema: z.toJSONSchema(options),
    })),
});
