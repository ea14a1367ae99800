// Which labels show at each zoom. It is settled once, so that none flickers as the map is moved (Been and others, 2006).
import { IntList } from "../util/arrays";
import { MAP_LABEL, pixelRadius, type Atlas, type Level, type PlaceName } from "../model/atlas";
import { boxAround, BoxGrid } from "../model/boxes";
import type { Point } from "../model/picture";
import type { Task } from "../query/measures/measure";
import { textWidth } from "../text/measure";

/** These have their labels before any region does. */
const GIANTS = 8;
/** A label for about so many square pixels, until there is room for all. More would bury the map. */
const PIXELS_PER_LABEL = 7000;
const STEP = 1.4;
const SMALLEST_SCREEN = 200;
/** The smallest nodes can touch, and at this zoom even their labels stand one above the other. */
const CLOSEST = 110;
/** In pixels across the whole map: from where labels stay, where the names of parts come, and where those of regions go. */
const SPAN = { desk: 560, parts: 1700, regions: 5200 };

export interface WantedName extends Omit<PlaceName, "x" | "y"> {
  anchors: readonly Point[];
}

type Lettered = Pick<Atlas, "labels" | "xs" | "ys" | "radii" | "width" | "height">;

export function usualZooms({ width, height }: Lettered): number[] {
  const first = Math.min(SMALLEST_SCREEN / Math.max(width, height), CLOSEST);
  return Array.from(
    { length: 1 + Math.ceil(Math.log(CLOSEST / first) / Math.log(STEP)) },
    (_, at) => first * STEP ** at,
  );
}

/** What showed at one zoom comes first at the next, so that looking closer takes no label away. */
export function* letter(
  map: Lettered,
  wanted: readonly WantedName[],
  zooms: readonly number[],
  pixelsPerLabel = PIXELS_PER_LABEL,
): Task<Pick<Atlas, "names" | "levels">> {
  const { labels, xs, ys, radii, width, height } = map;
  const halfWidths = Float32Array.from(labels, (label) => textWidth(label, MAP_LABEL.size) / 2 + 3);
  const anchors = new Map<number, Point>();
  const levels: Level[] = [];
  for (const zoom of zooms) {
    const [taken, nodes, names, isShown] = [
      new BoxGrid(),
      new IntList(),
      [] as number[],
      new Uint8Array(labels.length),
    ];
    const take = (x: number, y: number, halfWidth: number, halfHeight: number) => {
      const box = boxAround(x, y, halfWidth, halfHeight);
      return taken.isFree(box) && (taken.add(box), true);
    };
    const tryNode = (node: number) => {
      const y = ys[node] * zoom + pixelRadius(radii[node], zoom) + MAP_LABEL.drop;
      if (!isShown[node] && take(xs[node] * zoom, y, halfWidths[node], 0.7 * MAP_LABEL.size))
        isShown[(nodes.push(node), node)] = 1;
    };
    const span = zoom * Math.max(width, height);
    const tryName = (name: number) => {
      const { text, size, isPart, anchors: choices } = wanted[name];
      if (names.includes(name) || (isPart ? span < SPAN.parts : span > SPAN.regions)) return;
      const halfWidth = textWidth(text, size, true) / 2 + 6;
      const found = (anchors.has(name) ? [anchors.get(name)!] : choices).find(({ x, y }) =>
        take(x * zoom, y * zoom, halfWidth, 0.75 * size),
      );
      if (found) anchors.set((names.push(name), name), found);
    };

    // What fitted a phone should not stand in the way of larger names on a desk.
    const before = span > STEP * SPAN.desk ? levels.at(-1) : undefined;
    before?.names.forEach(tryName);
    before?.nodes.forEach(tryNode);
    const room = (width * height * zoom ** 2) / pixelsPerLabel;
    for (let node = 0; node < Math.min(GIANTS, room / 3, labels.length); node++) tryNode(node);
    wanted.forEach((_, name) => tryName(name));
    for (let node = 0; node < Math.min(labels.length, zoom * STEP > CLOSEST / 3 ? Infinity : room); node++)
      tryNode(node);
    levels.push({ zoom, nodes: nodes.toArray().sort(), names });
    yield { stage: "Lettering the map", fraction: levels.length / zooms.length };
  }
  return {
    levels,
    names: wanted.map(({ anchors: [first], ...name }, at) => ({ ...name, ...(anchors.get(at) ?? first) })),
  };
}
