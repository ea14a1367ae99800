import { unique } from "../util/arrays";
import type { AttributeFilter, Recipe, Style, ViewSpec } from "./recipe";
import { formatNumber, listed } from "../util/wording";
import { periodLabel } from "./years";

export const DEFAULT_MAX_NODES = 150;

export const WHOLE_VIEW: ViewSpec = {
  years: [],
  only: [],
  types: [],
  colours: [],
  around: [],
  expanded: [],
  hidden: [],
  pinned: [],
};

export const NOT_AROUND = { around: [], between: undefined, shared: undefined } satisfies Partial<ViewSpec>;

/** The whole graph. How keyword pairs are weighed and measures are taken is no filter, and stays. */
export const wholeOf = ({ pairs, measuring }: ViewSpec): ViewSpec => ({ ...WHOLE_VIEW, pairs, measuring });

export const NO_NODE_FILTERS = { keep: undefined, having: undefined, picked: undefined } satisfies Partial<ViewSpec>;

export const isFilterOn = (name: string, ofEdges?: boolean) => (filter: AttributeFilter) =>
  filter.attribute === name && !filter.ofEdges === !ofEdges;

/** The view's filters on attributes, with this in the place of any other on its attribute. One that names nothing is taken off. */
export function withFilter({ having = [] }: ViewSpec, filter: AttributeFilter): Pick<ViewSpec, "having"> {
  const others = having.filter((other) => !isFilterOn(filter.attribute, filter.ofEdges)(other));
  const all = filter.range || filter.values?.length ? [...others, filter] : others;
  return { having: all.length > 0 ? all : undefined };
}

/** The view with every node that it names under another key. */
export const withViewKeys = (view: ViewSpec, change: (key: string) => string): ViewSpec => ({
  ...view,
  around: unique(view.around.map(change)),
  hidden: view.hidden.map(change),
  picked: view.picked && unique(view.picked.map(change)),
  paths: view.paths && [change(view.paths[0]), change(view.paths[1])],
  topic: view.topic && change(view.topic),
  map: view.map?.map(change),
  expanded: view.expanded.map((each) => ({ ...each, node: change(each.node) })),
  pinned: view.pinned.map((each) => ({ ...each, node: change(each.node) })),
});

/** Without the filters that draw the answer to a question. */
export const NO_ANSWER = {
  matches: undefined,
  paths: undefined,
  followArrows: undefined,
  topic: undefined,
  map: undefined,
} satisfies Partial<ViewSpec>;

/** Without any filter that closes in on a few nodes. */
export const UNFOCUSED = { ...NOT_AROUND, ...NO_ANSWER };

/** The part of a view that decides which rows and edges are in it, as against how it is drawn. */
export function filtersOf(view: ViewSpec) {
  const drawing = ["links", "maxNodes", "allEdges", "expanded", "hidden", "pinned", "measuring"];
  return Object.entries(view)
    .filter(([name, value]) => value !== undefined && !drawing.includes(name))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

export const labelOfKey = (key: string): string => key.slice(key.indexOf(":") + 1);

export interface ActiveFilter {
  label: string;
  /** The change to the view that takes this filter off. */
  off: Partial<ViewSpec>;
}

/** The filters in force, in words: the chips above the graph, and the caption of a figure. */
export function activeFilters(view: ViewSpec): ActiveFilter[] {
  const { years, only, types, relation, minWeight, colours, around, links } = view;
  const few = (items: readonly string[], word = "and") => listed(items, { most: 3, word });
  const anyOf = (values: readonly string[]) =>
    few(
      values.map((value) => value || "(empty)"),
      "or",
    );
  const centres = few(around.map(labelOfKey));
  const aroundLabel = view.shared && around.length > 1 ? `Shared by ${centres}` : `Around ${centres}`;
  const atLeast = (links?.minShared ?? 1) > 1 ? `, at least ${links?.minShared} shared` : "";
  const filters: (ActiveFilter | false | undefined)[] = [
    links?.drawn && {
      label: `${links.of} links${links.via ? ` through ${links.via}` : ""}${atLeast}`,
      off: { links: { ...links, drawn: undefined }, expanded: [], pinned: [] },
    },
    ...years.map((period) => ({ label: periodLabel(period), off: { years: years.filter((p) => p !== period) } })),
    ...only.map((filter) => ({
      label: `${filter.column}${filter.exclude ? " is not" : ":"} ${anyOf(filter.values)}`,
      off: { only: only.filter((other) => other !== filter) },
    })),
    ...(view.having ?? []).map(({ attribute, ofEdges, values = [], range, wording, exclude }) => ({
      label: `${ofEdges ? "Edges with " : ""}${attribute}${exclude ? " is not" : ":"} ${range ? (wording ?? range.join(" to ")) : anyOf(values)}`,
      off: withFilter(view, { attribute, ofEdges }),
    })),
    view.keep !== undefined && { label: `Where ${view.keep}`, off: { keep: undefined } },
    view.picked && { label: `Only ${few(view.picked.map(labelOfKey))}`, off: { picked: undefined } },
    view.sources && { label: `From ${few(view.sources)}`, off: { sources: undefined } },
    types.length > 0 && { label: `Only ${few(types)}`, off: { types: [] } },
    relation !== undefined && { label: `Relations with “${relation}”`, off: { relation: undefined } },
    view.relations && { label: `Only ${few(view.relations)}`, off: { relations: undefined } },
    !!view.relationsOff?.length && { label: `Without ${few(view.relationsOff)}`, off: { relationsOff: undefined } },
    view.like !== undefined && { label: `Relations like “${view.like}” and its neighbours`, off: { like: undefined } },
    minWeight !== undefined && { label: `Weight at least ${formatNumber(minWeight)}`, off: { minWeight: undefined } },
    colours.length > 0 && {
      label: colours.length > 3 ? "Colour words" : `Colours: ${few(colours)}`,
      off: { colours: [] },
    },
    around.length > 0 && { label: aroundLabel + (view.between ? ", with edges between" : ""), off: NOT_AROUND },
    view.matches && { label: view.matches.title ?? `Matches of ${view.matches.pattern}`, off: { matches: undefined } },
    view.topic !== undefined && { label: `The topic of ${labelOfKey(view.topic)}`, off: { topic: undefined } },
    view.map && { label: "Map of keywords, by principal components", off: { map: undefined } },
    view.paths && {
      label: `Shortest paths from ${view.paths.map(labelOfKey).join(" to ")}${view.followArrows ? ", following arrows" : ""}`,
      off: { paths: undefined, followArrows: undefined },
    },
  ];
  return filters.filter((filter) => !!filter);
}

export const filtersInWords = (view: ViewSpec): string =>
  activeFilters(view)
    .map(({ label }) => label)
    .join(" · ");

export type LayoutName = NonNullable<Style["layout"]> | "close-up";

/** An answer that is drawn, such as a path or the links, needs the close-up. */
export const layoutOf = ({ style, view }: Pick<Recipe, "style" | "view">): LayoutName =>
  view.links?.drawn || (view.matches ?? view.paths ?? view.topic ?? view.map) !== undefined
    ? "close-up"
    : (style.layout ?? "close-up");

export const showsMap = (recipe: Pick<Recipe, "style" | "view">): boolean => layoutOf(recipe) === "map";

/** A view's filters alone, as a map is laid out within them. */
export const filtersAlone = (view: ViewSpec): ViewSpec => ({
  ...WHOLE_VIEW,
  ...Object.fromEntries(filtersOf(view)),
  measuring: view.measuring,
});
