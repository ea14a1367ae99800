import { community, modularityOf } from "../query/measures/community";
import { networkOf } from "../query/measures/network";
import { networkStats } from "../query/measures/network-stats";
import type { Context, Focus } from "../context/context";
import { defineList, definePanel } from "./define";

const STATS = {
  nodes: ["Nodes", "The nodes in the view."],
  edges: ["Edges", "The pairs of nodes that are connected. Parallel edges count once."],
  density: ["Density", "The share of all possible edges that exist."],
  components: ["Islands (components)", "The parts that have no edge between them."],
  diameter: ["Furthest apart (diameter)", "The longest of the shortest paths, in the largest component."],
  meanDistance: ["Steps apart (mean distance)", "How far apart two nodes of the largest component are, on average."],
  transitivity: ["Close-knit (transitivity)", "How often two neighbours of a node are also connected to each other."],
  assortativity: [
    "Like with like (assortativity)",
    "Above 0, hubs tend to connect to hubs. Below 0, they tend to connect to nodes with few edges.",
  ],
  modularity: [
    "Falls into circles (modularity)",
    "How clearly it splits into communities: 0 for not at all, and seldom above 0.8.",
  ],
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
