import { create } from "zustand";
import { holdsPlaces, type Atlas, type Marks } from "../../core/model/atlas";
import { WHOLE_VIEW } from "../../core/model/view-spec";
import type { Focus } from "../../worker/engine.worker";
import { saveNow } from "../keep/autosave";
import { showError, useStore } from "../state/store";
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
let asked: { engine: PageEngine; ground: string; names: string; atlas: Promise<Atlas> } | undefined;

/** Its places are saved with the project, in the place of any other map's. */
async function atlasKeptWith(engine: PageEngine, focus: Focus): Promise<Atlas> {
  const atlas = await engine.ask("atlas", focus);
  const places = await engine.ask("savedPlaces", focus);
  engine.trained = [...engine.trained.filter((vectors) => !holdsPlaces(vectors)), places];
  void saveNow();
  return atlas;
}

async function redraw(): Promise<void> {
  const { engine, doc } = useStore.getState();
  if (!engine || !doc) return;
  const turn = ++newest;
  const { view, style } = doc.recipe;
  const [ground, names] = [
    JSON.stringify([doc.id, style.map?.of, style.map?.via, style.map?.within, view.pairs]),
    JSON.stringify(style.map?.names ?? []),
  ];
  // Another ground is another map, and the old one must not pass for it while that is laid out.
  useMap.setState({ isStale: true, ...(asked?.ground !== ground && { atlas: undefined, marks: undefined }) });
  if (asked?.engine !== engine || asked.ground !== ground || asked.names !== names)
    asked = {
      engine,
      ground,
      names,
      atlas: atlasKeptWith(engine, { style, view: { ...WHOLE_VIEW, pairs: view.pairs } }),
    };
  const own = asked;
  const atlas = await own.atlas.catch((error: unknown) => {
    if (asked === own) asked = undefined;
    throw error;
  });
  if (turn !== newest) return;
  const marks = await engine.ask("marks", doc.recipe);
  if (turn === newest) useMap.setState({ atlas, marks, isStale: false });
}

/** Keeps the map in step with the recipe, until the returned function is called. `onFailure` hears that there will be none. */
export function followMap(onFailure: () => void): () => void {
  const follow = () =>
    void redraw().catch((error: unknown) => {
      showError(error);
      if (!isAborted(error)) onFailure();
    });
  follow();
  const stop = useStore.subscribe((state, before) => state.doc !== before.doc && follow());
  return () => {
    stop();
    newest++;
    useMap.setState({ isStale: false });
  };
}
