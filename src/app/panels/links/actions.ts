import { layoutOf } from "../../../core/model/layouts";
import { regrouped } from "../../../core/model/filters/groups";
import type { LinkOptions, Recipe } from "../../../core/model/recipe";
import { NO_ANSWER, UNFOCUSED, WHOLE_VIEW } from "../../../core/model/view-spec";
import { CITED_BY, LIBRARY_TYPES } from "../../../core/model/works";
import type { Answer } from "../../../worker/engine.worker";
import { changeRecipe } from "../../state/history";
import { select, showError, useStore } from "../../state/store";
import { FRESH_PICTURE } from "../../state/view-actions";
import { isLibrary } from "./ways";

/** Two databases count the same citations, so a work with two records has the higher count, and not their sum. */
export const CITATIONS = `max(${CITED_BY})`;
const WORKS = "rows";

/** A work is one row, so it is sized by its citations. A size that the user chose stays. */
function sizeFor(of: string, { sizeBy }: Recipe["style"], library: Answer<"library"> | undefined): string | undefined {
  if (!library || (sizeBy !== undefined && sizeBy !== WORKS && sizeBy !== CITATIONS)) return sizeBy;
  return of !== LIBRARY_TYPES.work ? WORKS : library.hasCitations ? CITATIONS : undefined;
}

export const isMapOf = (recipe: Recipe, { of, via }: LinkOptions): boolean =>
  layoutOf(recipe) === "map" && recipe.style.map?.of === of && recipe.style.map.via === via;

/** Changes the picture, with what a bibliography's sizes and least numbers depend on. */
function redraw(change: (recipe: Recipe, library?: Answer<"library">) => Recipe): void {
  const { engine, doc } = useStore.getState();
  if (!isLibrary(doc!.recipe)) return void changeRecipe(change);
  engine!
    .ask("library", { view: WHOLE_VIEW, style: { types: [] } })
    .then((library) => changeRecipe((recipe) => change(recipe, library)), showError);
}

/** Draws the links in place of the edges: all of them, or those of one node. */
export const showAsGraph = (links: LinkOptions, key?: string) =>
  redraw(({ view, style, ...recipe }, library) => {
    // Links are between nodes of one type, so a node of another has none to show.
    const around = key === undefined ? view.around.filter((each) => each.startsWith(`${links.of}:`)) : [key];
    return {
      ...recipe,
      view: { ...view, ...FRESH_PICTURE, ...NO_ANSWER, around, links: { ...links, drawn: true } },
      style: { ...style, sizeBy: sizeFor(links.of, style, library) },
    };
  });

export function showAsMap(links: LinkOptions): void {
  const { of, via } = links;
  if (useStore.getState().selection?.kind === "region") select(undefined);
  redraw(({ view, style, ...recipe }, library) => {
    const usualLeast = of === LIBRARY_TYPES.keyword ? library?.leastWorks : undefined;
    const minNeighbours = style.map?.of === of ? style.map.minNeighbours : usualLeast;
    return {
      ...recipe,
      view: {
        ...view,
        ...regrouped(view, undefined),
        ...FRESH_PICTURE,
        ...UNFOCUSED,
        links: { ...links, drawn: undefined },
      },
      style: {
        ...style,
        layout: "map",
        map: { ...style.map, of, via, minNeighbours },
        sizeBy: sizeFor(of, style, library),
      },
    };
  });
}
