import { maskOf } from "../util/arrays";
import { InputError } from "../util/errors";
import { LIMITS } from "../util/limits";
import { memoised, recentValues } from "../util/memo";
import { counted, formatNumber } from "../util/wording";
import { isViz } from "../model/attribute";
import type { Style } from "../model/recipe";
import { activeFilters, wholeOf } from "../model/view-spec";
import { usualType } from "../map/similarity-graph";
import { findClusters, goesByLikeness, nodesToMap, type Clusters, type Community } from "../map/clusters";
import { tellingColumns } from "../map/column-values";
import { geographyOf, type Geography } from "../map/geography";
import { placeNames, type GivenNames } from "../map/given-names";
import { pilesOf } from "../query/documents";
import { findType, nodesWithKeys, typeMeant, typeNames } from "../query/lookup";
import { degreesOf } from "../query/view";
import type { Context, Focus } from "./context";
import type { PreparedView } from "../query/prepared-view";

const NO_REGIONS = "Its communities are no better than chance would give, so the map has no regions.";

export async function clustersOfView(
  context: Context,
  spec: PreparedView,
  { of, via: viaName, minNeighbours }: { of?: string; via?: string; minNeighbours?: number },
): Promise<Clusters> {
  const { views, graph, registry, measurer } = context;
  const view = views.of(spec);
  const type = of === undefined ? usualType(view) : findType(graph, of);
  const via = viaName === undefined ? undefined : findType(graph, viaName);
  const count = nodesToMap({ view, type, minNeighbours }).nodes.length;
  if (count > LIMITS.mapNodes)
    throw new InputError(
      `A map holds ${formatNumber(LIMITS.mapNodes)} nodes at most, and this would have ${formatNumber(count)}. Filter the view first.`,
    );
  // Documents are named by their own words, so no other column need be read.
  const hasDocuments = pilesOf(context.built.dataset).length > 0;
  const attributes =
    hasDocuments || goesByLikeness(view, type)
      ? []
      : (await registry.own.listed("node")).filter(({ kind, name }) => kind === "category" && !isViz(name));
  // Keywords name their own regions.
  const columns = views.pairs(spec) || hasDocuments ? [] : await tellingColumns(context.built.dataset);
  return measurer.once(view, `the map ${type ?? ""} ${via ?? ""} ${minNeighbours ?? ""}`, {}, () =>
    findClusters({
      dataset: context.built.dataset,
      view,
      type,
      via,
      minNeighbours,
      pairs: views.pairs(spec),
      attributes,
      columns,
      saved: context.saved,
    }),
  );
}

// Views come and go as the user filters, and the map must outlast them.
const recentClusters = memoised<Context, ReturnType<typeof recentValues<{ clusters?: Promise<Clusters> }>>>(() =>
  recentValues(3),
);

/** The map that a style asks for. The view's own filters only dim it. */
export function clustersFor(context: Context, { view, style: { map = {} } }: Focus): Promise<Clusters> {
  const within = map.within ?? { ...wholeOf(view), measuring: undefined };
  const [of, via] = [map.of, map.via].map(
    (name) => name && typeMeant(name, typeNames(context.graph), context.graph.typeWords),
  );
  const { minNeighbours } = map;
  const slot = recentClusters(context)([within, of, via, minNeighbours], () => ({}));
  slot.clusters ??= context
    .prepare({ view: within, style: { types: [] } })
    .then((prepared) => clustersOfView(context, prepared.view, { of, via, minNeighbours }));
  slot.clusters.catch(() => (slot.clusters = undefined));
  return slot.clusters;
}

const knownGeography = memoised<Clusters, { geography?: Promise<Geography> }>(() => ({}));

export function geographyFor({ measurer }: Context, clusters: Clusters): Promise<Geography> {
  const known = knownGeography(clusters);
  known.geography ??= measurer.inSlices("Drawing the regions", geographyOf(clusters));
  known.geography.catch(() => (known.geography = undefined));
  return known.geography;
}

export const givenNames = ({ graph, built }: Context, clusters: Clusters, { map }: Style): GivenNames =>
  placeNames(graph, clusters, map?.names ?? [], built.recipe.corrections);

/** Each community's name: the user's, or else its own. */
export function namesOf(context: Context, clusters: Clusters, style: Style): string[] {
  const { held } = givenNames(context, clusters, style);
  return clusters.named.map(({ name }, at) => held.get(at + 1)?.name ?? name);
}

/** 1 for each node of the graph that the filters leave, and that is not hidden. Undefined where nothing is left out. */
export function leftIn({ graph, views }: Context, spec: PreparedView): Uint8Array | undefined {
  if (activeFilters(spec).length + spec.hidden.length === 0) return undefined;
  const isLeft = maskOf(graph.labels.length, degreesOf(views.of(spec)).nodes);
  for (const node of nodesWithKeys(graph, spec.hidden)) isLeft[node] = 0;
  return isLeft;
}

/** The graph's numbers for the members that the filters leave, best known first. */
export const membersLeft = ({ similarity }: Clusters, { members }: Community, isLeft?: Uint8Array): number[] =>
  members.map((place) => similarity.nodes[place]).filter((node) => isLeft?.[node] !== 0);

export function noticeOf(
  { similarity: { unplaced, nodes }, communities, rare }: Clusters,
  isLeft?: Uint8Array,
): string | undefined {
  const { length } = unplaced.filter((node) => isLeft?.[node] !== 0);
  const left =
    length > 0 && `${counted(length, "node has", "nodes have")} too little to go on, and no place on the map.`;
  const few =
    rare &&
    `${counted(rare.count, "node has", "nodes have")} fewer than ${counted(rare.minNeighbours, "neighbour")}, and ${rare.count === 1 ? "is" : "are"} left off.`;
  return [few, left, !communities && nodes.length > 0 && NO_REGIONS].filter(Boolean).join(" ") || undefined;
}
