import * as z from "zod";
import { infoOf } from "../model/attribute";
import { definePanel } from "./define";

/** All that nodes and edges can be filtered, ranked or styled by. */
export const attributesPanel = definePanel({
  name: "attributes",
  options: { isQuick: z.boolean().optional().describe("leave out the user's own, which may have to be read") },
  async answer({ lexicon, readiness }, { view }, { isQuick }) {
    const ground = readiness.groundOf(view);
    return {
      node: (await lexicon.catalogue("node", ground, isQuick)).map(infoOf),
      edge: (await lexicon.catalogue("edge", ground, isQuick)).map(infoOf),
    };
  },
});
