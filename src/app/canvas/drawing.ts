import { create } from "zustand";
import { share } from "../../core/util/arrays";
import { lazy, recentValues } from "../../core/util/memo";
import { isEqual } from "../../core/util/objects";
import type { Picture, Point, Positions, Size } from "../../core/model/picture";
import type { Arrangement, Camera } from "../../core/model/recipe";
import type { LayoutApi } from "../../worker/layout.worker";
import { pictureOf, subjectOf, type Doc } from "../state/document";
import { amendDoc, changeDoc } from "../state/history";
import { showError, useStore } from "../state/store";
import { whenState } from "../state/when-state";
import { connect } from "../state/workers";

/** After a change to the model that keeps this share of the nodes, such as one more stop word, the picture stays. */
const NEARLY_THE_SAME = 0.85;

export interface Drawn {
  picture: Picture;
  positions: Positions;
  /** The same for pictures that grew out of one another, so the camera knows when to stay put. */
  family: object;
}

interface DrawingState {
  drawn?: Drawn;
  /** The document has changed, and the picture has yet to follow. */
  isStale: boolean;
  room: Size;
}

/** The picture and its positions. They follow from the document, and nothing else writes them. */
export const useDrawing = create<DrawingState>(() => ({ isStale: true, room: { width: 800, height: 640 } }));

const layoutWorker = lazy(() =>
  connect<LayoutApi>(new Worker(new URL("../../worker/layout.worker.ts", import.meta.url), { type: "module" })),
);

/** Only a hint, so that coming back to some filters brings back the same picture, and a node its old place. */
interface Memory {
  seed: number;
  arrangement?: Arrangement;
  former: Map<string, Point>;
  engine?: number;
}

const memories = recentValues<Memory>(30);
const memoryOf = (doc: Doc) => memories(pictureOf(doc), () => ({ seed: 1, former: new Map() }));

const placesIn = (arrangement?: Arrangement) => new Map(arrangement?.places.map(([key, x, y]) => [key, { x, y }]));
const hundredths = (length: number) => Math.round(length * 100) / 100 + 0;

let newest = 0;
/** The document as the picture on screen has it. */
let shown: Doc | undefined;

/** The places to start from. After a change of period alone, the nodes that stay keep theirs. */
function startOf(doc: Doc, keys: readonly string[]) {
  const [own, remembered] = [doc.arrangement, memoryOf(doc).arrangement].map(placesIn);
  if (doc.arrangement) return { places: own };
  const isOtherPeriod =
    shown && isEqual(subjectOf(shown), subjectOf(doc)) && !isEqual(pictureOf(shown), pictureOf(doc));
  const last = placesIn(isOtherPeriod ? shown!.arrangement : undefined);
  const agrees = keys.every((key) => !last.has(key) || isEqual(last.get(key), remembered.get(key)));
  return agrees ? { places: remembered } : { places: last, refills: true };
}

function keepArrangement(arrangement: Arrangement): void {
  const doc = useStore.getState().doc!;
  const isNew = !isEqual(arrangement, doc.arrangement);
  shown = isNew ? { ...doc, arrangement } : doc;
  memoryOf(doc).arrangement = shown.arrangement;
  if (isNew) amendDoc({ arrangement });
}

async function redraw(): Promise<void> {
  const { engine, doc } = useStore.getState();
  if (!engine || !doc) return;
  const turn = ++newest;
  useDrawing.setState({ isStale: true });
  const picture = await engine.ask("picture", doc.recipe);
  if (turn !== newest) return;

  const keys = picture.nodes.map(({ key }) => key);
  const memory = memoryOf(doc);
  const { places, refills } = startOf(doc, keys);
  const isSameGraph = refills === true || memory.engine === engine.id;
  const grow = share(keys, (key) => places.has(key)) > (isSameGraph ? 0 : NEARLY_THE_SAME);
  if (!grow || refills) memory.former.clear();
  const pins = new Map(doc.recipe.view.pinned.map(({ node, x, y }) => [node, { x, y }]));
  const fixed = keys.map((key) => pins.get(key) ?? (grow ? places.get(key) : undefined));
  const former = keys.map((key) => memory.former.get(key));
  const { room } = useDrawing.getState();
  const laidOut = await layoutWorker().call((api) =>
    api.layOut({ picture, room, fixed, former, grow, refills, seed: memory.seed }),
  );
  if (turn !== newest || !laidOut) return;

  const positions = laidOut.map(({ x, y }) => ({ x: hundredths(x), y: hundredths(y) }));
  keys.forEach((key, at) => pins.has(key) || memory.former.set(key, positions[at]));
  memory.engine = engine.id;
  const before = placesIn(shown?.arrangement);
  const hasGrown = keys.some((key, at) => !pins.has(key) && isEqual(before.get(key), positions[at]));
  // The camera may have moved while the picture was laid out.
  const { arrangement = hasGrown ? shown!.arrangement : undefined } = useStore.getState().doc!;
  const camera = grow ? arrangement?.camera : undefined;
  keepArrangement({ places: keys.map((key, at) => [key, positions[at].x, positions[at].y]), camera });
  const family = hasGrown ? useDrawing.getState().drawn!.family : {};
  useDrawing.setState({ drawn: { picture, positions, family }, isStale: false });
}

/** Notes where the camera has come to rest, unless the document has moved on to another picture. */
export function keepCamera(drawn: Drawn, camera: Camera | undefined): void {
  const { arrangement } = useStore.getState().doc!;
  if (drawn === useDrawing.getState().drawn && arrangement && arrangement === shown?.arrangement)
    keepArrangement({ ...arrangement, camera });
}

export const layOutAgain = () =>
  void changeDoc((doc) => {
    const { recipe } = doc;
    const unplaced = {
      ...recipe,
      view: { ...recipe.view, pinned: [] },
      style: { ...recipe.style, placeBy: undefined },
    };
    const memory = memoryOf({ ...doc, recipe: unplaced });
    Object.assign(memory, { seed: memory.seed + 1, arrangement: undefined });
    return { recipe: unplaced, arrangement: undefined };
  });

/** Keeps the picture in step with the document, until the returned function is called. */
export function followDocument(): () => void {
  const follow = () => void redraw().catch(showError);
  follow();
  return useStore.subscribe(({ doc, engine }, before) => {
    if (doc === before.doc) return;
    const [{ view, style }, had] = [doc!.recipe, before.doc!];
    const isRearranged = doc!.arrangement !== had.arrangement && doc!.arrangement !== shown?.arrangement;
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

/** The picture, once it has caught up with the document. */
export const settledDrawing = async (): Promise<Drawn> =>
  (await whenState(useDrawing, ({ isStale }) => !isStale)).drawn!;
