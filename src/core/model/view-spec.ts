import type { ViewSpec } from "./recipe";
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

/** The whole graph. How keyword pairs are weighed is no filter, and stays. */
export const wholeOf = ({ pairs }: ViewSpec): ViewSpec => ({ ...WHOLE_VIEW, pairs });

/** Without the filters that draw the answer to a question. */
export const NO_ANSWER = {
  matches: undefined,
  paths: undefined,
  topic: undefined,
  map: undefined,
} satisfies Partial<ViewSpec>;

/** Without any filter that closes in on a few nodes. */
export const UNFOCUSED = { ...NOT_AROUND, ...NO_ANSWER };

/** The part of a view that decides which rows and edges are in it, as against how it is drawn. */
export function filtersOf(view: ViewSpec) {
  const drawing = ["links", "maxNodes", "expanded", "hidden", "pinned"];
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
      label: `${filter.column}${filter.exclude ? " is not" : ":"} ${few(
        filter.values.map((v) => v || "(empty)"),
        "or",
      )}`,
      off: { only: only.filter((other) => other !== filter) },
    })),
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
      label: `Shortest paths from ${view.paths.map(labelOfKey).join(" to ")}`,
      off: { paths: undefined },
    },
  ];
  return filters.filter((filter) => !!filter);
}
