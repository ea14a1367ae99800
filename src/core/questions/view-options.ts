// A view as a command or a script gives it, with names as typed. What is given overrides the recipe's.
import * as z from "zod";
import { InputError, UsageError } from "../util/errors";
import { givenOf } from "../util/objects";
import { keyOf } from "../model/graph";
import { LIMITS } from "../util/limits";
import type { Recipe, Snapshot, ViewSpec } from "../model/recipe";
import { atSnapshot } from "../model/snapshots";
import { colourWordsOf } from "../model/style";
import { resolveName, suggestion } from "../util/suggest";
import { findType } from "../query/lookup";
import { resolveFilter } from "../query/row-filter";
import type { Context, Focus } from "../context/context";
import type { Given } from "./define";

const text = (description: string, value: string) => z.string().describe(description).optional().meta({ value });
const flag = (description: string) => z.boolean().describe(description).optional();

export const VIEW_OPTIONS = {
  snapshot: text("start from this snapshot of a recipe or project", "name"),
  years: z
    .array(z.tuple([z.int(), z.int()]))
    .describe("keep the rows of these periods, as 1903-1908,1933-1938")
    .optional()
    .meta({ value: "periods", written: "periods" }),
  only: z
    .record(z.string(), z.union([z.string(), z.array(z.string())]))
    .describe("keep the rows with this value; repeated for each")
    .optional()
    .meta({ value: "column=value", written: "column=value" }),
  keep: text(`keep these nodes and the edges among them, as "born >= 1600 and gender = 'F'"`, "condition"),
  types: z
    .array(z.string())
    .describe("keep these types, as Artist,Year")
    .optional()
    .meta({ value: "types", written: "parted by commas" }),
  relation: z
    .string()
    .describe("keep the relations in whose name this pattern is found")
    .optional()
    .meta({ value: "pattern", written: "pattern" }),
  like: text("keep the relations that are this word or one of its strongest neighbours", "word"),
  minWeight: z.number().describe("keep the edges of at least this weight").optional().meta({ value: "number" }),
  colours: flag("keep the edges that touch a colour word"),
  around: z
    .array(z.string())
    .describe("keep the edges of this node; repeated for each")
    .optional()
    .meta({ value: "node" }),
  between: flag("with --around: add the edges among the neighbours"),
  shared: flag("with --around: keep only the neighbours that all have"),
  directed: flag("measures follow the arrows"),
  weighted: flag("measures take a heavy edge for a short and strong one"),
  exact: flag("measures never sample, however long they take"),
  maxNodes: z
    .int()
    .min(2)
    .max(LIMITS.pictureNodes)
    .describe("how many nodes a picture may hold (default: 150)")
    .optional()
    .meta({ value: "number" }),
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

export async function focusOf(context: Context, options: ViewOptions): Promise<Focus> {
  const { graph, built } = context;
  const { snapshot, years, relation, like, minWeight, between, shared, maxNodes, keep, directed, weighted, exact } =
    options;
  const { view, style } =
    snapshot === undefined ? built.recipe : atSnapshot(built.recipe, snapshotNamed(built.recipe, snapshot));
  const only =
    options.only &&
    Object.entries(options.only).map(([column, values]) => ({
      column,
      values: [values].flat().map((value) => value.trim().normalize()),
    }));
  await context.loadColumns((only ?? view.only).map(({ column }) => column));
  const resolved: Partial<ViewSpec> = {
    years,
    only: only?.map((filter) => resolveFilter(built.dataset, filter)),
    types: options.types?.map((name) => graph.types[findType(graph, name)].name),
    relation,
    like,
    minWeight,
    colours: options.colours ? colourWordsOf(style).map(({ word }) => word) : undefined,
    around: options.around?.map((name) => keyOf(graph, context.findNode(name))),
    between,
    shared,
    maxNodes,
    keep: keep?.trim() || undefined,
    measuring:
      (directed ?? weighted ?? exact) === undefined
        ? undefined
        : { ...view.measuring, ...givenOf({ directed, weighted, exact }) },
  };
  return {
    style,
    view: { ...view, ...givenOf(resolved) },
  };
}
