import * as z from "zod";
import { UsageError } from "../util/errors";
import { typeOf } from "../model/graph";
import { changesOf } from "../query/change";
import { findType, nodesWithKeys } from "../query/lookup";
import { byLabel } from "../query/order";
import { degreesOf } from "../query/view";
import type { Context } from "../context/context";
import { mostShown } from "./support/options";
import { definePanel, defineList } from "./define";
import { inBatches } from "../model/report";
import type { PreparedView } from "../query/prepared-view";

const of = z.string().describe("compare the nodes of this type").optional().meta({ value: "type" });

/** The view's nodes, from the greatest rise to the greatest fall, without years and the nodes that the view is around. */
function comparison({ graph, views, built }: Context, spec: PreparedView, typeName: string | undefined) {
  if (!built.dataset.parts.some(({ model }) => model.yearColumn))
    throw new UsageError("No row has a date, so there are no periods to compare.");
  if (spec.years.length !== 2)
    throw new UsageError(
      "A comparison needs two periods, as in --years 1903-1908,1933-1938 or --dates 1633-04,1633-05.",
    );
  const type = typeName === undefined ? undefined : findType(graph, typeName);
  const isWanted = (own: number) => (type === undefined ? graph.types[own].kind !== "years" : own === type);
  const centres = nodesWithKeys(graph, spec.around);
  const changes = changesOf(built.dataset, spec);
  const inLabelOrder = byLabel(graph);
  const ranked = [...degreesOf(views.of(spec)).nodes]
    .filter((node) => isWanted(graph.nodeTypes[node]) && !centres.includes(node))
    .map((node) => ({ node, ...changes.of(node) }))
    .filter(({ first, second }) => first + second > 0)
    .sort((a, b) => b.change - a.change || inLabelOrder(a.node, b.node));
  return { ranked, rows: changes.rows };
}

export const comparePanel = definePanel({
  name: "compare",
  options: { of, limit: mostShown },
  answer(context, { view, style }, { of, limit }) {
    if (view.years.length !== 2) return null;
    const { ranked, rows } = comparison(context, view, of);
    const [rises, falls] = [
      ranked.filter(({ change }) => change > 0),
      ranked.filter(({ change }) => change < 0).reverse(),
    ];
    const shown = (list: typeof ranked) =>
      list.slice(0, limit).map((each) => ({ ...each, ...context.styles(style).info(each.node) }));
    return { rows, rises: shown(rises), falls: shown(falls), hasMore: Math.max(rises.length, falls.length) > limit };
  },
});

export const compareList = defineList({
  name: "compare",
  description: "list nodes by how their share of the rows changed between two periods",
  options: { of },
  columns: {
    label: "text",
    type: "text",
    first: "number",
    second: "number",
    firstShare: "number",
    secondShare: "number",
    change: "number",
  },
  answer: (context, { view }, { of }) => ({
    batches: inBatches(
      comparison(context, view, of).ranked,
      ({ node, first, second, firstShare, secondShare, change }) => [
        context.graph.labels[node],
        typeOf(context.graph, node),
        first,
        second,
        firstShare,
        secondShare,
        change,
      ],
    ),
  }),
});
