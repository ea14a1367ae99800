// The labels and notes that the user chooses for single nodes.
import { unique } from "../../core/util/arrays";
import type { Style } from "../../core/model/recipe";
import { changeRecipe } from "./history";

export type Labelling = "always" | "never" | undefined;

/** The list with or without these keys. An empty list is left out of the recipe. */
export function withKeys(list: string[] | undefined, keys: readonly string[], isIn: boolean): string[] | undefined {
  const given = new Set(keys);
  const next = isIn ? unique([...(list ?? []), ...keys]) : list?.filter((key) => !given.has(key));
  return next?.length ? next : undefined;
}

export function labellingOf(style: Style, keys: readonly string[]): Labelling {
  const [always, never] = [new Set(style.labelled), new Set(style.unlabelled)];
  return keys.every((key) => always.has(key)) ? "always" : keys.every((key) => never.has(key)) ? "never" : undefined;
}

export const setLabelling = (keys: readonly string[], labelling: Labelling) =>
  void changeRecipe((recipe) => ({
    ...recipe,
    style: {
      ...recipe.style,
      labelled: withKeys(recipe.style.labelled, keys, labelling === "always"),
      unlabelled: withKeys(recipe.style.unlabelled, keys, labelling === "never"),
    },
  }));
