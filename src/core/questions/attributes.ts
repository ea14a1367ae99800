import * as z from "zod";
import { indices } from "../util/arrays";
import { infoOf, type Owner } from "../model/attribute";
import { suitability } from "../query/attributes/suitability";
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
    types: z.array(z.string()).optional().describe("the types of node that the attributes should suit; left out, all"),
  },
  async answer({ registry, preparer, graph }, { view }, { isQuick, chosen, types }) {
    const scope = preparer.scopeOf(view);
    const isWanted = graph.types.map(({ name }) => types?.includes(name) ?? true);
    async function offered(owner: Owner) {
      const own = isQuick ? [] : await registry.listed(owner, scope);
      const all = indices(own.length && (owner === "node" ? graph.labels : graph.sources).length);
      const items = owner === "node" ? all.filter((node) => isWanted[graph.nodeTypes[node]]) : all;
      const scores = new Map(own.map((attribute) => [attribute.name, suitability(attribute, items)]));
      const catalogue = await registry.catalogue(owner, scope, isQuick, chosen);
      return catalogue.map((info) => ({ ...infoOf(info), suitability: scores.get(info.name) }));
    }
    return { node: await offered("node"), edge: await offered("edge") };
  },
});
