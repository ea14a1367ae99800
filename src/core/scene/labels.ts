import { clamp } from "../util/arrays";
import { shorten } from "../util/wording";
import { boxAround, BoxGrid, overlap, type Box } from "../model/boxes";
import { styleAt, type Point, type Scene } from "../model/scene";
import { LABEL, labelSize } from "../model/style";
import { curveOf, pointOnCurve } from "./edges";
import { inSight, LEAST_LABEL_SCALE, placeOf, reachesAt, toScreen, type Frame } from "./frame";

/** What is under the pointer, or what a label names, as an index in the scene. */
export interface Picked {
  node?: number;
  edge?: number;
  region?: number;
}

export interface PlacedLabel extends Box, Picked {
  text: string;
  size: number;
  isBold?: boolean;
  colour?: string;
}

export interface LabelOptions {
  /** Nodes whose labels come before all others. */
  first?: Iterable<number>;
  /** Nodes that had labels a moment ago, and keep them where they still fit. */
  kept?: Iterable<number>;
  /** On paper nobody can zoom in, so a crowd has more labels, and its names are enlarged by this factor. */
  printScale?: number;
  /** No label may cross the edge of the frame. */
  isCropped?: boolean;
}

/** Labels this far out of sight are placed too, so that those in sight do not change as the picture is dragged. */
const MARGIN = 150;
const STOPS_ALONG_EDGE = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];
/** In a crowd, a node tries for a label for every so many square pixels, until the zoom leaves room for all. */
const CROWD = { area: 7000, areaInPrint: 3500, allFrom: 3.7, gap: 2 };
/** So many nodes have their labels before any region does. */
const GIANTS = 8;

function quotaOf({ isCrowded, bounds }: Scene, zoom: number, isPrinted: boolean): number {
  if (!isCrowded || !bounds || zoom > CROWD.allFrom) return Infinity;
  const area = (bounds.right - bounds.left) * (bounds.bottom - bounds.top) * zoom ** 2;
  return area / (isPrinted ? CROWD.areaInPrint : CROWD.area);
}

/** The labels that fit without overlapping, the most important first. */
export function placeLabels(scene: Scene, frame: Frame, options: LabelOptions = {}): PlacedLabel[] {
  const { nodes, edges, isCrowded } = scene;
  const { first = [], kept = [], printScale, isCropped } = options;
  const { zoom, width, height } = frame;
  const [isNear, reachOf] = [inSight(scene, frame, MARGIN), reachesAt(scene, zoom)];
  const surroundings = boxAround(width / 2, height / 2, width / 2 + MARGIN, height / 2 + MARGIN);
  const [scale, gap] = isCrowded ? [1, CROWD.gap] : [clamp(zoom, LEAST_LABEL_SCALE, 1), 0];
  const [taken, placed, tried] = [new BoxGrid(), [] as PlacedLabel[], new Set<number>()];

  function take({ x, y }: Point, textWidth: number, label: Omit<PlacedLabel, keyof Box>, avoided?: BoxGrid): boolean {
    const [across, down] = [textWidth / 2, (label.size * LABEL.lineHeight) / 2];
    const [box, padded] = [boxAround(x, y, across, down), boxAround(x, y, across + 2 * gap, down + gap / 2)];
    const isInFrame = isCropped
      ? box.left >= 0 && box.top >= 0 && box.right <= width && box.bottom <= height
      : overlap(box, surroundings);
    if (!isInFrame || !taken.isFree(padded) || avoided?.isFree(box) === false) return false;
    taken.add(padded);
    placed.push({ ...box, ...label });
    return true;
  }

  function tryNode(node: number): void {
    if (!isNear(node) || tried.has(node)) return;
    tried.add(node);
    const [{ x, y }, style] = [placeOf(scene, frame, node), styleAt(nodes, node)];
    const size = scale * labelSize(style);
    const middle = { x, y: y + reachOf(node) + scale * LABEL.gap + (size * LABEL.lineHeight) / 2 };
    const text = shorten(nodes.label[node], scene.longestLabel);
    take(middle, scale * nodes.textWidth[node], { text, size, isBold: style.isMajor, node });
  }

  function tryLeading(count: number): void {
    for (let node = 0, left = count; node < nodes.key.length && left > 0; node++) {
      const { isDimmed, isUnlabelled } = styleAt(nodes, node);
      if (isDimmed || isUnlabelled) continue;
      left--;
      tryNode(node);
    }
  }

  const quota = quotaOf(scene, zoom, printScale !== undefined);
  for (const node of first) tryNode(node);
  tryLeading(Math.min(GIANTS, quota / 3));
  for (const { anchors, leastZoom = 0, mostZoom = Infinity, width, size, ...text } of scene.texts) {
    const enlarged = printScale ?? 1;
    if (zoom >= leastZoom && zoom <= mostZoom)
      anchors.some((anchor) => take(toScreen(frame, anchor), enlarged * width, { ...text, size: enlarged * size }));
  }
  for (const node of kept) tryNode(node);
  tryLeading(quota);

  if (!edges.label) return placed;
  const symbols = new BoxGrid();
  for (const node of tried) {
    const { x, y } = placeOf(scene, frame, node);
    symbols.add(boxAround(x, y, reachOf(node)));
  }
  edges.label.forEach((label, edge) => {
    if (!label || edges.source[edge] === edges.target[edge]) return;
    const [curve, own] = [curveOf(scene, frame, edge), { text: label.text, size: scale * LABEL.edgeSize, edge }];
    STOPS_ALONG_EDGE.some((t) => take(pointOnCurve(...curve, t), scale * (label.width + 4), own, symbols));
  });
  return placed;
}
