// What the page chooses for a new project. It is written into the recipe, so the user can change it and commands do not.
import { fileSources } from "../../core/model/by-hand";
import { FEWEST_FOR_MAP } from "../../core/model/map";
import type { Recipe, Source } from "../../core/model/recipe";
import { activeFilters, WHOLE_VIEW } from "../../core/model/view-spec";
import { LIBRARY_PRESET, LIBRARY_TYPES } from "../../core/model/works";
import { best } from "../../core/util/arrays";
import { LIMITS } from "../../core/util/limits";
import { givenOf, isEqual } from "../../core/util/objects";
import type { PageEngine } from "./workers";

type Types = PageEngine["summary"]["types"];

/** The type that a panel starts on: people if there are any, else the first. */
export const leadingType = (types: Types): Types[number] | undefined =>
  best(types, ({ kind, isSource }) => 2 * Number(kind === "names") + Number(isSource));

/** A type has no real hubs if another type's top degree is this many times its own. The factor is lower for small degrees. */
const dwarfedAt = (mostEdges: number) => mostEdges * (mostEdges > 5 ? 100 : 7);

export const leadingHasHubs = (types: Types): boolean =>
  types.every(({ mostEdges }) => mostEdges < dwarfedAt(leadingType(types)?.mostEdges ?? 0));

/** Sizes and ranks nodes by the amount if there is one, else by their rows. A file's own sizes stay. */
async function countedAsOwnerWould(engine: PageEngine, recipe: Recipe): Promise<Recipe> {
  const total = await engine.ask("mainTotal", recipe, {});
  if (!total) return recipe;
  const { types } = engine.summary;
  // Things that have one row each, such as films, would all tie, so Hubs starts on what they are joined to.
  const ranked = types.filter(({ name }) => total.types.includes(name));
  // Where others dwarf them, Hubs lists all types anyway.
  const hubType =
    ranked.includes(leadingType(types)!) || !leadingHasHubs(types) ? undefined : leadingType(ranked)?.name;
  return {
    ...recipe,
    style: { ...recipe.style, sizeBy: recipe.style.sizeBy ?? total.name },
    lists: { hubRank: total.name, ...(hubType && { hubType }), ...recipe.lists },
  };
}

/** A file opens on the layout that was made for its kind of data, else on its map if it has many nodes. Its own places come first. */
async function onBestLayout(engine: PageEngine, recipe: Recipe): Promise<Recipe> {
  if (recipe.style.placeBy || activeFilters(recipe.view).length > 0) return recipe;
  const { count, isStar } = await engine.ask("mappable", recipe);
  const isForMap = count > FEWEST_FOR_MAP && count <= LIMITS.mapNodes && !isStar;
  const layout = (await engine.ask("bestLayout", recipe)) ?? (isForMap ? "map" : undefined);
  if (layout) return { ...recipe, style: { ...recipe.style, layout } };
  // Nodes of one type would all have one colour.
  const isPlain = engine.summary.types.length === 1 && !recipe.style.colourBy && count <= FEWEST_FOR_MAP;
  return isPlain && (await engine.ask("hasCommunities", recipe))
    ? { ...recipe, style: { ...recipe.style, colourBy: "community" } }
    : recipe;
}

const areAll = ({ sources }: Recipe, test: (source: Source) => unknown) =>
  fileSources(sources).length > 0 && fileSources(sources).every(test);

/** A bibliography opens on the map of its keywords that recur, if enough do. */
async function onRecurringKeywords(engine: PageEngine, recipe: Recipe): Promise<Recipe> {
  const isLibrary = areAll(recipe, ({ preset }) => preset === LIBRARY_PRESET);
  const leastWorks = isLibrary ? (await engine.ask("library", recipe)).leastWorks : undefined;
  if (leastWorks === undefined) return recipe;
  const { keyword, work } = LIBRARY_TYPES;
  const map = { of: keyword, via: work, minNeighbours: leastWorks };
  return {
    ...recipe,
    style: { ...recipe.style, layout: "map", map, sizeBy: "rows" },
    lists: { ...recipe.lists, hubType: keyword, hubRank: "rows" },
  };
}

/** Terms and documents open on their map, however few they are. */
function onMapOfProse(_: PageEngine, recipe: Recipe): Promise<Recipe> {
  const isForMap = areAll(recipe, ({ model: { prose } }) => prose && prose.for !== "names");
  const { style } = recipe;
  const colourBy = style.colourBy === "community" ? undefined : style.colourBy;
  return Promise.resolve(isForMap ? { ...recipe, style: { ...style, layout: "map", colourBy } } : recipe);
}

async function withChoices(engine: PageEngine, given: Recipe): Promise<Recipe> {
  let recipe = given;
  for (const choose of [countedAsOwnerWould, onBestLayout, onRecurringKeywords, onMapOfProse])
    recipe = await choose(engine, recipe);
  return recipe;
}

/** The recipe that the page opens an engine with. One that the user brought opens as it says. */
export const startingChoices = async (engine: PageEngine): Promise<Recipe> =>
  engine.summary.isFresh ? withChoices(engine, engine.summary.recipe) : engine.summary.recipe;

/** What the page would choose for this graph if the user had chosen nothing. */
export function usualChoices(engine: PageEngine): Promise<Recipe> {
  const { recipe } = engine.summary;
  const style = { types: [], placeBy: recipe.style.placeBy };
  return withChoices(engine, { ...recipe, style, view: WHOLE_VIEW, lists: undefined });
}

/** The recipe with the usual choices for its new graph, wherever the user had left those for the earlier one. */
export function withUsualChoices(recipe: Recipe, before: Recipe, after: Recipe): Recipe {
  const followed = <Part>(of: (each: Recipe) => Part | undefined, names: (keyof Part)[]) => {
    const [own, was, is] = [recipe, before, after].map(of);
    return Object.fromEntries(names.flatMap((name) => (isEqual(own?.[name], was?.[name]) ? [[name, is?.[name]]] : [])));
  };
  const lists = givenOf({ ...recipe.lists, ...followed((each) => each.lists, ["hubRank", "hubType"]) });
  return {
    ...recipe,
    style: { ...recipe.style, ...followed((each) => each.style, ["layout", "map", "sizeBy", "colourBy"]) },
    lists: Object.keys(lists).length > 0 ? lists : undefined,
  };
}
