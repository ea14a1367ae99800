// Where edges run on a screen, and which of them are drawn there.
import { indicesWhere } from "../util/arrays";
import { styleAt, type Point, type Scene } from "../model/scene";
import { inSight, LOOP_SIZE, placeOf, toScreen, type Frame } from "./frame";

const CURVE_STEPS = 12;
const MARGIN = 120;

/** The control point of an edge's quadratic curve. */
export const controlPoint = (from: Point, to: Point, bend = 0): Point => ({
  x: (from.x + to.x) / 2 + (to.y - from.y) * bend,
  y: (from.y + to.y) / 2 - (to.x - from.x) * bend,
});

/** The point at some distance from one point toward another, and perhaps to one side. */
export function toward(from: Point, to: Point, distance: number, aside = 0): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [x, y] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return { x: from.x + x * distance - y * aside, y: from.y + y * distance + x * aside };
}

/** The point a share `t` of the way along a quadratic curve. */
export function pointOnCurve(from: Point, control: Point, to: Point, t: number): Point {
  const mix = (axis: "x" | "y") => (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * to[axis];
  return { x: mix("x"), y: mix("y") };
}

export function curveOf(scene: Scene, frame: Frame, edge: number): [from: Point, control: Point, to: Point] {
  const [from, to] = [scene.edges.source[edge], scene.edges.target[edge]].map((node) => placeOf(scene, frame, node));
  return [from, controlPoint(from, to, styleAt(scene.edges, edge).bend), to];
}

export const pointsOf = (frame: Frame, line: readonly number[]): Point[] =>
  Array.from({ length: line.length / 2 }, (_, at) => toScreen(frame, { x: line[2 * at], y: line[2 * at + 1] }));

/** An edge as runs of straight pieces, near enough for picking. */
export function courseOf(scene: Scene, frame: Frame, edge: number): Point[][] {
  const { route, source, target } = scene.edges;
  if (route?.[edge]) return route[edge].map((line) => pointsOf(frame, line));
  const [from, control, to] = curveOf(scene, frame, edge);
  if (source[edge] === target[edge]) return [[from, { x: from.x, y: from.y - LOOP_SIZE }]];
  const steps = styleAt(scene.edges, edge).bend ? CURVE_STEPS : 1;
  return [Array.from({ length: steps + 1 }, (_, at) => pointOnCurve(from, control, to, at / steps))];
}

/** A scene with too many edges to draw from afar draws those whose ends are both in sight. */
export function drawnEdges(scene: Scene, frame: Frame): Uint32Array {
  const { edges, edgesFrom = 0 } = scene;
  const isNear = inSight(scene, frame, MARGIN);
  const isAfar = frame.zoom < edgesFrom;
  return indicesWhere(
    isAfar && !edges.styles.some(({ isAlwaysDrawn }) => isAlwaysDrawn) ? 0 : edges.source.length,
    (edge) =>
      edgesFrom === 0 ||
      styleAt(edges, edge).isAlwaysDrawn ||
      (!isAfar && isNear(edges.source[edge]) && isNear(edges.target[edge])),
  );
}
