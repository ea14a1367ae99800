// Draws a scene with any pen: a canvas on the screen, or SVG for a figure.
import { groupBy, indicesWhere } from "../util/arrays";
import { boxAround, type Box } from "../model/boxes";
import { styleAt, type EdgeStyle, type Path, type Point, type Scene } from "../model/scene";
import { blend, LABEL, POLYGONS, type Theme } from "../model/style";
import { curveOf, drawnEdges, pointsOf, toward } from "./edges";
import type { Emphasis } from "./emphasis";
import { inSight, LOOP_SIZE, nodeScaleAt, placeOf, reachesAt, type Frame } from "./frame";
import type { PlacedLabel } from "./labels";
import { cornersOf, leaderOf, NOTE_CARD } from "./notes";
import { arrowOnRoute } from "./route-arrows";
import { dotsOf, litPaths } from "./paths";

export interface Paint {
  fill?: string;
  stroke?: string;
  width?: number;
  opacity?: number;
  isDashed?: boolean;
  /** Where its outlines overlap, they leave a hole. */
  hasHoles?: boolean;
}

export interface Tracer {
  /** From the first point through the others. */
  line(points: readonly Point[], isClosed?: boolean): void;
  /** A Bézier curve, with one or two control points between its ends. */
  curve(points: readonly Point[]): void;
  circle(centre: Point, radius: number): void;
}

export interface Pen {
  /** Names the group of what follows. */
  layer(name: string): void;
  shapes<Item>(paint: Paint, items: Iterable<Item>, trace: (path: Tracer, item: Item) => void): void;
  text(label: PlacedLabel, paint: { fill: string; halo: string; opacity?: number }): void;
  image(href: string, box: Box): void;
}

/** All that it takes to draw. */
export interface Drawing {
  pen: Pen;
  scene: Scene;
  frame: Frame;
  theme: Theme;
}

const DIMMED = 0.14;
const MARGIN = 40;
export const LEAST_EDGE_WIDTH = 0.8;

function drawPath({ pen, scene, frame, theme }: Drawing, { lines, dots, fill, stroke, width, opacity }: Path): void {
  const [filling, outline] = [fill, stroke].map((colour) => colour && (theme[colour as keyof Theme] ?? colour));
  pen.shapes({ fill: filling, stroke: outline, width, opacity, hasHoles: true }, [lines], (path) => {
    for (const line of lines) path.line(pointsOf(frame, line), fill !== undefined);
  });
  if (dots)
    pen.shapes({ fill: filling, stroke: outline, width, opacity }, dotsOf(scene, frame, dots), (path, dot) =>
      path.circle(dot, dot.radius),
    );
}

function drawEdges(drawing: Drawing, edges: Iterable<number>, restyle?: (style: EdgeStyle) => EdgeStyle): void {
  const { pen, scene, frame, theme } = drawing;
  const { source, target, route, style, styles } = scene.edges;
  const [reachOf, scale] = [reachesAt(scene, frame.zoom), nodeScaleAt(scene, frame.zoom)];
  for (const [index, own] of groupBy(edges, (edge) => style[edge])) {
    const {
      tint,
      colour = tint ?? scene.edgeColour ?? theme.edge,
      opacity,
      inferred,
      directed,
      isFaint,
      bend,
      ...rest
    } = restyle?.(styles[index]) ?? styles[index];
    const width = scene.isCrowded ? rest.width : Math.max(LEAST_EDGE_WIDTH, rest.width * scale);
    const headLength = 5 + 2 * width;
    const hasHead = (edge: number) => directed && !isFaint && source[edge] !== target[edge] && !route?.[edge];
    const tipOf = (edge: number, control: Point, to: Point) => toward(to, control, reachOf(target[edge]) + 1.5);
    pen.shapes({ stroke: colour, width, opacity, isDashed: inferred }, own, (path, edge) => {
      if (route?.[edge]) return route[edge].forEach((line) => path.line(pointsOf(frame, line)));
      const [from, control, to] = curveOf(scene, frame, edge);
      if (source[edge] === target[edge]) {
        const size = LOOP_SIZE * scale + reachOf(source[edge]);
        return path.curve([from, ...[-size, size].map((aside) => ({ x: from.x + aside, y: from.y - size })), from]);
      }
      const end = hasHead(edge) ? toward(tipOf(edge, control, to), control, headLength) : to;
      return bend ? path.curve([from, control, end]) : path.line([from, end]);
    });
    pen.shapes({ fill: colour, opacity: Math.min(1, 2.5 * opacity) }, own.filter(hasHead), (path, edge) => {
      const [, control, to] = curveOf(scene, frame, edge);
      const tip = tipOf(edge, control, to);
      path.line([tip, ...[1, -1].map((side) => toward(tip, control, headLength, (side * headLength) / 2.4))], true);
    });
    if (scene.hasArrowsOnRoutes && directed && !isFaint) {
      const arrows = own.map((edge) => arrowOnRoute(scene, frame, edge, width)).filter((each) => each !== undefined);
      pen.shapes({ fill: colour, opacity: Math.min(1, 2 * opacity) }, arrows, (path, arrow) => path.line(arrow, true));
    }
  }
}

