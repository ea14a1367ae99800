import type { Lists } from "../../core/model/recipe";
import { givenOf } from "../../core/util/objects";
import { changeRecipe } from "./history";
import { useStore } from "./store";

export const changeLists = (change: Lists) =>
  void changeRecipe((recipe) => {
    const lists = givenOf({ ...recipe.lists, ...change });
    return { ...recipe, lists: Object.keys(lists).length > 0 ? lists : undefined };
  });

/** Like `useState`, for a choice about a list. It is part of the recipe, so it is undone, saved and kept in snapshots. */
export function useListChoice<Name extends keyof Lists>(name: Name): [Lists[Name], (value: Lists[Name]) => void] {
  return [useStore((state) => state.doc!.recipe.lists?.[name]), (value) => changeLists({ [name]: value })];
}
