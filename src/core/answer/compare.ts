import { groupBy } from "../base/arrays";
import type { Picture } from "../base/picture";
import type { ViewSpec } from "../base/recipe";
import { periodColour, SHARED_PERIOD_COLOUR } from "../base/style";
import { wholeOf } from "../base/view-spec";
import { periodLabel } from "../base/years";
import { NEUTRAL, recoloured } from "../query/colouring";
import { comparePeriods, NONE, SEVERAL } from "../query/compare";
import { hubs } from "../query/hubs";
import { drawnEdges } from "../query/picture";
import type { View } from "../query/view";
import type { Context, Focus } from "./context";
import { inBatches, type Report } from "./report";

const sidesOf = ({ years }: ViewSpec) => [
  ...years.map((period, owner) => ({
    owner,
    name: `Only ${periodLabel(period)}`,
    colour: periodColour(owner),
  })),
  { owner: SEVERAL, name: years.length === 2 ? "Both" : "Several periods", colour: SHARED_PERIOD_COLOUR },
];

function compare({ views }: Context, spec: ViewSpec, view: View) {
  const periods = spec.years.map((period) => {
    const own = { ...wholeOf(spec), years: [period], only: spec.only, sources: spec.sources };
    return { view: views.of(own), counts: views.pairs(own)?.counts };
  });
  return comparePeriods(view, periods);
}

export function colourByPeriod(picture: Picture, context: Context, spec: ViewSpec): Picture {
  if (spec.years.length < 2) return picture;
  const { view, reach, chosen } = context.views.drawing(spec);
  // What an expansion brought in from outside the view is judged by all of its edges.
  const [near, far] = [compare(context, spec, view), compare(context, spec, reach)];
  const owners = Array.from(chosen.nodes, (node) => (near.nodes[node] === NONE ? far : near).nodes[node]);
  const sides = sidesOf(spec);
  const colourOf = (owner: number) => sides.find((side) => side.owner === owner)?.colour;
  const edges = drawnEdges(view, chosen);
  return {
    ...recoloured(picture, (at) => colourOf(owners[at]) ?? NEUTRAL),
    edges: picture.edges.map((edge, at) => ({ ...edge, colour: colourOf(far.edges[edges[at]]) })),
    groups: sides.map(({ owner, ...side }) => ({ ...side, drawn: owners.filter((own) => own === owner).length })),
  };
}

/** The view's nodes on each side, hubs first. */
function comparison(context: Context, spec: ViewSpec) {
  const view = context.views.of(spec);
  const { nodes } = compare(context, spec, view);
  const members = groupBy(hubs(view), ({ node }) => nodes[node]);
  return sidesOf(spec).map(({ owner, ...side }) => ({ ...side, members: members.get(owner) ?? [] }));
}

export function compareAnswer(context: Context, { view, style }: Focus, { limit }: { limit: number }) {
  // That a year belongs to its own period is no news.
  const isTelling = ({ node }: { node: number }) => context.graph.types[context.graph.nodeTypes[node]].kind !== "years";
  return comparison(context, view).map(({ members, ...side }) => ({
    ...side,
    total: members.length,
    nodes: members
      .filter(isTelling)
      .slice(0, limit)
      .map(({ node }) => context.looks(style).info(node)),
  }));
}

export function compareReport(context: Context, { view, style }: Focus): Report {
  const rows = comparison(context, view).flatMap(({ name, members }) => members.map((hub) => ({ ...hub, name })));
  return {
    columns: ["label", "type", "period", "neighbours", "weight"],
    batches: inBatches(rows, ({ node, name, neighbours, weight }) => {
      const { label, type } = context.looks(style).info(node);
      return [label, type, name, neighbours, weight];
    }),
  };
}
