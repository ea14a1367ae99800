// What can be done with a view's fields. All of it follows from the filters' own declarations.
import { givenOf, isEqual } from "../util/objects";
import { FILTERS, type AnyFilter } from "./filters";
import { STAGES, type Available, type Stage } from "./filters/define";
import type { ViewSpec } from "./recipe";

export { isFilterOn, withFilter } from "./filters/having";
export { labelOfKey } from "./graph";

export const DEFAULT_MAX_NODES = 150;

type Change = Partial<ViewSpec>;

const merged = (filters: readonly AnyFilter[], changeOf: (filter: AnyFilter) => Change | undefined): Change =>
  Object.fromEntries(filters.flatMap((filter) => Object.entries(changeOf(filter) ?? {})));

export const fieldsOf = ({ off }: AnyFilter) => Object.keys(off) as (keyof ViewSpec)[];

const valuesOf = (filter: AnyFilter, view: ViewSpec): Change =>
  Object.fromEntries(fieldsOf(filter).map((name) => [name, view[name]]));

export const filtersOn = (view: ViewSpec): AnyFilter[] =>
  FILTERS.filter((filter) => fieldsOf(filter).some((name) => !isEqual(view[name], filter.off[name])));

/** The change that turns off every filter of these stages. */
export const withoutStages = (...stages: Stage[]): Change =>
  merged(FILTERS, ({ stage, off }) => (stages.includes(stage) ? off : undefined));

export const WHOLE_VIEW = givenOf(withoutStages(...STAGES)) as ViewSpec;
export const NO_NODE_FILTERS = withoutStages("nodes");
export const NOT_AROUND = withoutStages("focus");
export const NO_ANSWER = withoutStages("answer");
export const UNFOCUSED = withoutStages("focus", "answer");

/** The whole graph, weighed and measured as in this view. */
export const wholeOf = (view: ViewSpec): ViewSpec => ({
  ...WHOLE_VIEW,
  ...merged(FILTERS, (filter) => (filter.isSetting ? valuesOf(filter, view) : undefined)),
});

/** The filters that act on nodes before they are grouped. The others name the groups, or weigh their edges. */
export const membersView = (view: ViewSpec): ViewSpec =>
  view.groupBy === undefined
    ? view
    : {
        ...view,
        ...UNFOCUSED,
        groupBy: undefined,
        groupTitle: undefined,
        openGroups: undefined,
        picked: undefined,
        minWeight: undefined,
      };

const changesTo = (view: ViewSpec, changeOf: (filter: AnyFilter) => Change | undefined) =>
  merged(filtersOn(view), changeOf);

export const afterReset = (view: ViewSpec): ViewSpec => ({
  ...wholeOf(view),
  ...changesTo(view, (filter) => filter.afterReset?.(view)),
});

/** The view with every node that it names under another key. */
export const withViewKeys = (view: ViewSpec, rename: (key: string) => string): ViewSpec => ({
  ...view,
  ...changesTo(view, (filter) => filter.renameNodes?.(view, rename)),
});

export const withViewTypes = (view: ViewSpec, rename: (type: string) => string): ViewSpec => ({
  ...view,
  ...changesTo(view, (filter) => filter.renameTypes?.(view, rename)),
});

const ALL_AVAILABLE: Available = { hasType: () => true, hasTypeOf: () => true, hasColumn: () => true };

/** The view without whatever names a type or a column that has gone. */
export const fittedTo = (view: ViewSpec, available: Partial<Available>): ViewSpec => ({
  ...view,
  ...changesTo(view, (filter) => filter.fit?.(view, { ...ALL_AVAILABLE, ...available })),
});

/** The fields that decide what is in the view after a stage. By default that is all but how it is drawn. */
export function filtersOf(view: ViewSpec, last: Stage = "answer") {
  const filters = FILTERS.filter(({ stage }) => STAGES.indexOf(stage) <= STAGES.indexOf(last));
  return Object.entries(givenOf(merged(filters, (filter) => valuesOf(filter, view)))).sort(([a], [b]) =>
    a < b ? -1 : 1,
  );
}

/** The filters in words, for the chips above the graph and the caption of a figure. `off` removes one. */
export const activeFilters = (view: ViewSpec): { label: string; subtitle?: string; off: Change }[] =>
  filtersOn(view).flatMap((filter) =>
    (filter.chips?.(view) ?? []).flatMap((chip) => (chip ? { ...chip, off: chip.off ?? filter.off } : [])),
  );

export const filtersInWords = (view: ViewSpec): string =>
  activeFilters(view)
    .map(({ label }) => label)
    .join(" · ");

/** The same for a figure's readers. The user's own subtitles are stored under `filtersInWords`, which therefore must not change. */
export const subtitleOf = (view: ViewSpec): string =>
  activeFilters(view)
    .map(({ label, subtitle }) => subtitle ?? label)
    .join(" · ");

/** A view's filters alone, as a map is laid out within them. */
export const filtersAlone = (view: ViewSpec): ViewSpec => ({
  ...WHOLE_VIEW,
  ...Object.fromEntries(filtersOf(view)),
  measuring: view.measuring,
});
