import * as z from "zod";
import { lostWording } from "../model/map";
import { typeOf } from "../model/graph";
import type { Style } from "../model/recipe";
import type { Clusters } from "../map/clusters";
import { clustersFor, clustersOfView, givenNames, leftIn, membersLeft, namesOf, noticeOf } from "../context/clusters";
import type { Context } from "../context/context";
import { linkOptions, mostShown } from "./support/options";
import { defineList, definePanel } from "./define";
import { inBatches } from "../model/report";

const CHIEF_MEMBERS = 5;

const options = {
  of: z.string().describe("map the nodes of this type").optional().meta({ value: "type" }),
  via: linkOptions.via,
};

const hundredths = (length: number) => Math.round(length * 100) / 100;

const chiefsOf = ({ graph }: Context, nodes: readonly number[]) =>
  nodes.slice(0, CHIEF_MEMBERS).map((node) => graph.labels[node]);

function noticesOf(context: Context, clusters: Clusters, style: Style): string | undefined {
  const { lost } = givenNames(context, clusters, style);
  return [noticeOf(clusters), lost.length > 0 && lostWording(lost)].filter(Boolean).join(" ") || undefined;
}

/** The communities that the filters leave any members, largest first. */
function communitiesLeft(context: Context, clusters: Clusters, style: Style, isLeft?: Uint8Array) {
  const names = namesOf(context, clusters, style);
  return clusters.named
    .map((community, at) => ({
      ...community,
      number: at + 1,
      name: names[at],
      nodes: membersLeft(clusters, community, isLeft),
    }))
    .filter(({ nodes }) => nodes.length > 0)
    .sort((a, b) => b.nodes.length - a.nodes.length);
}

export const mapList = defineList({
  name: "map",
  description: "place every node so that near means related",
  options,
  columns: {
    label: "text",
    type: "text",
    x: "number",
    y: "number",
    community: "number or null",
    communityName: "text or null",
  },
  async answer(context, { view, style }, asked) {
    const clusters = await clustersOfView(context, view, asked.of === undefined ? { ...style.map, ...asked } : asked);
    const { graph } = context;
    const names = namesOf(context, clusters, style);
    return {
      notice: noticesOf(context, clusters, style),
      batches: inBatches(clusters.byImportance, (place) => {
        const [node, community = null] = [clusters.similarity.nodes[place], clusters.communities?.[place]];
        return [
          graph.labels[node],
          typeOf(graph, node),
          hundredths(clusters.xs[place]),
          hundredths(clusters.ys[place]),
          community,
          community && names[community - 1],
        ];
      }),
    };
  },
});

export const communitiesList = defineList({
  name: "communities",
  description: "list the map's communities, largest first",
  options,
  columns: { community: "number", name: "text", size: "number", terms: "text", members: "text" },
  async answer(context, { view, style }, asked) {
    const clusters = await clustersOfView(context, view, asked.of === undefined ? { ...style.map, ...asked } : asked);
    return {
      notice: noticesOf(context, clusters, style),
      batches: inBatches(communitiesLeft(context, clusters, style), ({ number, name, nodes, terms }) => [
        number,
        name,
        nodes.length,
        terms.join("; "),
        chiefsOf(context, nodes).join("; "),
      ]),
    };
  },
});

/** The same, for the page. */
export const communitiesPanel = definePanel({
  name: "communities",
  options: { limit: mostShown },
  async answer(context, focus, { limit }) {
    const clusters = await clustersFor(context, focus);
    const all = communitiesLeft(context, clusters, focus.style, leftIn(context, focus.view));
    const communities = all.slice(0, limit).map(({ number, name, nodes, members }) => ({
      number,
      name,
      shown: nodes.length,
      size: members.length,
      chief: chiefsOf(context, nodes),
    }));
    return { communities, total: all.length, isFiltered: all.length < clusters.named.length };
  },
});
