import * as z from "zod";
import { isUserError, messageOf } from "../util/errors";
import { fileSources, handRows, withHandSource } from "../model/by-hand";
import { withTagsNamed } from "../model/edit-source";
import type { Source } from "../model/recipe";
import type { Choosing } from "../model/role";
import { choose } from "../propose/choose/choose";
import { tableSamplesIn } from "../context/samples";
import { definePanel } from "./define";

/** The sources after a choice, or a hint where that choice gives no graph yet. */
export const withChoice = definePanel({
  name: "withChoice",
  options: {
    sources: z.custom<Source[]>().describe("the sources as they now stand"),
    choosing: z.custom<Choosing>().describe("what the user says of them"),
  },
  async answer({ built }, _, { sources, choosing }) {
    const samples = await tableSamplesIn(built);
    try {
      const chosen = choose(samples, fileSources(sources), choosing);
      const named = chosen.sources.map((source, at) => {
        const { titles } = built.dataset.parts[at];
        return titles.size > 0 ? { ...source, model: withTagsNamed(source.model, sources[at].model, titles) } : source;
      });
      return { ...chosen, sources: withHandSource(named, handRows(sources)) };
    } catch (error) {
      if (isUserError(error)) return { hint: messageOf(error) };
      throw error;
    }
  },
});
