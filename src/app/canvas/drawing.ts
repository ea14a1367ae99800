import { create } from "zustand";
import { isEqual } from "../../core/util/objects";
import type { Box } from "../../core/model/boxes";
import { showsMap } from "../../core/model/layouts";
import type { Arrangement, Camera } from "../../core/model/recipe";
import { withPositions, type Scene, type Size } from "../../core/model/scene";
import { withRoomForSites } from "../images/room";
import { cameraOf, mapOf, type Doc } from "../state/document";
import { amendDoc, changeStyle } from "../state/history";
import { showError, useStore } from "../state/store";
import { warmUp } from "../state/warm-up";
import { whenState } from "../state/when-state";
import { isAborted } from "../state/workers";
import { memoryOf, placesFor } from "./arranging";
import { holdsMap, withMap } from "./map-places";

interface DrawingState {
  scene?: Scene;
  /** The document has changed, and the scene has yet to follow. */
  isStale: boolean;
  room: Size;
  /** A new object each time that the camera is asked to go into a region. */
  entered?: Box;
}

/** The scene follows from the document, and nothing else writes it. */
export const useDrawing = create<DrawingState>(() => ({ isStale: true, room: { width: 800, height: 640 } }));

let newest = new AbortController();
/** The document as the scene on screen has it. */
let shown: Doc | undefined;

const now = () => useStore.getState().doc!;

function keepArrangement(arrangement: Arrangement): void {
  const isNew = !isEqual(arrangement, now().arrangement);
  shown = isNew ? { ...now(), arrangement } : now();
  memoryOf(shown).arrangement = shown.arrangement;
  if (isNew) amendDoc({ arrangement });
}

async function redraw(): Promise<void> {
  const { engine, doc } = useStore.getState();
  if (!engine || !doc) return;
  newest.abort();
  const { signal } = (newest = new AbortController());
  // The old picture must not pass for a map while that is laid out.
  const isOtherMap = showsMap(doc.recipe) && !(shown && showsMap(shown.recipe) && isEqual(mapOf(shown), mapOf(doc)));
  useDrawing.setState({ isStale: true, ...(isOtherMap && { scene: undefined }) });
  const askForPlaces = () => engine.ask("savedPlaces", doc.recipe, {}, { signal });
  // A first map's places are asked for along with it, so that no panel's question comes in between.
  const [given, firstPlaces] = await Promise.all([
    engine.ask("scene", doc.recipe, {}, { signal }),
    showsMap(doc.recipe) && !doc.mapArrangement ? askForPlaces() : undefined,
  ]);
  if (signal.aborted) return;
  let scene = given;
  // Each layout has a camera of its own, which waits while another is on show.
  const waiting = useDrawing.getState().scene?.layout === scene.layout ? undefined : memoryOf(doc).arrangement;

  if (scene.fingerprint) {
    const places = holdsMap(now(), scene.fingerprint) ? undefined : (firstPlaces ?? (await askForPlaces()));
    if (signal.aborted) return;
    if (places) amendDoc(withMap(now(), places));
    shown = now();
  } else if (scene.free) {
    const placed = await placesFor(withRoomForSites(scene), doc, shown, engine.id, useDrawing.getState().room);
    if (signal.aborted || !placed) return;
    const { positions, isFresh, hasGrown } = placed;
    // The camera may have moved while the picture was laid out.
    const { arrangement = hasGrown ? shown!.arrangement : waiting } = now();
    const places = scene.nodes.key.map((key, at): [string, number, number] => [key, positions[at].x, positions[at].y]);
    keepArrangement({ places, camera: isFresh ? undefined : arrangement?.camera });
    scene = withPositions(scene, positions);
  } else {
    const last =
      shown?.id === doc.id && useDrawing.getState().scene?.layout === scene.layout ? shown.arrangement : waiting;
    keepArrangement({ places: [], camera: (now().arrangement ?? last)?.camera });
  }
  useDrawing.setState({ scene, isStale: false });
  void warmUp(engine, doc, scene.nodes.key.at(0));
}

/** Notes where the camera has come to rest, unless the document has moved on to another picture. */
export function keepCamera(scene: Scene, camera: Camera | undefined): void {
  const [{ arrangement, mapArrangement }, drawing] = [now(), useDrawing.getState()];
  if (scene !== drawing.scene || drawing.isStale || isEqual(camera, cameraOf(now()))) return;
  if (scene.fingerprint) amendDoc({ mapArrangement: { ...mapArrangement!, camera } });
  else keepArrangement({ ...arrangement!, camera });
}

/** Keeps the scene in step with the document, until the returned function is called. */
export function followDocument(): () => void {
  const follow = () =>
    void redraw().catch((error: unknown) => {
      // A graph that cannot be mapped still has its close-up.
      if (!isAborted(error) && showsMap(now().recipe)) changeStyle({ layout: undefined });
      showError(error);
    });
  follow();
  return useStore.subscribe(({ doc, engine }, before) => {
    if (doc === before.doc) return;
    const [{ view, style }, had] = [doc!.recipe, before.doc!];
    const isRearranged = showsMap(doc!.recipe)
      ? !useDrawing.getState().isStale && doc!.mapArrangement?.fingerprint !== had.mapArrangement?.fingerprint
      : doc!.arrangement !== had.arrangement && doc!.arrangement !== shown?.arrangement;
    // A picture under way is of the document before, whose places may be others.
    const isOvertaken = useDrawing.getState().isStale && doc!.recipe !== had.recipe;
    if (
      engine !== before.engine ||
      view !== had.recipe.view ||
      style !== had.recipe.style ||
      isRearranged ||
      isOvertaken
    )
      follow();
  });
}

/** Resolves once the scene has caught up with the document. */
export const settledDrawing = () => whenState(useDrawing, ({ isStale }) => !isStale);