function drawNodes({ pen, scene, frame, theme }: Drawing, nodes: Iterable<number>, leastReach = 0): void {
  const { style, styles } = scene.nodes;
  const reachOf = reachesAt(scene, frame.zoom);
  // The most important nodes come first, and are drawn last. Dimmed ones lie beneath all others.
  const groups = [...groupBy(nodes, (node) => style[node])]
    .reverse()
    .sort(([a], [b]) => Number(!styles[a].isDimmed) - Number(!styles[b].isDimmed));
  for (const [index, own] of groups) {
    const { colour, shape, isDimmed, isOutlined } = styles[index];
    const stroke = isOutlined ? theme.muted : scene.isCrowded ? undefined : theme.background;
    const opacity = isDimmed ? DIMMED : scene.isCrowded ? 0.87 : undefined;
    pen.shapes({ fill: colour, stroke, opacity }, own.reverse(), (path, node) => {
      if (scene.nodes.radius[node] === 0) return;
      const [place, reach] = [placeOf(scene, frame, node), Math.max(leastReach, reachOf(node))];
      if (shape === "circle") return path.circle(place, reach);
      const corners = POLYGONS[shape].map(([x, y]) => ({ x: place.x + reach * x, y: place.y + reach * y }));
      path.line(corners, true);
    });
  }
}

/** Each image lies whole on a card, which covers its node's symbol and has a border of its colour. */
export function drawImages({ pen, scene, frame, theme }: Drawing, only?: ReadonlySet<number>): void {
  const [reachOf, isNear] = [reachesAt(scene, frame.zoom), inSight(scene, frame, 2 * MARGIN)];
  for (const { node, href, aspect } of scene.images.toReversed()) {
    if (!isNear(node) || only?.has(node) === false) continue;
    const [{ x, y }, reach] = [placeOf(scene, frame, node), reachOf(node)];
    const { colour, isOutlined } = styleAt(scene.nodes, node);
    const corners = POLYGONS.square.map(([across, down]) => ({ x: x + reach * across, y: y + reach * down }));
    const paint = { fill: theme.background, stroke: isOutlined ? theme.muted : colour, width: 1.5 };
    pen.shapes(paint, [corners], (path) => path.line(corners, true));
    const inner = Math.max(reach / 2, reach - 1.5);
    pen.image(href, boxAround(x, y, inner * Math.min(1, aspect), inner / Math.max(1, aspect)));
  }
}

/** Every layer but the text. Returns how many nodes and edges that took. */
export function drawMarks(drawing: Drawing): number {
  const { pen, scene, frame } = drawing;
  for (const path of scene.paths.filter(({ layer }) => layer !== "nodes")) {
    pen.layer(path.layer);
    drawPath(drawing, path);
  }
  const edges = drawnEdges(scene, frame);
  for (const [layer, isFaint] of [
    ["weaker-edges", true],
    ["edges", false],
  ] as const) {
    pen.layer(layer);
    drawEdges(
      drawing,
      edges.filter((edge) => !styleAt(scene.edges, edge).isFaint !== isFaint),
    );
  }
  const nodes = indicesWhere(scene.nodes.key.length, inSight(scene, frame, MARGIN));
  pen.layer("nodes");
  for (const path of scene.paths) if (path.layer === "nodes") drawPath(drawing, path);
  drawNodes(drawing, nodes);
  pen.layer("images");
  drawImages(drawing);
  return nodes.length + edges.length;
}

