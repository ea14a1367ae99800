import * as z from "zod";
import { typeOf } from "../model/graph";
import type { Chart } from "../map/chart";
import { chartFor, chartOfView, namesOf, noticeOf } from "./support/charting";
import type { Context } from "./support/context";
import { linkOptions, mostShown } from "./support/options";
import { defineList, definePanel } from "./support/question";
import { inBatches } from "./support/report";

const CHIEF_MEMBERS = 5;

const options = {
  of: z.string().describe("map the nodes of this type").optional().meta({ value: "type" }),
  via: linkOptions.via,
};

const hundredths = (length: number) => Math.round(length * 100) / 100;

const chiefsOf = ({ graph }: Context, { basis }: Chart, members: readonly number[]) =>
  members.slice(0, CHIEF_MEMBERS).map((place) => graph.labels[basis.nodes[place]]);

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
    const chart = await chartOfView(context, view, asked.of === undefined ? { ...style.map, ...asked } : asked);
    const { graph } = context;
    const names = namesOf(context, chart, style);
    return {
      notice: noticeOf(chart),
      batches: inBatches(chart.byFame, (place) => {
        const [node, community = null] = [chart.basis.nodes[place], chart.communities?.[place]];
        return [
          graph.labels[node],
          typeOf(graph, node),
          hundredths(chart.xs[place]),
          hundredths(chart.ys[place]),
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
    const chart = await chartOfView(context, view, asked.of === undefined ? { ...style.map, ...asked } : asked);
    const names = namesOf(context, chart, style);
    return {
      notice: noticeOf(chart),
      batches: inBatches(chart.named.entries(), ([at, { members, terms }]) => [
        at + 1,
        names[at],
        members.length,
        terms.join("; "),
        chiefsOf(context, chart, members).join("; "),
      ]),
    };
  },
});

/** The same, for the page. */
export const communitiesPanel = definePanel({
  name: "communities",
  options: { limit: mostShown },
  async answer(context, focus, { limit }) {
    const chart = await chartFor(context, focus);
    const names = namesOf(context, chart, focus.style);
    const communities = chart.named
      .slice(0, limit)
      .map(({ members }, at) => ({ name: names[at], size: members.length, chief: chiefsOf(context, chart, members) }));
    return { communities, total: names.length };
  },
});
