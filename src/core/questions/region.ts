import * as z from "zod";
import { indicesWhere, listAt, total } from "../util/arrays";
import { dateChart, rowsByUnit } from "../model/date-chart";
import { membersToName } from "../map/given-names";
import { chartedRows, tallyDates } from "../query/histogram";
import { rowsByNode } from "../query/rows";
import { clustersFor, givenNames, leftIn, membersLeft } from "../context/clusters";
import type { Context, Focus } from "../context/context";
import { excerpts } from "./support/excerpts";
import { mostShown } from "./support/options";
import { definePanel } from "./define";

/** The years between which the middle half of the rows lie. */
function middleYears(years: readonly [year: number, rows: number, amount: number][]): [number, number] | undefined {
  const all = total(years.map(([, rows]) => rows));
  const yearAt = (share: number) => {
    let passed = 0;
    return years.find(([, rows]) => (passed += rows) >= share * all)![0];
  };
  return all > 0 ? [yearAt(0.25), yearAt(0.75)] : undefined;
}

function rowsOfNodes({ graph, views }: Context, { view }: Focus, nodes: readonly number[]): Uint8Array {
  const { rows } = views.unfocused(view);
  const found = new Uint8Array(rows.length);
  for (const node of nodes) for (const row of listAt(rowsByNode(graph), node)) found[row] = rows[row];
  return found;
}

export const regionPanel = definePanel({
  name: "region",
  options: { number: z.int().describe("its community's number"), members: mostShown, rows: mostShown },
  async answer(context, focus, { number, ...limits }) {
    const clusters = await clustersFor(context, focus);
    const community = clusters.named.at(number - 1);
    if (!community) return null;
    const nodes = membersLeft(clusters, community, leftIn(context, focus.view));
    const given = givenNames(context, clusters, focus.style).held.get(number);
    const mask = rowsOfNodes(context, focus, nodes);
    const rows = indicesWhere(mask.length, (row) => mask[row]);
    const { dataset } = context.built;
    const tallies = tallyDates(dataset, chartedRows(dataset, focus.view, mask));
    return {
      name: given?.name ?? community.name,
      size: community.members.length,
      /** How many members the filters leave. Members, rows and years are theirs alone. */
      shown: nodes.length,
      terms: community.terms,
      members: nodes.slice(0, limits.members).map((node) => context.styles(focus.style).info(node)),
      given,
      toName: membersToName(context.graph, clusters, number),
      chart: dateChart(tallies, []),
      middleYears: middleYears(rowsByUnit(tallies, "year")),
      rowCount: rows.length,
      rows: await excerpts(context, [...rows.subarray(0, limits.rows)]),
    };
  },
});

/** The user's names that have no region on the map. */
export const lostNamesPanel = definePanel({
  name: "lostNames",
  options: {},
  answer: async (context, focus) => givenNames(context, await clustersFor(context, focus), focus.style).lost,
});
