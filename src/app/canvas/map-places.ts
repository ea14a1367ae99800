import { share } from "../../core/util/arrays";
import { holdsPlaces } from "../../core/model/map";
import type { Vectors } from "../../worker/engine.worker";
import type { Doc } from "../state/document";

/** Whether one map was carried over from the other, so that a camera means the same on both. */
function sharePlaces(a: Vectors, b: Vectors): boolean {
  const firsts = new Map(a.words.map((key, node) => [key, a.values[node * a.dimensions]]));
  return share([...b.words.keys()], (node) => firsts.get(b.words[node]) === b.values[node * b.dimensions]) > 0.5;
}

export const holdsMap = ({ vectors, mapArrangement }: Doc, fingerprint: string): boolean =>
  mapArrangement?.fingerprint === fingerprint && vectors.at(-1)?.fingerprint === fingerprint;

/** A document keeps the places of its map and of its snapshots' maps, and lets any others go. */
export function withMap(
  { recipe, vectors, mapArrangement }: Doc,
  places: Vectors,
): Pick<Doc, "vectors" | "mapArrangement"> {
  const fingerprint = places.fingerprint!;
  const earlier = vectors.find((each) => each.fingerprint === mapArrangement?.fingerprint);
  const isInSnapshot = (each: Vectors) =>
    recipe.snapshots?.some((snapshot) => snapshot.mapArrangement?.fingerprint === each.fingerprint);
  const kept = vectors.filter((each) => each.fingerprint !== fingerprint && (!holdsPlaces(each) || isInSnapshot(each)));
  // A recipe that came alone names places that it does not bring.
  const isSameMap = earlier ? sharePlaces(earlier, places) : mapArrangement?.fingerprint === fingerprint;
  return {
    vectors: [...kept, places],
    mapArrangement: { fingerprint, camera: isSameMap ? mapArrangement?.camera : undefined },
  };
}
