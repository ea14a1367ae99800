import { unique } from "../../core/util/arrays";
import type { Arrangement, Recipe, Snapshot, Style } from "../../core/model/recipe";
import { withViewKeys } from "../../core/model/view-spec";
import { changeDoc } from "./history";

/** Of two nodes that become one, the one that keeps its key keeps its place. */
function placesRekeyed(arrangement: Arrangement, change: (key: string) => string): Arrangement {
  const taken = new Set(arrangement.places.map(([key]) => key).filter((key) => change(key) === key));
  const isFree = (key: string) => change(key) === key || (!taken.has(change(key)) && taken.add(change(key)));
  const places = arrangement.places.filter(([key]) => isFree(key));
  return { ...arrangement, places: places.map(([key, x, y]) => [change(key), x, y]) };
}

/** The recipe with the nodes that its view and snapshots name under other keys. */
export function rekeyed(recipe: Recipe, change: (key: string) => string): Recipe {
  const ofKeys = (keys?: string[]) => keys && unique(keys.map(change));
  const ofStyle = ({ map, ...style }: Style): Style => ({
    ...style,
    labelled: ofKeys(style.labelled),
    unlabelled: ofKeys(style.unlabelled),
    pinnedNotes: ofKeys(style.pinnedNotes),
    map: map && {
      ...map,
      within: map.within && withViewKeys(map.within, change),
      names: map.names?.map((each) => ({ ...each, member: change(each.member), others: each.others?.map(change) })),
    },
  });
  const ofSnapshot = ({ view, arrangement, ...rest }: Snapshot): Snapshot => ({
    ...rest,
    style: ofStyle(rest.style),
    view: withViewKeys(view, change),
    arrangement: arrangement && placesRekeyed(arrangement, change),
  });
  return {
    ...recipe,
    style: ofStyle(recipe.style),
    view: withViewKeys(recipe.view, change),
    snapshots: recipe.snapshots?.map(ofSnapshot),
  };
}

/** Makes a change that gives some nodes other keys. They keep their places, and whatever names them follows. */
export const changeKeys = (change: (recipe: Recipe) => Recipe, keyAfter: (key: string) => string): Promise<boolean> =>
  changeDoc(({ recipe, arrangement, mapArrangement }) => ({
    recipe: rekeyed(change(recipe), keyAfter),
    arrangement: arrangement && placesRekeyed(arrangement, keyAfter),
    mapArrangement,
  }));
