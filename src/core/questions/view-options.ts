// A view as a command or a script gives it, with names as typed. What is given overrides the recipe's.
import { InputError, UsageError } from "../util/errors";
import { givenOf } from "../util/objects";
import { keyOf } from "../model/graph";
import { FILTERS, schemasOf } from "../model/filters";
import type { OptionTools } from "../model/filters/define";
import type { Recipe, Snapshot } from "../model/recipe";
import { SCHEMA_KIT } from "../model/schema-kit";
import { atSnapshot } from "../model/snapshots";
import { colourWordsOf } from "../model/style";
import { resolveName, suggestion } from "../util/suggest";
import { findType } from "../query/lookup";
import { resolveFilter } from "../query/row-filter";
import type { Context, FocusSpec } from "../context/context";
import { columnsOf } from "../context/prepare-view";
import type { Given } from "./define";

export const VIEW_OPTIONS = {
  snapshot: SCHEMA_KIT.text("start from this snapshot of a recipe or project", "name"),
  ...schemasOf("options", SCHEMA_KIT),
};

export type ViewOptions = Given<typeof VIEW_OPTIONS>;

export function snapshotNamed(recipe: Recipe | undefined, wanted: string): Snapshot {
  const names = recipe?.snapshots?.map(({ name }) => name) ?? [];
  const found = recipe?.snapshots?.find(({ name }) => name === resolveName(wanted, names));
  if (found) return found;
  throw new InputError(
    `There is no snapshot "${wanted}".${names.length > 0 ? suggestion(wanted, names) : " Snapshots are kept in a recipe or a project."}`,
  );
}

export function checkAround({ between, shared }: ViewOptions, around: readonly string[]): void {
  if ((between || shared) && around.length === 0)
    throw new UsageError(`${between ? "--between" : "--shared"} needs a node: add --around NODE.`);
}

export async function focusOf(context: Context, { snapshot, ...options }: ViewOptions): Promise<FocusSpec> {
  const { graph, built } = context;
  const { view: saved, style } =
    snapshot === undefined ? built.recipe : atSnapshot(built.recipe, snapshotNamed(built.recipe, snapshot));
  const tools: OptionTools = {
    typeNamed: (name) => graph.types[findType(graph, name)].name,
    keyOfNode: (name) => keyOf(graph, context.findNode(name)),
    colourWords: colourWordsOf(style).map(({ word }) => word),
    async valuesNamed(filter) {
      await context.loadColumns([filter.column]);
      return resolveFilter(built.dataset, filter);
    },
  };
  const view = { ...saved };
  for (const filter of FILTERS) {
    const own = Object.entries(options).filter(([name]) => name in filter.off && name in VIEW_OPTIONS);
    Object.assign(view, givenOf((await filter.fromOptions?.(options, tools, saved)) ?? Object.fromEntries(own)));
  }
  await context.loadColumns(columnsOf(view));
  return { style, view };
}
