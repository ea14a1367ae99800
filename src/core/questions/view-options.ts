// A view as a command or a script gives it, with names as typed. What is given overrides the recipe's.
import { columnTitle } from "../query/dataset";
import { InputError, UsageError } from "../util/errors";
import { givenOf } from "../util/objects";
import { keyOf } from "../model/graph";
import { FILTERS, schemasOf } from "../model/filters";
import type { OptionTools } from "../model/filters/define";
import { regrouped } from "../model/filters/groups";
import type { Recipe, Snapshot, ViewSpec } from "../model/recipe";
import { SCHEMA_KIT } from "../model/schema-kit";
import { atSnapshot } from "../model/snapshots";
import { colourWordsOf } from "../model/style";
import { membersView } from "../model/view-spec";
import { resolveName, suggestion } from "../util/suggest";
import { findType } from "../query/lookup";
import { resolveFilter } from "../query/row-filter";
import type { Context, FocusSpec } from "../context/context";
import { whyNoGroups } from "../context/grouper";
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

/** A recipe may name an attribute or a group that this month's file lacks. An option that does is a mistake. */
async function checkGroups(context: Context, view: ViewSpec, { groupBy, openGroup = [] }: ViewOptions): Promise<void> {
  if (groupBy === undefined && openGroup.length === 0) return;
  if (view.groupBy === undefined) throw new UsageError("--open-group needs groups: add --group-by ATTRIBUTE.");
  const { graph, registry, preparer } = context;
  const { grouping } = await context.answering(view);
  if (!grouping) {
    const scope = preparer.scopeOf(await preparer.prepare(membersView(view)));
    throw new InputError(whyNoGroups(graph) ?? (await registry.whyNot("node", view.groupBy, scope)));
  }
  const labels = grouping.partition.groups.map(({ label }) => label);
  const unknown = openGroup.find((name) => !resolveName(name, labels));
  if (unknown !== undefined) throw new InputError(`There is no group "${unknown}".${suggestion(unknown, labels)}`);
}

/** Among groups, a name may be a group's or a member's. */
function keyOfNode(context: Context, name: string): string {
  try {
    return keyOf(context.graph, context.findNode(name));
  } catch (error) {
    return keyOf(context.ungrouped.graph, context.ungrouped.findNodeOr(name, error));
  }
}

export async function focusOf(context: Context, { snapshot, ...options }: ViewOptions): Promise<FocusSpec> {
  const { graph, built } = context;
  const { view: saved, style } =
    snapshot === undefined ? built.recipe : atSnapshot(built.recipe, snapshotNamed(built.recipe, snapshot));
  let answering = context;
  const tools: OptionTools = {
    typeNamed: (name) => graph.types[findType(graph, name)].name,
    keyOfNode: (name) => keyOfNode(answering, name),
    colourWords: colourWordsOf(style).map(({ word }) => word),
    async valuesNamed(filter) {
      await context.loadColumns([filter.column]);
      return resolveFilter(built.dataset, filter);
    },
  };
  const isRegrouped = options.groupBy !== undefined && saved.groupBy !== undefined;
  const view = { ...saved, ...(isRegrouped && regrouped(saved, options.groupBy)) };
  // The filters that name nodes come last, because the others decide which groups there are to name.
  for (const filter of FILTERS.toSorted((a, b) => Number("renameNodes" in a) - Number("renameNodes" in b))) {
    if ("renameNodes" in filter && (options.around ?? options.upstream ?? options.downstream))
      answering = await context.answering(view);
    const own = Object.entries(options).filter(([name]) => name in filter.off && name in VIEW_OPTIONS);
    Object.assign(view, givenOf((await filter.fromOptions?.(options, tools, saved)) ?? Object.fromEntries(own)));
  }
  await context.loadColumns(columnsOf(view));
  await checkGroups(context, view, options);
  if (options.groupBy !== undefined && columnTitle(built.dataset, view.groupBy!) !== view.groupBy)
    view.groupTitle = columnTitle(built.dataset, view.groupBy!);
  return { style, view };
}
