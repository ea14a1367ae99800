import { groupBy } from "../util/arrays";
import type { ViewSpec } from "../model/recipe";
import { hubs } from "../query/hubs";
import type { Context } from "./support/context";
import { mostShown } from "./support/options";
import { sidesOf, compare } from "./support/periods";
import { definePanel, defineList } from "./support/question";
import { inBatches } from "./support/report";

/** The view's nodes on each side, hubs first. */
function comparison(context: Context, spec: ViewSpec) {
  const view = context.views.of(spec);
  const { nodes } = compare(context, spec, view);
  const members = groupBy(hubs(view), ({ node }) => nodes[node]);
  return sidesOf(spec).map(({ owner, ...side }) => ({ ...side, members: members.get(owner) ?? [] }));
}

export const comparePanel = definePanel({
  name: "compare",
  options: { limit: mostShown },
  answer(context, { view, style }, { limit }) {
    // That a year belongs to its own period is no news.
    const isTelling = ({ node }: { node: number }) =>
      context.graph.types[context.graph.nodeTypes[node]].kind !== "years";
    return comparison(context, view).map(({ members, ...side }) => ({
      ...side,
      total: members.length,
      nodes: members
        .filter(isTelling)
        .slice(0, limit)
        .map(({ node }) => context.looks(style).info(node)),
    }));
  },
});

export const compareList = defineList({
  name: "compare",
  description: "list the nodes of each period",
  options: {},
  columns: { label: "text", type: "text", period: "text", neighbours: "number", weight: "number" },
  answer(context, { view, style }) {
    const rows = comparison(context, view).flatMap(({ name, members }) => members.map((hub) => ({ ...hub, name })));
    return {
      batches: inBatches(rows, ({ node, name, neighbours, weight }) => {
        const { label, type } = context.looks(style).info(node);
        return [label, type, name, neighbours, weight];
      }),
    };
  },
});