/** Sigma draws no outlines, so the nodes that need one are drawn again over it. */
export function drawOutlined(drawing: Drawing): void {
  const { nodes } = drawing.scene;
  drawNodes(
    drawing,
    indicesWhere(nodes.key.length, (node) => styleAt(nodes, node).isOutlined),
  );
}

/** It is drawn over the marks, so that a hover need not draw those again. */
export function drawEmphasis(drawing: Drawing, { ringed, centre, nodes, edges, region, fades }: Emphasis): void {
  const { pen, scene, frame, theme } = drawing;
  const { width, height } = frame;
  const screen = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ].map(([x, y]) => ({ x, y }));
  if (fades) pen.shapes({ fill: theme.background, opacity: 1 - DIMMED }, [screen], (path) => path.line(screen, true));
  for (const path of scene.paths.filter((each) => region !== undefined && each.region === region)) {
    drawPath(drawing, path);
    drawPath(drawing, { ...path, fill: undefined, stroke: path.fill, width: 1.5, opacity: 1 });
  }

  const leader = nodes.size > 0 ? styleAt(scene.nodes, centre ?? ringed[0]) : undefined;
  const colour = !leader || leader.isOutlined || scene.isCrowded ? theme.ink : leader.colour;
  const opacity = edges.size === 1 ? 1 : scene.isCrowded ? 0.45 : 0.6;
  drawEdges(drawing, edges, (style) => ({ ...style, colour: style.colour ?? colour, opacity }));
  for (const path of litPaths(scene, { ringed, centre, nodes, edges, fades })) drawPath(drawing, path);
  const isNear = inSight(scene, frame, MARGIN);
  drawNodes(drawing, [...nodes].filter(isNear), 2.2);
  drawImages(drawing, nodes);

  const reachOf = reachesAt(scene, frame.zoom);
  const rings = [...ringed, ...(scene.isCrowded && centre !== undefined ? [centre] : [])].filter(isNear);
  pen.shapes({ stroke: theme.ink, width: 1.5 }, rings, (path, node) => {
    if (scene.nodes.radius[node] === 0) return;
    if (scene.images.some((image) => image.node === node)) {
      const { x, y } = placeOf(scene, frame, node);
      return path.line(cornersOf(boxAround(x, y, reachOf(node) + 2)), true);
    }
    const corner = styleAt(scene.nodes, node).shape === "square" ? 1.35 : 1;
    path.circle(placeOf(scene, frame, node), Math.max(2.2, corner * reachOf(node)) + 2.5);
  });
}

function drawNotes(pen: Pen, theme: Theme, notes: readonly PlacedLabel[]): void {
  pen.layer("notes");
  pen.shapes({ stroke: theme.ink, width: 1 }, notes, (path, note) => path.line(leaderOf(note.pin!, note)));
  pen.shapes({ fill: theme.background, stroke: theme.ink, width: 0.7 }, notes, (path, note) =>
    path.line(cornersOf(note), true),
  );
  pen.layer("labels");
  for (const note of notes)
    pen.text({ ...note, top: note.top + NOTE_CARD.padding }, { fill: theme.ink, halo: theme.background });
}

export function drawLabels({ pen, theme }: Drawing, labels: readonly PlacedLabel[], emphasis?: Emphasis): void {
  const notes = labels.filter(({ pin }) => pin);
  if (notes.length > 0) drawNotes(pen, theme, notes);
  pen.layer("labels");
  for (const label of labels) {
    if (label.pin) continue;
    const { node = -1, edge, colour, isBold } = label;
    const isLit = emphasis?.nodes.has(node) === true || emphasis?.edges.has(edge ?? -1) === true;
    const plain = isBold || node === emphasis?.centre ? theme.ink : edge === undefined ? theme.label : theme.muted;
    pen.text(label, {
      fill: colour ? blend(colour, theme.ink, 0.62) : plain,
      halo: theme.background,
      opacity: emphasis?.fades && !isLit ? DIMMED : undefined,
    });
  }
}

/** Each line of a label, at the middle of its baseline. */
export const linesOf = ({ text, left, right, top, size }: PlacedLabel): (Point & { text: string })[] =>
  text
    .split("\n")
    .map((line, at) => ({ text: line, x: (left + right) / 2, y: top + (0.95 + at * LABEL.lineHeight) * size }));
