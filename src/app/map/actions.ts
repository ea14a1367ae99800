import type { Style } from "../../core/model/recipe";
import { filtersAlone, filtersOf, NO_ANSWER, UNFOCUSED, wholeOf } from "../../core/model/view-spec";
import { changeRecipe } from "../state/history";
import { select, useStore } from "../state/store";
import { FRESH_PICTURE } from "../state/view-actions";

export const changeMap = (change: (map: NonNullable<Style["map"]>) => Style["map"]) =>
  void changeRecipe((recipe) => ({
    ...recipe,
    style: { ...recipe.style, map: { ...recipe.style.map, ...change(recipe.style.map ?? {}) } },
  }));

/** Regions are numbered anew on another map. */
function forgetRegion(): void {
  if (useStore.getState().selection?.kind === "region") select(undefined);
}

export function showLayout(layout: Style["layout"]): void {
  forgetRegion();
  void changeRecipe(({ view, style, ...recipe }) => ({
    ...recipe,
    style: { ...style, layout },
    view: layout ? { ...view, ...NO_ANSWER, links: view.links && { ...view.links, drawn: undefined } } : view,
  }));
}

export function mapType(of: string | undefined): void {
  forgetRegion();
  changeMap(() => ({ of, via: undefined }));
}

export function mapWhatIsLeft(): void {
  const { view } = useStore.getState().doc!.recipe;
  const isWhole = JSON.stringify(filtersOf(view)) === JSON.stringify(filtersOf(wholeOf(view)));
  forgetRegion();
  changeMap(() => ({ within: isWhole ? undefined : filtersAlone(view) }));
}

export function mapEverything(): void {
  forgetRegion();
  changeMap(() => ({ within: undefined }));
}

export function openCloseUp(around: string[]): void {
  forgetRegion();
  void changeRecipe(({ view, style, ...recipe }) => ({
    ...recipe,
    style: { ...style, layout: undefined },
    view: {
      ...view,
      ...FRESH_PICTURE,
      ...UNFOCUSED,
      around,
      hidden: view.hidden.filter((key) => !around.includes(key)),
    },
  }));
}
