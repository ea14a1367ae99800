import type { ViewSpec } from "../model/recipe";
import { NEUTRAL, periodColour, SHARED_PERIOD_COLOUR } from "../model/style";
import { withoutStages } from "../model/view-spec";
import { periodLabel } from "../model/periods";
import { comparePeriods, NONE, SEVERAL } from "../query/compare";
import { edgesInOrder, type Network } from "./network";
import type { View } from "../query/view";
import { adjusted, type PreparedView } from "../query/prepared-view";
import type { Context } from "../context/context";

const sidesOf = ({ years }: ViewSpec) => [
  ...years.map((period, owner) => ({
    owner,
    name: `Only ${periodLabel(period)}`,
    colour: periodColour(owner),
  })),
  { owner: SEVERAL, name: years.length === 2 ? "Both" : "Several periods", colour: SHARED_PERIOD_COLOUR },
];

function compare({ views }: Context, spec: PreparedView, view: View) {
  const periods = spec.years.map((period) => {
    const own = adjusted(spec, { ...withoutStages("edges", "focus", "answer"), years: [period] });
    return { view: views.of(own), counts: views.pairs(own)?.counts };
  });
  return comparePeriods(view, periods);
}

export function colourByPeriod(network: Network, context: Context, spec: PreparedView): Network {
  if (spec.years.length < 2) return network;
  const { view, reach, chosen } = context.views.drawing(spec);
  // What an expansion brought in from outside the view is judged by all of its edges.
  const [near, far] = [compare(context, spec, view), compare(context, spec, reach)];
  const owners = Array.from(chosen.nodes, (node) => (near.nodes[node] === NONE ? far : near).nodes[node]);
  const sides = sidesOf(spec);
  const colourOf = (owner: number) => sides.find((side) => side.owner === owner)?.colour;
  const edges = edgesInOrder(view, chosen);
  const entries = sides.map(({ owner, ...side }) => ({
    ...side,
    shape: "circle" as const,
    drawn: owners.filter((own) => own === owner).length,
  }));
  const { types, scales, notices } = network.legend;
  return {
    nodes: network.nodes.map((node, at) => ({ ...node, colour: colourOf(owners[at]) ?? NEUTRAL, isOutlined: false })),
    edges: network.edges.map((edge, at) => ({ ...edge, colour: colourOf(far.edges[edges[at]]) })),
    legend: {
      types: types.map((entry) => ({ ...entry, colour: NEUTRAL })),
      scales: [
        { channel: "Colour", title: "period", entries },
        ...scales.filter(({ channel }) => channel !== "Edge colour"),
      ],
      notices,
    },
  };
}
