import type { Recipe, Snapshot, Style } from "../../core/model/recipe";
import { withViewKeys } from "../../core/model/view-spec";

/** The recipe with the nodes that its view and snapshots name under other keys. */
export function rekeyed(recipe: Recipe, change: (key: string) => string): Recipe {
  const ofStyle = ({ map, ...style }: Style): Style => ({
    ...style,
    map: map && {
      ...map,
      within: map.within && withViewKeys(map.within, change),
      names: map.names?.map((each) => ({ ...each, member: change(each.member) })),
    },
  });
  const ofSnapshot = ({ view, arrangement, ...rest }: Snapshot): Snapshot => ({
    ...rest,
    style: ofStyle(rest.style),
    view: withViewKeys(view, change),
    arrangement: arrangement && {
      ...arrangement,
      places: arrangement.places.map(([node, x, y]) => [change(node), x, y]),
    },
  });
  return {
    ...recipe,
    style: ofStyle(recipe.style),
    view: withViewKeys(recipe.view, change),
    snapshots: recipe.snapshots?.map(ofSnapshot),
  };
}
