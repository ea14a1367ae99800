import type { RegionName, Style } from "../../core/model/recipe";
import { filtersAlone, filtersOf, NO_ANSWER, UNFOCUSED, wholeOf } from "../../core/model/view-spec";
import type { Answer } from "../../worker/engine.worker";
import { changeRecipe } from "../state/history";
import { select, useStore } from "../state/store";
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
