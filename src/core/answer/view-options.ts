import { keyOf } from "../base/graph";
import type { ValueFilter, ViewSpec } from "../base/recipe";
import { colourWordsOf } from "../base/style";
import type { Period } from "../base/years";
import { findNode, findType } from "../query/lookup";
import { resolveFilter } from "../query/row-filter";
import type { Context } from "./context";

/** A view as a command line gives it: names as typed. What is given overrides the recipe's. */
export interface ViewOptions {
  years?: Period[];
  only?: ValueFilter[];
  types?: string[];
  relation?: string;
  like?: string;
  minWeight?: number;
  colours?: boolean;
  around?: string[];
  between?: boolean;
  shared?: boolean;
  maxNodes?: number;
}

export async function resolveView(context: Context, options: ViewOptions): Promise<ViewSpec> {
  const {
    graph,
    built: { recipe, dataset },
  } = context;
  await context.loadColumns((options.only ?? recipe.view.only).map(({ column }) => column));
  const resolved: Partial<ViewSpec> = {
    ...options,
    only: options.only?.map((filter) => resolveFilter(dataset, filter)),
    types: options.types?.map((name) => graph.types[findType(graph, name)].name),
    colours: options.colours ? colourWordsOf(recipe.style).map(({ word }) => word) : undefined,
    around: options.around?.map((name) => keyOf(graph, findNode(graph, name))),
  };
  return { ...recipe.view, ...Object.fromEntries(Object.entries(resolved).filter(([, value]) => value !== undefined)) };
}
