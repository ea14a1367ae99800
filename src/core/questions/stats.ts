import { community } from "../query/measures/community";
import { modularityOf } from "../query/measures/leiden";
import { networkOf } from "../query/measures/network";
import { networkStats } from "../query/measures/network-stats";
import type { Context, Focus } from "../context/context";
import { defineList, definePanel } from "./define";

const STATS = {
  nodes: ["Nodes", "The nodes in the view."],
  edges: ["Connected pairs", "The pairs of nodes that are connected, however many edges lie between them."],
  density: ["Density", "The share of all possible pairs that are connected."],
  components: ["Components", "The parts that are not connected to each other."],
  diameter: ["Diameter", "The longest of the shortest paths, in the largest component."],
  meanDistance: ["Mean distance", "How far apart two nodes of the largest component are, on average."],
  transitivity: ["Transitivity", "How often two neighbours of a node are connected to each other too."],
  assortativity: ["Assortativity", "Above 0, hubs tend to connect to hubs. Below 0, to nodes with few neighbours."],
  modularity: ["Modularity", "How clearly the graph splits into communities: 0 for not at all, and seldom above 0.8."],
};

type Name = keyof typeof STATS;

const NAMES = Object.keys(STATS) as Name[];

async function statsOf({ views, measurer }: Context, { view: spec }: Focus) {
  const [view, measuring = {}] = [views.of(spec), spec.measuring];
  const { stats, caveat } = await measurer.once(view, "distances", measuring, () =>
    networkStats(networkOf(view, measuring), networkOf(view, {}), measuring.exact),
  );
  const { values } = await measurer.measure(view, community, measuring);
  const { outward, nodes } = networkOf(view, { weighted: measuring.weighted });
  const all = {
    ...stats,
    modularity: modularityOf(
      outward,
      Array.from(nodes, (node) => values[node]),
    ),
  };
  return {
    values: NAMES.map((name) => (Number.isFinite(all[name]) ? all[name] : null)),
    caveat: caveat && `The mean distance ${caveat}, and the diameter may be greater.`,
  };
}

export const statsList = defineList({
  name: "stats",
  description: "measure the network as a whole",
  options: {},
  columns: {
    ...(Object.fromEntries(NAMES.map((name) => [name, "number"])) as Record<Name, "number">),
    assortativity: "number or null",
    modularity: "number or null",
  },
  async answer(context, focus) {
    const { values, caveat } = await statsOf(context, focus);
    return { batches: [[values]], notice: caveat && `${caveat} Add --exact for those.` };
  },
});

export const statsPanel = definePanel({
  name: "stats",
  options: {},
  async answer(context, focus) {
    const { values, caveat } = await statsOf(context, focus);
    return {
      figures: NAMES.map((name, at) => ({ title: STATS[name][0], tells: STATS[name][1], value: values[at] })),
      caveat,
    };
  },
});
