import { InputError } from "../../util/errors";
import { LIMITS } from "../../util/limits";
import { memoised, recentValues } from "../../util/memo";
import { resolveName } from "../../util/suggest";
import { counted, formatNumber } from "../../util/wording";
import { isViz } from "../../model/attribute";
import type { Style, ViewSpec } from "../../model/recipe";
import { wholeOf } from "../../model/view-spec";
import { usualType } from "../../map/basis";
import { chart, goesByLikeness, type Chart } from "../../map/chart";
import { findType, nodeWithKey, typeNames } from "../../query/lookup";
import { degreesOf } from "../../query/view";
import type { Context, Focus } from "./context";

const NO_REGIONS = "Its communities are no better than chance would give, so the map has no regions.";

export async function chartOfView(
  context: Context,
  spec: ViewSpec,
  { of, via: viaName }: { of?: string; via?: string },
): Promise<Chart> {
  const { views, graph, lexicon, measurer } = context;
  const view = views.of(spec);
  const type = of === undefined ? usualType(view) : findType(graph, of);
  const via = viaName === undefined ? undefined : findType(graph, viaName);
  const count = degreesOf(view).nodes.filter((node) => type === undefined || graph.nodeTypes[node] === type).length;
  if (count > LIMITS.mapNodes)
    throw new InputError(
      `A map holds ${formatNumber(LIMITS.mapNodes)} nodes at most, and this would have ${formatNumber(count)}. Filter the view first.`,
    );
  const attributes = goesByLikeness(view, type)
    ? []
    : (await lexicon.own.listed("node")).filter(({ kind, name }) => kind === "category" && !isViz(name));
  return measurer.once(view, `the map ${type ?? ""} ${via ?? ""}`, {}, () =>
    chart({
      dataset: context.built.dataset,
      view,
      type,
      via,
      pairs: views.pairs(spec),
      attributes,
      saved: context.saved,
    }),
  );
}

// Views come and go as the user filters, and the map must outlast them.
const recentCharts = memoised<Context, ReturnType<typeof recentValues<{ chart?: Promise<Chart> }>>>(() =>
  recentValues(3),
);

/** The map that a style asks for. The view's own filters only dim it. */
export function chartFor(context: Context, { view, style: { map = {} } }: Focus): Promise<Chart> {
  const within = map.within ?? { ...wholeOf(view), measuring: undefined };
  const [of, via] = [map.of, map.via].map((name) => name && resolveName(name, typeNames(context.graph)));
  const slot = recentCharts(context)([within, of, via], () => ({}));
  slot.chart ??= context
    .ready({ view: within, style: { types: [] } })
    .then((ready) => chartOfView(context, ready.view, { of, via }));
  slot.chart.catch(() => (slot.chart = undefined));
  return slot.chart;
}

/** Each community's name: the user's, or else its own. */
export function namesOf({ graph }: Context, { named, basis, communities }: Chart, { map }: Style): string[] {
  const names = named.map(({ name }) => name);
  for (const { member, name } of map?.names ?? []) {
    const community = communities?.[basis.nodes.indexOf(nodeWithKey(graph, member) ?? -1)];
    if (community) names[community - 1] = name;
  }
  return names;
}

export function noticeOf({ basis: { unplaced, nodes }, communities }: Chart): string | undefined {
  const left =
    unplaced > 0 && `${counted(unplaced, "node has", "nodes have")} too little to go on, and no place on the map.`;
  return [left, !communities && nodes.length > 0 && NO_REGIONS].filter(Boolean).join(" ") || undefined;
}
