// Places the nodes of a close-up, starting from where the document or an earlier picture had them.
import { share } from "../../core/util/arrays";
import { lazy, recentValues } from "../../core/util/memo";
import { isEqual } from "../../core/util/objects";
import type { Arrangement } from "../../core/model/recipe";
import { modelOf } from "../../core/model/snapshots";
import type { Point, Scene, Size } from "../../core/model/scene";
import type { LayoutApi } from "../../worker/layout.worker";
import { pictureOf, subjectOf, type Doc } from "../state/document";
import { changeDoc } from "../state/history";
import { connect } from "../state/workers";

/** After a change to the model that keeps this share of the nodes, such as one more stop word, the picture stays. */
const NEARLY_THE_SAME = 0.85;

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
export const memoryOf = (doc: Doc) => memories(pictureOf(doc), () => ({ seed: 1, former: new Map() }));

const placesIn = (arrangement?: Arrangement) => new Map(arrangement?.places.map(([key, x, y]) => [key, { x, y }]));
const hundredths = (length: number) => Math.round(length * 100) / 100 + 0;

/** The places to start from. After a change of period alone, the nodes that stay keep theirs. */
function startOf(doc: Doc, shown: Doc | undefined, keys: readonly string[]) {
  const [own, remembered] = [doc.arrangement, memoryOf(doc).arrangement].map(placesIn);
  if (doc.arrangement) return { places: own };
  const isOtherPeriod =
    shown && isEqual(subjectOf(shown), subjectOf(doc)) && !isEqual(pictureOf(shown), pictureOf(doc));
  const last = placesIn(isOtherPeriod ? shown.arrangement : undefined);
  const agrees = keys.every((key) => !last.has(key) || isEqual(last.get(key), remembered.get(key)));
  return agrees ? { places: remembered } : { places: last, refills: true };
}

/** Where one node has gone and one has come, as when a name is mended in its cell, the new one takes the old one's place. */
function passOnPlace(places: Map<string, Point>, keys: readonly string[]): void {
  const drawn = new Set(keys);
  const [gone, come] = [[...places].filter(([key]) => !drawn.has(key)), keys.filter((key) => !places.has(key))];
  if (gone.length === 1 && come.length === 1) places.set(come[0], gone[0][1]);
}

/** `shown` is the document of the picture on screen. It gives nothing if a newer picture has been asked for. */
export async function placesFor(scene: Scene, doc: Doc, shown: Doc | undefined, engine: number, room: Size) {
  const keys = scene.nodes.key;
  const memory = memoryOf(doc);
  const { places, refills } = startOf(doc, shown, keys);
  // Whatever the user writes or corrects by hand, the nodes that have places keep them.
  const isOnlyCorrected =
    doc.arrangement && shown?.files === doc.files && isEqual(modelOf(shown.recipe), modelOf(doc.recipe));
  if (isOnlyCorrected && shown.recipe.corrections !== doc.recipe.corrections) passOnPlace(places, keys);
  const isSameGraph = refills === true || memory.engine === engine || isOnlyCorrected;
  const grow = share(keys, (key) => places.has(key)) > (isSameGraph ? 0 : NEARLY_THE_SAME);
  if (!grow || refills) memory.former.clear();
  const pins = new Map(doc.recipe.view.pinned.map(({ node, x, y }) => [node, { x, y }]));
  const fixed = keys.map((key) => pins.get(key) ?? (grow ? places.get(key) : undefined));
  const former = keys.map((key) => memory.former.get(key));
  const request = { scene, room, fixed, former, grow, refills, seed: memory.seed };
  const laidOut = await layoutWorker().call((api) => api.layOut(request));
  if (!laidOut) return undefined;

  const positions = laidOut.map(({ x, y }) => ({ x: hundredths(x), y: hundredths(y) }));
  keys.forEach((key, at) => pins.has(key) || memory.former.set(key, positions[at]));
  memory.engine = engine;
  const before = placesIn(shown?.arrangement);
  const hasGrown = keys.some((key, at) => !pins.has(key) && isEqual(before.get(key), positions[at]));
  return { positions, isFresh: !grow, hasGrown };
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
