import { fileSources } from "../../core/model/by-hand";
import type { Arrangement, Camera, MapArrangement, Recipe } from "../../core/model/recipe";
import { keepingSnapshots } from "../../core/model/snapshots";
import { layoutOf, showsMap } from "../../core/model/layouts";
import { filtersOf } from "../../core/model/view-spec";
import { isEqual } from "../../core/util/objects";
import type { NamedBlob, Vectors } from "../../worker/engine.worker";

/** All that the user has chosen. Undo, saving, snapshots and exports read this value, and nothing else. */
export interface Doc {
  /** Its project in the browser's storage. */
  id: string;
  recipe: Recipe;
  files: readonly NamedBlob[];
  /** Trained word vectors, and the places of the present map and of the snapshots' maps, the newest last. */
  vectors: readonly Vectors[];
  /** Absent until the picture that the recipe asks for has been drawn. */
  arrangement?: Arrangement;
  mapArrangement?: MapArrangement;
}

/** All that makes the close-up a picture of something else, but for the periods. */
export const subjectOf = ({ id, recipe, recipe: { sources, view, style } }: Doc) => [
  id,
  fileSources(sources).length,
  filtersOf({ ...view, years: [] }),
  view.links?.drawn && view.links,
  view.maxNodes,
  style.placeBy,
  // A map has an arrangement of its own, so the close-up's can wait for it.
  showsMap(recipe) ? "close-up" : layoutOf(recipe),
];

export const pictureOf = (doc: Doc) => [subjectOf(doc), doc.recipe.view.years];

export const cameraOf = ({ recipe, arrangement, mapArrangement }: Doc): Camera | undefined =>
  (showsMap(recipe) ? mapArrangement : arrangement)?.camera;

/** All that makes the map another map. */
export const mapOf = ({ id, recipe: { style, view } }: Doc) => [
  id,
  style.map?.of,
  style.map?.via,
  style.map?.minNeighbours,
  style.map?.within,
  view.pairs,
];

/** The places that outlast a change: those of the same picture, less any node that has just been unpinned. */
function arrangementAfter(before: Doc, after: Doc): Arrangement | undefined {
  const { arrangement } = before;
  if (!arrangement || !isEqual(pictureOf(before), pictureOf(after))) return undefined;
  const isPinned = ({ recipe }: Doc, key: string) => recipe.view.pinned.some(({ node }) => node === key);
  const places = arrangement.places.filter(([key]) => !isPinned(before, key) || isPinned(after, key));
  return places.length === arrangement.places.length ? arrangement : { ...arrangement, places };
}

/** A document after a change. Whatever the change leaves out stays, as far as it still holds. */
export function changed(before: Doc, change: Partial<Doc>): Doc {
  const after = { ...before, ...change };
  return {
    ...before,
    arrangement: arrangementAfter(before, after),
    mapArrangement: isEqual(mapOf(before), mapOf(after)) ? before.mapArrangement : undefined,
    ...change,
    recipe: keepingSnapshots(before.recipe, after.recipe),
  };
}
