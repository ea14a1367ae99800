import * as z from "zod";
import { typeOf } from "../model/graph";
import { chartOfView, namesOf, noticeOf } from "./support/charting";
import { defineList } from "./support/question";
import { inBatches } from "./support/report";

const CHIEF_MEMBERS = 5;

const options = { of: z.string().describe("map the nodes of this type").optional().meta({ value: "type" }) };

const hundredths = (length: number) => Math.round(length * 100) / 100;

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
  async answer(context, { view, style }, { of = style.map?.of }) {
    const chart = await chartOfView(context, view, of);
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
  async answer(context, { view, style }, { of = style.map?.of }) {
    const chart = await chartOfView(context, view, of);
    const names = namesOf(context, chart, style);
    const labelOf = (place: number) => context.graph.labels[chart.basis.nodes[place]];
    return {
      notice: noticeOf(chart),
      batches: inBatches(chart.named.entries(), ([at, { members, terms }]) => [
        at + 1,
        names[at],
        members.length,
        terms.join("; "),
        members.slice(0, CHIEF_MEMBERS).map(labelOf).join("; "),
      ]),
    };
  },
});
