import { isEqual } from "../../core/util/objects";
import { regrouped } from "../../core/model/filters/groups";
import { showsMap, type LayoutName } from "../../core/model/layouts";
import type { RegionName, Style } from "../../core/model/recipe";
import { filtersAlone, filtersOf, NO_ANSWER, UNFOCUSED, wholeOf } from "../../core/model/view-spec";
import type { Answer } from "../../worker/engine.worker";
import { changeDoc, changeRecipe } from "../state/history";
import { notify, select, useRecipe, useStore } from "../state/store";
import { FRESH_PICTURE } from "../state/view-actions";

const changeMap = (change: (map: NonNullable<Style["map"]>) => Style["map"]) =>
  void changeRecipe((recipe) => ({
    ...recipe,
    style: { ...recipe.style, map: { ...recipe.style.map, ...change(recipe.style.map ?? {}) } },
  }));

const isSame = (a: RegionName, b: RegionName | undefined) => a.member === b?.member && a.name === b.name;

/** The added name comes last, and so wins its region. */
const replaceName = (old: RegionName | undefined, ...added: RegionName[]) =>
  changeMap(({ names = [] }) => {
    const all = [...names.filter((each) => !isSame(each, old)), ...added];
    return { names: all.length > 0 ? all : undefined };
  });

/** A name that has its members keeps them, so that rewording it on a filtered map does not narrow it. */
export const renameRegion = ({ given, toName }: NonNullable<Answer<"region">>, name: string) =>
  replaceName(given, { ...(given?.others ? given : toName), name });

export const removeName = (given: RegionName) => replaceName(given);

/** Any name that the region had is kept, as a lost one. */
export async function giveName(lost: RegionName, number: number): Promise<void> {
  const { engine, doc } = useStore.getState();
  const region = await engine!.ask("region", doc!.recipe, { number, members: 0, rows: 0 });
  if (region) replaceName(lost, { ...region.toName, name: lost.name });
}

/** Regions are numbered anew on another map. */
function forgetRegion(): void {
  if (useStore.getState().selection?.kind === "region") select(undefined);
}

/** Coming back to the map from a close-up that was opened on it, the user finds the map as they left it. */
export function showLayout(layout: LayoutName): void {
  const before = layout === "map" ? useStore.getState().doc!.mapArrangement?.before : undefined;
  forgetRegion();
  if (layout === "map" && useStore.getState().doc!.recipe.view.groupBy !== undefined)
    notify("The map shows the nodes themselves, so they are no longer grouped.");
  void changeDoc(({ recipe: { view, style, ...recipe }, mapArrangement }) => {
    if (layout === "close-up") return { recipe: { ...recipe, view, style: { ...style, layout: undefined } } };
    const links = view.links && { ...view.links, drawn: undefined };
    const ungrouped = layout === "map" && regrouped(view, undefined);
    const asLeft = before && { ...FRESH_PICTURE, ...UNFOCUSED, around: before.around };
    return {
      recipe: {
        ...recipe,
        style: { ...style, layout },
        view: { ...view, ...ungrouped, ...NO_ANSWER, ...asLeft, links },
      },
      ...(before && { mapArrangement: { ...mapArrangement!, before: undefined } }),
    };
  });
  if (before?.region !== undefined) select({ kind: "region", number: before.region });
}

export function mapType(of: string | undefined): void {
  forgetRegion();
  changeMap(() => ({ of, via: undefined, minNeighbours: undefined }));
}

export function mapAtLeast(minNeighbours: number): void {
  forgetRegion();
  changeMap(() => ({ minNeighbours }));
}

/** Lays the map out again for what the filters leave. It is undefined where the map is laid out so already. */
export function useMapAgain(): (() => void) | undefined {
  const { view, style } = useRecipe();
  const filters = filtersOf(filtersAlone(view));
  if (isEqual(filtersOf(style.map?.within ?? wholeOf(view)), filters)) return undefined;
  return () => {
    forgetRegion();
    changeMap(() => ({ within: isEqual(filters, filtersOf(wholeOf(view))) ? undefined : filtersAlone(view) }));
  };
}

export function mapEverything(): void {
  forgetRegion();
  changeMap(({ minNeighbours }) => ({ within: undefined, minNeighbours: minNeighbours && 1 }));
}

export function openCloseUp(around: string[]): void {
  const { selection } = useStore.getState();
  const region = selection?.kind === "region" ? selection.number : undefined;
  forgetRegion();
  void changeDoc(({ recipe, recipe: { view, style }, mapArrangement }) => ({
    recipe: {
      ...recipe,
      style: { ...style, layout: undefined },
      view: {
        ...view,
        ...FRESH_PICTURE,
        ...UNFOCUSED,
        around,
        hidden: view.hidden.filter((key) => !around.includes(key)),
      },
    },
    ...(showsMap(recipe) &&
      mapArrangement && { mapArrangement: { ...mapArrangement, before: { around: view.around, region } } }),
  }));
}
