import * as z from "zod";
import { infoOf, isMeasure, isViz, type Attribute } from "../model/attribute";
import type { SelectionOf } from "../model/selection";
import { nodeWithKey } from "../query/lookup";
import type { Context, Focus } from "../context/context";
import { findEdge } from "../context/evidence";
import { definePanel } from "./define";

const MOST_VALUES = 12;

/** The details also list the measures that the picture shows. */
async function shownMeasures(context: Context, { view, style }: Focus): Promise<Attribute[]> {
  const found = [];
  for (const name of new Set([style.colourBy, style.sizeBy, style.shapeBy]))
    if (name) found.push(await context.attribute("node", name, view));
  return found.flatMap((attribute) => (attribute && isMeasure(attribute) ? attribute : []));
}

/** The attributes of one node or edge. Where there are several values, each has its sources. */
export const factsPanel = definePanel({
  name: "facts",
  options: {
    selection: z.custom<SelectionOf<"node" | "edge">>().describe("the node or edge"),
    isWhole: z.boolean().optional().describe("every value, however many, from the rows outside the view too"),
  },
  async answer(context, focus, { selection, isWhole }) {
    const { graph, registry } = context;
    const item = selection.kind === "node" ? nodeWithKey(graph, selection.key) : findEdge(context, selection);
    if (item === undefined) return null;
    const scope = context.preparer.scopeOf(focus.view);
    const listed = await (isWhole ? registry.own.listed(selection.kind) : registry.listed(selection.kind, scope));
    const own = listed.filter(({ name, types }) => !isViz(name) && types?.has(graph.nodeTypes[item]) !== false);
    return [...own, ...(selection.kind === "node" ? await shownMeasures(context, focus) : [])].map((attribute) => {
      const all = attribute.valuesAt(item);
      const values = all
        .slice(0, isWhole ? undefined : MOST_VALUES)
        .map((value) => ({ value, sources: attribute.sourcesOf?.(item, value) ?? [] }));
      return { ...infoOf(attribute), values, more: all.length - values.length };
    });
  },
});
