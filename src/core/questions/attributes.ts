import * as z from "zod";
import { infoOf } from "../model/attribute";
import { definePanel } from "./define";

/** All that nodes and edges can be filtered, ranked or styled by. */
export const attributesPanel = definePanel({
  name: "attributes",
  options: {
    isQuick: z.boolean().optional().describe("leave out the user's own, which may have to be read"),
    chosen: z
      .array(z.string())
      .optional()
      .describe("names in use, whose totals are listed whether or not they suit the file"),
  },
  async answer({ registry, preparer }, { view }, { isQuick, chosen }) {
    const scope = preparer.scopeOf(view);
    return {
      node: (await registry.catalogue("node", scope, isQuick, chosen)).map(infoOf),
      edge: (await registry.catalogue("edge", scope, isQuick, chosen)).map(infoOf),
    };
  },
});
