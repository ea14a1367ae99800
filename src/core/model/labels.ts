import { boxAround, BoxGrid, labelBox, reachOf, type Box } from "./boxes";
import { LABEL, labelSize, type Picture, type PictureEdge, type Point, type Positions } from "./picture";

export interface PlacedLabel extends Box {
  text: string;
  size: number;
  isBold: boolean;
  of: "node" | "edge";
  /** The position of its node or edge in the picture. */
  index: number;
}

/** The control point of an edge's quadratic curve. */
export const controlPoint = (from: Point, to: Point, bend: number): Point => ({
  x: (from.x + to.x) / 2 + (to.y - from.y) * bend,
  y: (from.y + to.y) / 2 - (to.x - from.x) * bend,
});

/** The point at some distance from one point toward another, and perhaps to one side. */
export function toward(from: Point, to: Point, distance: number, aside = 0): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [x, y] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return { x: from.x + x * distance - y * aside, y: from.y + y * distance + x * aside };
}

/** The point a fraction `t` of the way along a quadratic curve. */
export function pointOnCurve(from: Point, control: Point, to: Point, t: number): Point {
  const mix = (axis: "x" | "y") => (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * to[axis];
  return { x: mix("x"), y: mix("y") };
}

function pointAlong({ source, target, bend }: PictureEdge, positions: Positions, t: number): Point {
  const [from, to] = [positions[source], positions[target]];
  return pointOnCurve(from, controlPoint(from, to, bend), to, t);
}

const STOPS_ALONG_EDGE = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];

/** Places crowd together, so only this many of the best known in sight try for a label. */
const MOST_ON_GROUND = 130;

export interface LabelOptions {
  /** How much larger than natural the nodes are drawn. */
  nodeScale?: number;
  /** Nodes whose labels come before all others. */
  first?: readonly number[];
  isVisible?: (point: Point) => boolean;
}

/** The labels that fit without overlapping, most important first. The canvas and the figure both draw these. */
export function placeLabels(picture: Picture, positions: Positions, options: LabelOptions = {}): PlacedLabel[] {
  const { nodeScale = 1, first = [], isVisible = () => true } = options;
  const labels = new BoxGrid();
  const shapes = new BoxGrid();
  const placed: PlacedLabel[] = [];
  const visible = [...new Set([...first, ...picture.nodes.keys()])].filter((index) => isVisible(positions[index]));
  for (const index of visible)
    shapes.add(boxAround(positions[index].x, positions[index].y, reachOf(picture.nodes[index]) * nodeScale));

  for (const index of picture.ground ? visible.slice(0, MOST_ON_GROUND) : visible) {
    const node = picture.nodes[index];
    const box = labelBox(node, positions[index], nodeScale);
    if (!labels.isFree(box) || (node.isUnlabelled && !first.includes(index))) continue;
    labels.add(picture.ground ? boxAround(positions[index].x, box.top + 4, node.textWidth / 2 + 8, 14) : box);
    placed.push({ ...box, text: node.text, size: labelSize(node), isBold: node.major, of: "node", index });
  }
  picture.edges.forEach((edge, index) => {
    if (!edge.label || edge.source === edge.target) return;
    const { text, width } = edge.label;
    const box = STOPS_ALONG_EDGE.map((t) => pointAlong(edge, positions, t))
      .filter(isVisible)
      .map(({ x, y }) => boxAround(x, y, width / 2 + 2, (LABEL.edgeSize * LABEL.lineHeight) / 2))
      .find((each) => labels.isFree(each) && shapes.isFree(each));
    if (!box) return;
    labels.add(box);
    placed.push({ ...box, text, size: LABEL.edgeSize, isBold: false, of: "edge", index });
  });
  return placed;
}

/** The middle of a label's baseline. */
export const anchorOf = ({ left, right, top, size }: PlacedLabel): Point => ({
  x: (left + right) / 2,
  y: top + 0.95 * size,
});
