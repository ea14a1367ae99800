import * as z from "zod";
import type { StepEdit } from "../model/edit-source";
import type { Source } from "../model/recipe";
import { editSteps } from "../table/edit-steps";
import { sourcePlace } from "./support/options";
import { definePanel } from "./define";

export const withSteps = definePanel({
  name: "withSteps",
  options: {
    at: sourcePlace,
    source: z.custom<Source>().describe("that source as it now stands"),
    edit: z.custom<StepEdit>().describe("the change to its steps"),
  },
  answer: ({ built }, _, { at, source, edit }) => editSteps(source, built.data[at].headers, edit),
});
