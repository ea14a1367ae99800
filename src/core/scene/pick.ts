import { best, clamp, indices } from "../util/arrays";
import { memoised } from "../util/memo";
import { boxAround, overlap } from "../model/boxes";
import { edgeAt, styleAt, type Path, type Point, type Scene } from "../model/scene";
import type { Selection } from "../model/selection";
import { courseOf, drawnEdges, pointsOf } from "./edges";
import { inSight, placeOf, reachesAt, toScene, type Frame } from "./frame";
import type { Picked, PlacedLabel } from "./labels";
import { dotsOf } from "./paths";

/** In pixels, how near the pointer must be. */
const TOLERANCE = 4;
/** No shape reaches this many times as far as another of the same radius. */
const SHAPE_ALLOWANCE = 2;

const largestOf = memoised((radii: ArrayLike<number>) => best(indices(radii.length), (node) => radii[node]));

/** Whether a ray from the point crosses the outline an odd number of times. */
export const isInside = ({ x, y }: Point, outline: readonly Point[]): boolean =>
  outline.reduce((inside, a, at) => {
    const b = outline.at(at - 1)!;
    return inside !== (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y));
  }, false);

function distanceToPiece({ x, y }: Point, a: Point, b: Point): number {
  const [across, down] = [b.x - a.x, b.y - a.y];
  const t = clamp(((x - a.x) * across + (y - a.y) * down) / (across ** 2 + down ** 2 || 1), 0, 1);
  return Math.hypot(a.x + t * across - x, a.y + t * down - y);
}

/** Of the paths that stand for a node or an edge, the topmost at a point, or else the nearest. */
function pickPath(scene: Scene, frame: Frame, paths: readonly Path[], point: Point): Picked | undefined {
  const found = best(
    paths.filter(({ node, edge }) => (node ?? edge) !== undefined).reverse(),
    ({ lines, dots = [], fill }) => {
      let least = Infinity;
      for (const { x, y, radius } of dotsOf(scene, frame, dots))
        least = Math.min(least, Math.hypot(x - point.x, y - point.y) - radius);
      for (const line of lines.map((each) => pointsOf(frame, each))) {
        if (fill && isInside(point, line)) return 0;
        for (let at = 1; at < line.length; at++)
          least = Math.min(least, distanceToPiece(point, line[at - 1], line[at]));
      }
      return least < TOLERANCE ? -least : -Infinity;
    },
  );
  return found && { node: found.node, edge: found.edge };
}

/** The node or the label at a point of the screen. It is quick enough for every move of the pointer. */
export function pickSymbol(scene: Scene, frame: Frame, labels: readonly PlacedLabel[], point: Point): Picked {
  const reachOf = reachesAt(scene, frame.zoom);
  const largest = largestOf(scene.nodes.radius);
  const margin = TOLERANCE + (largest === undefined ? 0 : SHAPE_ALLOWANCE * reachOf(largest));
  const isNear = inSight(scene, { ...toScene(frame, point), zoom: frame.zoom, width: 0, height: 0 }, margin);
  let [node, least] = [undefined as number | undefined, TOLERANCE];
  for (let at = 0; at < scene.nodes.key.length; at++) {
    if (!isNear(at) || styleAt(scene.nodes, at).isDimmed) continue;
    const { x, y } = placeOf(scene, frame, at);
    const gap = Math.sqrt((x - point.x) ** 2 + (y - point.y) ** 2) - reachOf(at);
    if (gap < least) [node, least] = [at, gap];
  }
  if (node !== undefined && frame.zoom < (scene.pickedFrom?.[node] ?? 0)) node = undefined;
  // A label lies over the small dots of a crowd, and is as good a target as what it names.
  const isOnNode = node !== undefined && least <= 0 && reachOf(node) >= 3;
  const label = isOnNode ? undefined : labels.find((box) => overlap(box, boxAround(point.x, point.y, 0.5)));
  const marks = label || node !== undefined ? [] : scene.paths.filter(({ layer }) => layer === "nodes");
  node ??= pickPath(scene, frame, marks, point)?.node;
  return label ? { node: label.node, edge: label.edge, region: label.region } : { node };
}

/** The same, or else the nearest edge, or else the region. */
export function pick(scene: Scene, frame: Frame, labels: readonly PlacedLabel[], point: Point): Picked {
  const found = pickSymbol(scene, frame, labels, point);
  if ((found.node ?? found.edge ?? found.region) !== undefined) return found;
  const edge = best(drawnEdges(scene, frame), (each) => {
    const { width, isFaint } = styleAt(scene.edges, each);
    let least = Infinity;
    for (const line of courseOf(scene, frame, each))
      for (let at = 1; at < line.length; at++) least = Math.min(least, distanceToPiece(point, line[at - 1], line[at]));
    return least < TOLERANCE + width / 2 ? -least - (isFaint ? TOLERANCE : 0) : -Infinity;
  });
  if (edge !== undefined) return { edge };
  const owner = pickPath(scene, frame, scene.paths, point);
  if (owner) return owner;
  const holds = (lines: number[][]) => lines.filter((line) => isInside(point, pointsOf(frame, line))).length % 2 === 1;
  return { region: scene.paths.find(({ region, lines }) => region !== undefined && holds(lines))?.region };
}

export function selectionOf(scene: Scene, { node, edge, region }: Picked): Selection | undefined {
  const { key } = scene.nodes;
  if (node !== undefined) return { kind: "node", key: key[node] };
  if (region !== undefined) return { kind: "region", number: scene.regions[region].number };
  if (edge === undefined) return undefined;
  const { source, target, relation } = edgeAt(scene, edge);
  const ends = { source: key[source], target: key[target] };
  return scene.isLinks ? { kind: "link", ...ends } : { kind: "edge", ...ends, relation };
}
