import { create } from "zustand";
import { share } from "../../core/util/arrays";
import { lazy, recentValues } from "../../core/util/memo";
import type { Picture, Point, Positions, Size } from "../../core/model/picture";
import { filesUsed } from "../../core/model/project";
import type { Arrangement, Camera } from "../../core/model/recipe";
import { filtersOf, layoutOf } from "../../core/model/view-spec";
import type { LayoutApi } from "../../worker/layout.worker";
import { showError, useStore, type Doc } from "../state/store";
import { connect, type PageEngine } from "../state/workers";

export interface Drawn {
  picture: Picture;
  positions: Positions;
  layout: Layout;
  /** Where to look first, for a picture that was saved. */
  camera?: Camera;
}

interface DrawingState {
  drawn?: Drawn;
  /** The recipe has changed, and the picture has yet to follow. */
  isStale: boolean;
  room: Size;
  /** Where the live picture is looking, unless it shows the whole. */
  camera?: Camera;
}

/** The picture and its positions. They follow from the recipe, and nothing else writes them. */
export const useDrawing = create<DrawingState>(() => ({ isStale: true, room: { width: 800, height: 640 } }));

/** Where nodes have stood under one set of filters. Coming back to those filters brings back the same picture. */
interface Layout {
  /** The same for pictures that grew out of one another, so the camera knows when to stay put. */
  family: object;
  seed: number;
  places: Map<string, Point>;
  /** The nodes that stood in their own places in the last picture. */
  standing: Set<string>;
  engine?: WeakRef<PageEngine>;
  /** How it was saved, until it has been drawn again. */
  saved?: Arrangement;
}

const layoutWorker = lazy(() =>
  connect<LayoutApi>(new Worker(new URL("../../worker/layout.worker.ts", import.meta.url), { type: "module" })),
);
const recentLayouts = recentValues<{ current: Layout }>(30);
const emptyLayout = (seed: number): Layout => ({ family: {}, seed, places: new Map(), standing: new Set() });

/** All that makes another picture, but for the periods. */
const subjectOf = ({ id, recipe, recipe: { view, style }, files }: Doc) =>
  JSON.stringify([
    id,
    filesUsed(recipe, files)
      .map(({ name }) => name)
      .sort(),
    filtersOf({ ...view, years: [] }),
    view.links?.drawn && view.links,
    view.maxNodes,
    style.placeBy,
    layoutOf(recipe) === "places",
  ]);

const layoutSlot = (doc: Doc) =>
  recentLayouts([subjectOf(doc), doc.recipe.view.years], () => ({ current: emptyLayout(1) }));

let newest = 0;
let lastDrawn: { subject: string; slot: object } | undefined;

/** After a change of period alone, the nodes that stay keep their places, unless that period's picture has those already. */
function carriedOver(doc: Doc, slot: { current: Layout }, keys: readonly string[]): Layout | undefined {
  const before = useDrawing.getState().drawn?.layout;
  if (!before || lastDrawn?.subject !== subjectOf(doc) || lastDrawn.slot === slot || slot.current.saved)
    return undefined;
  const staying = keys.filter((key) => before.standing.has(key));
  const agrees = staying.every((key) => slot.current.places.get(key) === before.places.get(key));
  if (staying.length === 0 || (agrees && slot.current.family === before.family)) return undefined;
  return { ...before, places: new Map(before.places) };
}

async function redraw(): Promise<void> {
  const { engine, doc } = useStore.getState();
  if (!engine || !doc) return;
  const turn = ++newest;
  useDrawing.setState({ isStale: true });
  const picture = await engine.ask("picture", doc.recipe);
  if (turn !== newest) return;

  const keys = picture.nodes.map(({ key }) => key);
  const slot = layoutSlot(doc);
  // After a small change to the model, such as one more stop word, the picture stays as it was.
  const carried = carriedOver(doc, slot, keys);
  const grow =
    carried !== undefined ||
    slot.current.engine?.deref() === engine ||
    share(keys, (key) => slot.current.places.has(key)) > 0.85;
  const layout = carried ?? (grow ? slot.current : emptyLayout(slot.current.seed));
  const pins = new Map(doc.recipe.view.pinned.map(({ node, x, y }) => [node, { x, y }]));
  const former = keys.map((key) => layout.places.get(key));
  const fixed = keys.map((key, at) => pins.get(key) ?? (layout.standing.has(key) ? former[at] : undefined));
  const { room } = useDrawing.getState();
  const positions = await layoutWorker().call((api) =>
    api.layOut({ picture, room, fixed, former, grow, refills: carried !== undefined, seed: layout.seed }),
  );
  if (turn !== newest || !positions) return;

  slot.current = layout;
  lastDrawn = { subject: subjectOf(doc), slot };
  layout.engine = new WeakRef(engine);
  layout.standing = new Set(keys.filter((key) => !pins.has(key)));
  keys.forEach(
    (key, at) =>
      layout.standing.has(key) && (!fixed[at] || picture.coordinates) && layout.places.set(key, positions[at]),
  );
  const isSameLayout = useDrawing.getState().drawn?.layout.family === layout.family;
  const camera = isSameLayout ? useDrawing.getState().camera : layout.saved?.camera;
  layout.saved = undefined;
  useDrawing.setState({ drawn: { picture, positions, layout, camera }, camera, isStale: false });
}

export const redrawNow = () => void redraw().catch(showError);

/** Has the next picture of this work stand as it was saved. */
export function arrange(doc: Doc, saved: Arrangement | undefined): void {
  if (!saved) return;
  const places = new Map(saved.places.map(([key, x, y]) => [key, { x, y }]));
  layoutSlot(doc).current = { ...emptyLayout(1), places, standing: new Set(places.keys()), saved };
}

const hundredths = (length: number) => Math.round(length * 100) / 100;

/** How the open work stands, as far as it has been drawn. */
export function currentArrangement(): Arrangement | undefined {
  const { drawn, camera } = useDrawing.getState();
  const layout = layoutSlot(useStore.getState().doc!).current;
  if (drawn?.layout !== layout) return layout.saved;
  const { picture, positions } = drawn;
  return {
    places: picture.nodes.map(({ key }, at) => [key, hundredths(positions[at].x), hundredths(positions[at].y)]),
    camera,
  };
}

export function layOutAgain(): void {
  const slot = layoutSlot(useStore.getState().doc!);
  slot.current = emptyLayout(slot.current.seed + 1);
  redrawNow();
}

/** Keeps the picture in step with the recipe, until the returned function is called. */
export function followRecipe(): () => void {
  redrawNow();
  return useStore.subscribe((state, before) => state.doc !== before.doc && redrawNow());
}

/** The picture, once it has caught up with the recipe. */
export const settledDrawing = () =>
  new Promise<Drawn>((resolve) => {
    const check = ({ drawn, isStale }: DrawingState) => drawn && !isStale && (stop(), resolve(drawn));
    const stop = useDrawing.subscribe(check);
    check(useDrawing.getState());
  });
