// The view's nodes or edges as a table that can be sorted, searched and read a few rows at a time.
import * as z from "zod";
import { indices } from "../../util/arrays";
import { identityOf } from "../../util/cache";
import { memoised, recentValues } from "../../util/memo";
import { fold } from "../../util/strings";
import {
  cellOf,
  compareValues,
  isViz,
  quantityAt,
  type Attribute,
  type AttributeKind,
  type AttributeValue,
} from "../../model/attribute";
import { keyOf, typeOf } from "../../model/graph";
import type { SelectionOf } from "../../model/selection";
import type { Dataset } from "../../query/dataset";
import { sortedEdges } from "../../query/edges";
import { hubs } from "../../query/hubs";
import { endsOf } from "../../query/order";
import { statedEnds } from "../../query/stated-ends";
import { degreesOf, type View } from "../../query/view";
import { weightSignOf } from "../../query/weight-sign";
import type { Context } from "../../context/context";
import type { Given } from "../define";
import type { PreparedView } from "../../query/prepared-view";

const USUAL_ATTRIBUTES = 8;

export const gridOptions = {
  owner: z.enum(["node", "edge"]).describe("what the rows are"),
  shown: z
    .array(z.string())
    .optional()
    .describe("the attributes and measures to show; left out, the main totals and the first few attributes"),
  sorting: z.custom<{ by: string; isDescending: boolean }>().optional().describe("the heading to sort by"),
  search: z.string().describe("only the rows that hold this text"),
};

interface GridColumn {
  heading: string;
  kind: AttributeKind;
  attribute?: Attribute;
  sign?: string;
  cellAt: (item: number) => AttributeValue | null;
}

const column = (heading: string, kind: AttributeKind, cellAt: GridColumn["cellAt"]): GridColumn => ({
  heading,
  kind,
  cellAt,
});

function usualColumns(dataset: Dataset, view: View, owner: "node" | "edge"): GridColumn[] {
  const { graph, weights } = view;
  if (owner === "node")
    return [
      column("Label", "text", (node) => graph.labels[node]),
      ...(graph.types.length > 1 ? [column("Type", "category", (node) => typeOf(graph, node))] : []),
      column("Neighbours", "number", (node) => degreesOf(view).neighbours[node]),
    ];
  return [
    ...["Source", "Target"].map((heading, end) =>
      column(heading, "text", (edge) => graph.labels[statedEnds(dataset, graph, edge)[end]]),
    ),
    column("Relation", "category", (edge) => graph.relations[graph.edgeRelations[edge]]),
    { ...column("Weight", "number", (edge) => weights[edge]), sign: weightSignOf(dataset) },
  ];
}

const usualOrder = {
  node: memoised((view: View) => Uint32Array.from(hubs(view), ({ node }) => node)),
  edge: memoised(sortedEdges),
};

/** Dates sort by their years, text ignores case and accents, and missing values come last in either direction. */
function sorted(items: Uint32Array, { attribute, kind, cellAt }: GridColumn, isDescending: boolean): Uint32Array {
  const keys = Array.from(items, (item) => {
    const figure = attribute && (kind === "date" || kind === "number") ? quantityAt(attribute, item) : NaN;
    const cell = Number.isNaN(figure) ? cellAt(item) : figure;
    return typeof cell === "string" ? fold(cell) : cell;
  });
  const sign = (a: number, b: number) => (isDescending && keys[a] !== null && keys[b] !== null ? -1 : 1);
  return indices(items.length)
    .sort((a, b) => sign(a, b) * compareValues(keys[a], keys[b]) || a - b)
    .map((place) => items[place]);
}

const recentOrders = memoised<Context, ReturnType<typeof recentValues<Uint32Array>>>(() => recentValues(2));

export async function gridOf(context: Context, spec: PreparedView, options: Given<typeof gridOptions>) {
  const { owner, sorting, search } = options;
  const view = context.views.of(spec);
  const { graph } = view;
  const first = async () =>
    (await context.registry.own.listed(owner))
      .map(({ name }) => name)
      .filter((name) => !isViz(name))
      .slice(0, USUAL_ATTRIBUTES);
  const columns = usualColumns(context.built.dataset, view, owner);
  for (const name of options.shown ?? [
    ...(owner === "node" ? context.registry.mainTotals(owner) : []),
    ...(await first()),
  ]) {
    const attribute = await context.attribute(owner, name, spec);
    if (attribute)
      columns.push({ ...column(attribute.title, attribute.kind, (item) => cellOf(attribute, item)), attribute });
  }
  const items = recentOrders(context)([identityOf(view), spec.measuring, owner, options.shown, sorting, search], () => {
    const wanted = fold(search.trim());
    const searched = columns.filter(({ kind }) => kind !== "number");
    const all = usualOrder[owner](view);
    const found = wanted
      ? all.filter((item) => searched.some(({ cellAt }) => fold(String(cellAt(item) ?? "")).includes(wanted)))
      : all;
    const by = columns.find(({ heading }) => heading === sorting?.by);
    return by ? sorted(found, by, sorting!.isDescending) : found;
  });
  function selectionOf(item: number): SelectionOf<"node" | "edge"> {
    if (owner === "node") return { kind: "node", key: keyOf(graph, item) };
    const [source, target] = endsOf(graph, item).map((node) => keyOf(graph, node));
    return { kind: "edge", source, target, relation: graph.relations[graph.edgeRelations[item]] };
  }
  return { columns, items, selectionOf, cellsOf: (item: number) => columns.map(({ cellAt }) => cellAt(item)) };
}
