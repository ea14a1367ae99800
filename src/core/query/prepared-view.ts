import { isEqual } from "../util/objects";
import type { Steps } from "../util/steps";
import type { AnyFilter } from "../model/filters";
import type { ViewSpec } from "../model/recipe";
import { fieldsOf, filtersOn, wholeOf } from "../model/view-spec";
import type { Predicate } from "./predicate";
import type { View } from "./view";

/** The total by which a picture chooses its nodes, in place of their neighbours. */
export interface Ranking {
  name: string;
  ranksIn(view: View): Float64Array;
}

interface Loaded {
  ranking?: Ranking;
  predicates: readonly Predicate[];
  /** What each filter's `prepare` gave, with a cache key for all that it was loaded from. */
  steps: ReadonlyMap<AnyFilter, { key: unknown; apply: (view: View) => Steps<View> }>;
}

// Spreading an object drops its private members from the type, so `{ ...view, keep }` has to be prepared again.
declare class Brand {
  private brand: never;
}

/** A view whose columns, attributes and measures are loaded. `Context.prepare` makes one. */
export type PreparedView = Readonly<ViewSpec> & { readonly loaded: Loaded } & Brand;

/** Only the code that has loaded what the filters need may call this. */
export const asPrepared = (spec: ViewSpec, { predicates = [], steps = new Map(), ranking }: Partial<Loaded> = {}) =>
  ({ ...spec, loaded: { predicates, steps, ranking } }) as PreparedView;

/** The whole graph needs nothing loaded. */
export const preparedWhole = (spec: ViewSpec): PreparedView => asPrepared(wholeOf(spec));

/**
 * Changes filters that need nothing loaded. The same nodes go on passing the tests on attributes and measures, so
 * prepare the view again if those should be taken anew.
 */
export function adjusted(view: PreparedView, change: Partial<ViewSpec>): PreparedView {
  const after = { ...view, ...change };
  const stale = [
    ...filtersOn(view).filter((filter) => "tests" in filter),
    ...filtersOn(after).filter((filter) => "tests" in filter || "prepare" in filter || "columns" in filter),
  ]
    .flatMap(fieldsOf)
    .find((name) => !isEqual(view[name], after[name]));
  if (stale) throw new Error(`The view must be prepared again after a change to "${stale}".`);
  return asPrepared(after, view.loaded);
}
