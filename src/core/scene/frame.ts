// From a scene's coordinates to those of a screen or a sheet.
import { clamp } from "../util/arrays";
import { boxAround, enclose, nodeBox, type Box } from "../model/boxes";
import type { Camera } from "../model/recipe";
import { nodesOf, styleAt, type Point, type Scene, type Size } from "../model/scene";
import { SHAPE_SCALE } from "../model/style";
import { labelledAt } from "./narrow";

/** A camera with the size of what it draws on. */
export type Frame = Camera & Size;

export const LOOP_SIZE = 26;
/** Zoomed out, labels shrink this far before any is left out. */
export const LEAST_LABEL_SCALE = 0.8;
const LEAST_RADIUS = 0.7;
const MOST_FITTED_ZOOM = { sparse: 1.25, crowded: 6 };
/** In a crowd, labels hang this far beyond the outermost nodes. */
const OVERHANG = 30;
/** A label that cannot change sides needs all of its room, even on a phone. */
const STRETCH = { free: { most: 1.6, rounds: 1 }, fixed: { most: 4, rounds: 4 } };

/** Whether the labels stand in columns at the picture's sides, as in the timeline and the flows. */
export const hasFixedLabels = ({ isCrowded, nodes }: Scene): boolean =>
  !isCrowded && nodes.styles.some(({ side }) => side === 1 || side === -1);

export const toScreen = ({ x, y, zoom, width, height }: Frame, point: Point): Point => ({
  x: (point.x - x) * zoom + width / 2,
  y: (point.y - y) * zoom + height / 2,
});

export const toScene = ({ x, y, zoom, width, height }: Frame, point: Point): Point => ({
  x: x + (point.x - width / 2) / zoom,
  y: y + (point.y - height / 2) / zoom,
});

export const boxOnScreen = (frame: Frame, { left, top, right, bottom }: Box): Box => {
  const [from, to] = [toScreen(frame, { x: left, y: top }), toScreen(frame, { x: right, y: bottom })];
  return { left: from.x, top: from.y, right: to.x, bottom: to.y };
};

export const placeOf = ({ nodes: { x, y } }: Scene, frame: Frame, node: number): Point =>
  toScreen(frame, { x: x[node], y: y[node] });

/** Nodes shrink with the picture, but grow more slowly than it does, so that zooming in makes room. */
export const nodeScaleAt = ({ isCrowded }: Pick<Scene, "isCrowded">, zoom: number): number =>
  zoom < 1 ? Math.max(zoom, isCrowded ? 0 : 0.3) : zoom ** 0.3;

/** Gives how far each node's shape reaches from its centre, in pixels. */
export function reachesAt(scene: Scene, zoom: number): (node: number) => number {
  const [{ nodes }, scale] = [scene, nodeScaleAt(scene, zoom)];
  return (node) => Math.max(LEAST_RADIUS, nodes.radius[node] * scale) * SHAPE_SCALE[styleAt(nodes, node).shape];
}

/** Tests whether a node is in the frame, or within some pixels of it. */
export function inSight({ nodes }: Scene, { x, y, zoom, width, height }: Frame, margin = 0): (node: number) => boolean {
  const [across, down] = [(width / 2 + margin) / zoom, (height / 2 + margin) / zoom];
  return (node) => Math.abs(nodes.x[node] - x) <= across && Math.abs(nodes.y[node] - y) <= down;
}

/** The box around all of a scene. `stretch` widens the labels. */
export function extentOf(scene: Scene, stretch = 1): Box {
  if (scene.isCrowded && scene.bounds) return scene.bounds;
  const nodes = nodesOf(scene);
  const { source, target } = scene.edges;
  const looped = Array.from(source).filter((node, edge) => node === target[edge]);
  return enclose([
    ...(scene.bounds ? [scene.bounds] : []),
    ...nodes.map((node) => nodeBox({ ...node, textWidth: stretch * node.textWidth })),
    ...nodes.flatMap(({ x, y, side, textWidth }) =>
      side && stretch > 1 ? boxAround(x + side * stretch * (textWidth + 6), y, 0) : [],
    ),
    ...looped.map((node) => boxAround(nodes[node].x, nodes[node].y, LOOP_SIZE + 8)),
  ]);
}

/** The pixels that are kept clear at each side of a screen. */
export interface Inset {
  top: number;
  bottom: number;
  side: number;
}

/** The camera that shows a part of a scene, or with no part all of it. */
export function fitted(given: Scene, screen: Size, inset: Inset, part?: Box): Camera {
  const scene = labelledAt(given, screen.width);
  const width = Math.max(100, screen.width - 2 * (inset.side + (scene.isCrowded ? OVERHANG : 0)));
  const height = Math.max(100, screen.height - inset.top - inset.bottom);
  const around = ({ left, top, right, bottom }: Box) => {
    const most = MOST_FITTED_ZOOM[scene.isCrowded ? "crowded" : "sparse"];
    const zoom = Math.min(width / (right - left), height / (bottom - top), most);
    return { zoom, x: (left + right) / 2, y: (top + bottom + (inset.bottom - inset.top) / zoom) / 2 };
  };
  if (part) return around(part);
  if (scene !== given) return around(scene.bounds!);
  // Labels stop shrinking before the picture does, and then reach further.
  const { most, rounds } = STRETCH[hasFixedLabels(scene) ? "fixed" : "free"];
  let camera = around(extentOf(scene));
  for (let round = 0; round < rounds; round++)
    camera = around(extentOf(scene, clamp(LEAST_LABEL_SCALE / (0.95 * camera.zoom), 1, most)));
  return camera;
}

/** A camera that was chosen on another screen, zoomed so that this one shows as much. */
export const onScreenOf = (screen: Size, { x, y, zoom, width, height }: Camera): Camera => ({
  x,
  y,
  zoom: width && height ? zoom * Math.min(screen.width / width, screen.height / height) : zoom,
});
