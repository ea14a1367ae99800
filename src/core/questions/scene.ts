import * as z from "zod";
import { groupBy, total } from "../util/arrays";
import { LAYOUT_NAMES } from "../model/layouts";
import { usualType } from "../map/similarity-graph";
import { asVectors } from "../map/saved-places";
import { degreesOf } from "../query/view";
import { LAYOUTS, sceneFor } from "../layouts";
import { clustersFor } from "../context/clusters";
import { definePanel } from "./define";

export const scenePanel = definePanel({ name: "scene", options: {}, answer: sceneFor });

/** The layouts that suit the graph. */
export const layoutsPanel = definePanel({
  name: "layouts",
  options: { isQuick: z.boolean().describe("give only those that suit any graph") },
  async answer(context, _, { isQuick }) {
    const reasons = await Promise.all(
      LAYOUT_NAMES.map(async (name) => LAYOUTS[name].whyNot && (isQuick || LAYOUTS[name].whyNot(context))),
    );
    return LAYOUT_NAMES.filter((_, at) => !reasons[at]);
  },
});

/** Where several suit a graph best, the earlier says more about it. */
const SPECIAL_LAYOUTS = ["tree", "places", "flows", "timeline"] as const;

/** The layout that was made for this kind of data, if there is one. */
export const bestLayoutPanel = definePanel({
  name: "bestLayout",
  options: {},
  async answer(context, focus) {
    for (const name of SPECIAL_LAYOUTS) if (await LAYOUTS[name].suitsBest?.(context, focus)) return name;
    return undefined;
  },
});

/** Whether the graph falls into communities more clearly than chance would have it. */
export const hasCommunitiesPanel = definePanel({
  name: "hasCommunities",
  options: {},
  answer: async (context, focus) => (await clustersFor(context, focus)).communities !== undefined,
});

/** What could be mapped, and how many nodes the likeliest choice has. */
export const mappablePanel = definePanel({
  name: "mappable",
  options: {},
  answer({ views, graph }, { view: spec }) {
    const view = views.of(spec);
    const { nodes, neighbours } = degreesOf(view);
    const degrees = Array.from(nodes, (node) => neighbours[node]);
    const byType = groupBy(nodes, (node) => graph.nodeTypes[node]);
    const usual = usualType(view);
    return {
      types: [...byType.keys()].sort((a, b) => a - b).map((type) => graph.types[type].name),
      usual: usual === undefined ? undefined : graph.types[usual].name,
      count: (usual === undefined ? nodes : byType.get(usual)!).length,
      /** Most edges are one node's, as in one person's letters, so a map would have no regions. */
      isStar: degrees.reduce((most, degree) => Math.max(most, degree), 0) > total(degrees) / 3,
    };
  },
});

/** The map's places, for a project to keep. */
export const savedPlacesPanel = definePanel({
  name: "savedPlaces",
  options: {},
  async answer(context, focus) {
    const clusters = await clustersFor(context, focus);
    return asVectors(context.graph, clusters.similarity, clusters);
  },
});
