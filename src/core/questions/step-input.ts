import * as z from "zod";
import { Cache } from "../util/cache";
import type { Step } from "../model/recipe";
import { tablesRead } from "../build/build-sources";
import { tableForStep } from "../table/apply";
import { deriveTable } from "../table/derive";
import { editSteps } from "../table/edit-steps";
import { sourcePlace } from "./support/options";
import { definePanel } from "./define";

/** The table that a build would hand to this step. The step itself is not run here, since a pattern may never end. */
export const stepInput = definePanel({
  name: "stepInput",
  options: {
    source: sourcePlace,
    step: z.custom<Step>().describe("the step to try"),
    at: z.int().min(0).describe("the step that it replaces").optional(),
  },
  async answer({ built: { data, recipe, kept } }, _, { source, step, at }) {
    const edited = editSteps(recipe.sources[source], data[source].headers, { do: "put", step, at });
    const tables = await tablesRead(recipe.sources.with(source, edited.source), data);
    const options = { stepCount: edited.place, kept: new Cache(kept) };
    return tableForStep(
      deriveTable(tables[source], edited.source, () => {}, options),
      step,
    );
  },
});
