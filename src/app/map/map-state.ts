import { create } from "zustand";
import { holdsPlaces, type Atlas, type Marks } from "../../core/model/atlas";
import type { Camera } from "../../core/model/recipe";
import { showsMap, WHOLE_VIEW } from "../../core/model/view-spec";
import { share } from "../../core/util/arrays";
import { isEqual } from "../../core/util/objects";
import type { Focus, Vectors } from "../../worker/engine.worker";
import { mapOf } from "../state/document";
import { amendDoc } from "../state/history";
import { showError, useStore } from "../state/store";
import { whenState } from "../state/when-state";
import { isAborted, type PageEngine } from "../state/workers";

interface MapState {
  atlas?: Atlas;
  marks?: Marks;
  /** The recipe has changed, and the map has yet to follow. */
  isStale: boolean;
  /** A new object each time that the camera is asked to go into a region. */
  entered?: { region: number };
}

/** The map and its marks. They follow from the recipe, and nothing else writes them. */
export const useMap = create<MapState>(() => ({ isStale: false }));

let newest = 0;
let asked: { engine: PageEngine; map: unknown; names: unknown; answer: Promise<[Atlas, Vectors]> } | undefined;

async function atlasWithPlaces(engine: PageEngine, focus: Focus): Promise<[Atlas, Vectors]> {
  return [await engine.ask("atlas", focus), await engine.ask("savedPlaces", focus)];
}

/** Whether one map was carried over from the other, so that a camera means the same on both. */
function sharePlaces(a: Vectors, b: Vectors): boolean {
  const firsts = new Map(a.words.map((key, node) => [key, a.values[node * a.dimensions]]));
  return share([...b.words.keys()], (node) => firsts.get(b.words[node]) === b.values[node * b.dimensions]) > 0.5;
}

/** The document keeps the places of this map and of its snapshots' maps, and lets any others go. */
function keepPlaces(places: Vectors): void {
  const { recipe, vectors, mapArrangement } = useStore.getState().doc!;
  const fingerprint = places.fingerprint!;
  if (mapArrangement?.fingerprint === fingerprint && vectors.at(-1)?.fingerprint === fingerprint) return;
  const earlier = vectors.find((each) => each.fingerprint === mapArrangement?.fingerprint);
  const isInSnapshot = (each: Vectors) =>
    recipe.snapshots?.some((snapshot) => snapshot.mapArrangement?.fingerprint === each.fingerprint);
  const kept = vectors.filter((each) => each.fingerprint !== fingerprint && (!holdsPlaces(each) || isInSnapshot(each)));
  // A recipe that came alone names places that it does not bring.
  const isSameMap = earlier ? sharePlaces(earlier, places) : mapArrangement?.fingerprint === fingerprint;
  amendDoc({
    vectors: [...kept, places],
    mapArrangement: { fingerprint, camera: isSameMap ? mapArrangement?.camera : undefined },
  });
}

export function keepMapCamera(camera: Camera | undefined): void {
  const { mapArrangement } = useStore.getState().doc!;
  if (mapArrangement && !useMap.getState().isStale && !isEqual(camera, mapArrangement.camera))
    amendDoc({ mapArrangement: { ...mapArrangement, camera } });
}

async function redraw(): Promise<void> {
  const { engine, doc } = useStore.getState();
  if (!engine || !doc || !showsMap(doc.recipe)) return;
  const turn = ++newest;
  const { view, style } = doc.recipe;
  const [map, names] = [mapOf(doc), style.map?.names];
  const isSameMap = isEqual(asked?.map, map);
  // The old map must not pass for another while that is laid out.
  useMap.setState({ isStale: true, ...(!isSameMap && { atlas: undefined, marks: undefined }) });
  if (asked?.engine !== engine || !isSameMap || !isEqual(asked.names, names))
    asked = {
      engine,
      map,
      names,
      answer: atlasWithPlaces(engine, { style, view: { ...WHOLE_VIEW, pairs: view.pairs } }),
    };
  const own = asked;
  const [atlas, places] = await own.answer.catch((error: unknown) => {
    if (asked === own) asked = undefined;
    throw error;
  });
  if (turn !== newest) return;
  const marks = await engine.ask("marks", doc.recipe);
  if (turn !== newest || useStore.getState().doc!.recipe !== doc.recipe) return;
  keepPlaces(places);
  useMap.setState({ atlas, marks, isStale: false });
}

/** Keeps the map in step with the recipe, until the returned function is called. `onFailure` hears that there will be none. */
export function followMap(onFailure: () => void): () => void {
  const follow = () =>
    void redraw().catch((error: unknown) => {
      showError(error);
      if (!isAborted(error)) onFailure();
    });
  follow();
  const stop = useStore.subscribe(
    (state, before) => (state.doc!.recipe !== before.doc!.recipe || state.engine !== before.engine) && follow(),
  );
  return () => {
    stop();
    newest++;
    useMap.setState({ isStale: false });
  };
}

/** Resolves once the map has caught up with the document. */
export const settledMap = () => whenState(useMap, ({ isStale }) => !isStale);
