import type { Recipe } from "../../core/model/recipe";
import { LIBRARY_PRESET, LIBRARY_TYPES } from "../../core/model/works";
import type { PageEngine } from "./workers";

/** A new bibliography opens on the map of its keywords that recur. Undefined for anything else, or if too few do. */
export async function onRecurringKeywords(engine: PageEngine): Promise<Recipe | undefined> {
  const { recipe, isFresh } = engine.summary;
  if (!isFresh || !recipe.sources.every(({ preset }) => preset === LIBRARY_PRESET)) return undefined;
  const { leastWorks } = await engine.ask("library", recipe);
  if (leastWorks === undefined) return undefined;
  const { keyword, work } = LIBRARY_TYPES;
  const map = { of: keyword, via: work, minNeighbours: leastWorks };
  return {
    ...recipe,
    style: { ...recipe.style, layout: "map", map, sizeBy: "rows" },
    lists: { ...recipe.lists, hubType: keyword, hubRank: "rows" },
  };
}
