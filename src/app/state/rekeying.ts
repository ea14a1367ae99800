import type { Recipe, Snapshot } from "../../core/model/recipe";
import { withViewKeys } from "../../core/model/view-spec";

/** The recipe with the nodes that its view and snapshots name under other keys. */
export function rekeyed(recipe: Recipe, change: (key: string) => string): Recipe {
  const ofSnapshot = ({ view, arrangement, ...rest }: Snapshot): Snapshot => ({
    ...rest,
    view: withViewKeys(view, change),
    arrangement: arrangement && {
      ...arrangement,
      places: arrangement.places.map(([node, x, y]) => [change(node), x, y]),
    },
  });
  return { ...recipe, view: withViewKeys(recipe.view, change), snapshots: recipe.snapshots?.map(ofSnapshot) };
}
