import * as z from "zod";
import { unique } from "../util/arrays";
import { infoOf, isComputed, isViz, type Attribute, type Owner } from "../model/attribute";
import type { SelectionOf } from "../model/selection";
import { nodeWithKey } from "../query/lookup";
import type { Context, Focus } from "../context/context";
import { findEdge } from "../context/evidence";
import { definePanel } from "./define";

const MOST_VALUES = 12;

/** The details also list the main totals, and the totals and measures that the picture shows. */
async function computed(context: Context, { view, style }: Focus, owner: Owner): Promise<Attribute[]> {
  // Without amounts, an edge's weight is already the number of its rows.
  const main = owner === "node" || context.graph.evidence.amounts ? context.registry.mainTotals(owner) : [];
  const shown =
    owner === "node" ? [style.colourBy, style.sizeBy, style.shapeBy] : [style.edgeColourBy, style.edgeWidthBy];
  const found = [];
  for (const name of unique([...main, ...shown])) if (name) found.push(await context.attribute(owner, name, view));
  return found.flatMap((attribute) => (attribute && isComputed(attribute) ? attribute : []));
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
    const worked = isWhole ? [] : await computed(context, focus, selection.kind);
    const facts = [...worked.filter(({ isTotal }) => isTotal), ...listed, ...worked.filter(({ isTotal }) => !isTotal)];
    const own = facts.filter(({ name, types }) => !isViz(name) && types?.has(graph.nodeTypes[item]) !== false);
    return own.map((attribute) => {
      const all = attribute.valuesAt(item);
      const values = all
        .slice(0, isWhole ? undefined : MOST_VALUES)
        .map((value) => ({ value, sources: attribute.sourcesOf?.(item, value) ?? [] }));
      return { ...infoOf(attribute), values, more: all.length - values.length };
    });
  },
});
