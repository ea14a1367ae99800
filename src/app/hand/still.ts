// Keeps the picture still while the user writes, and finds room in it for what they add.
import type { Arrangement, Recipe } from "../../core/model/recipe";
import { keysIn, type Point, type Scene } from "../../core/model/scene";
import { layoutOf } from "../../core/model/layouts";
import { toScreen, type Frame } from "../../core/scene/frame";
import { DEFAULT_MAX_NODES } from "../../core/model/view-spec";
import { best, unique } from "../../core/util/arrays";
import { LIMITS } from "../../core/util/limits";
import type { Viewer } from "../../viewer/viewer";
import type { Doc } from "../state/document";
import { useWriting } from "../state/writing";

/** In pixels on the screen: the length of a new edge, and the room that a node and its label need. */
const [REACH, ROOM, MARGIN] = [140, 105, 70];
const DIRECTIONS = 24;
const RINGS = [0, 1, 1.5, 2, 2.5, 3];

let watched: Viewer | undefined;

/** Where the camera stood when it was held for the user's writing. A camera that they chose themselves is not noted. */
let heldAt: Frame | undefined;

// When the pen is put down, the picture is fitted again, unless the user has moved the camera since it was held.
useWriting.subscribe((now, before) => {
  if (!watched || !heldAt || now.penIn !== undefined || before.penIn === undefined) return;
  const { x, y, zoom } = watched.frame;
  if (Math.hypot(x - heldAt.x, y - heldAt.y, zoom - heldAt.zoom) < 0.01) watched.fit();
  heldAt = undefined;
});

export const watchViewer = (viewer: Viewer | undefined) => void (watched = viewer);

/** The nearest place in sight that has room, or else the one that has most. */
function freePlace(taken: readonly Point[], near: Point, frame: Frame): Point {
  const places = RINGS.flatMap((ring) =>
    Array.from({ length: DIRECTIONS }, (_, turn) => {
      // Steps of seven go all round, and part the first few neighbours widely.
      const [angle, reach] = [(2 * Math.PI * 7 * turn) / DIRECTIONS + 0.3, (ring * REACH) / frame.zoom];
      return { x: near.x + reach * Math.cos(angle), y: near.y + reach * Math.sin(angle) };
    }),
  );
  const inSight = places.filter((place) => {
    const { x, y } = toScreen(frame, place);
    return x > MARGIN && x < frame.width - MARGIN && y > MARGIN && y < frame.height - MARGIN;
  });
  const roomAt = ({ x, y }: Point) =>
    taken.reduce((least, other) => Math.min(least, frame.zoom * Math.hypot(other.x - x, other.y - y)), ROOM);
  return best(inSight.length > 0 ? inSight : places, roomAt)!;
}

/** The arrangement with its camera held, and a place for each of these nodes. The last new one goes `at` a given place. */
export function heldStill({ arrangement, recipe }: Doc, keys: readonly string[] = [], at?: Point): Partial<Doc> {
  const frame = watched?.frame;
  if (!arrangement || !frame?.width || layoutOf(recipe) !== "close-up") return {};
  const places = new Map(arrangement.places.map(([key, x, y]) => [key, { x, y }]));
  const unplaced = keys.filter((key) => !places.has(key));
  if (at && unplaced.length > 0) places.set(unplaced.pop()!, at);
  for (const key of unplaced) {
    const near = keys.map((other) => places.get(other)).find(Boolean) ?? frame;
    places.set(key, freePlace([...places.values()], near, frame));
  }
  if (!arrangement.camera) heldAt = frame;
  const rounded = (length: number) => Math.round(100 * length) / 100 + 0;
  const held: Arrangement = {
    places: Array.from(places, ([key, { x, y }]) => [key, rounded(x), rounded(y)]),
    camera: arrangement.camera ?? frame,
  };
  return { arrangement: held };
}

/** A picture has room for only so many nodes. This makes room in it for these too. */
export function drawingAlso(recipe: Recipe, keys: readonly string[], scene: Scene | undefined): Recipe {
  if (!scene || scene.layout === "map") return recipe;
  const { view } = recipe;
  const drawn = unique(keysIn(scene));
  const undrawn = unique(keys).filter((key) => !drawn.includes(key));
  const wanted = Math.min(drawn.length + undrawn.length, LIMITS.pictureNodes);
  const isPartial = drawn.length < scene.counts.view;
  const isFull = undrawn.length > 0 && wanted > (view.maxNodes ?? scene.usualMaxNodes ?? DEFAULT_MAX_NODES);
  const expanded = [...view.expanded, ...undrawn.map((node) => ({ node, count: 0 }))];
  const room = isPartial ? scene.layout === "close-up" && { expanded } : isFull && { maxNodes: wanted };
  return { ...recipe, view: { ...view, ...room, hidden: view.hidden.filter((key) => !keys.includes(key)) } };
}
