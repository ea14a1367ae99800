// What a layout gives, and every picture draws. Lengths are in pixels at a zoom of 1, and y runs downward.
import type { ImageRef, Thumbnail } from "./images";
import type { LayoutName } from "./layouts";
import type { Legend, SymbolStyle } from "./legend";

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Positions = Point[];

type Numbers = ArrayLike<number>;

/** Each line is a run of x and y in turn. */
export type Polylines = number[][];

/** A node as lists show it. */
export interface NodeInfo extends SymbolStyle {
  key: string;
  label: string;
  type: string;
}

export interface NodeStyle extends SymbolStyle {
  type: string;
  /** One of the few leading nodes, which have larger, bold labels. */
  isMajor?: boolean;
  /** Its colour may need an outline to show against the background. */
  isOutlined?: boolean;
  /** Its label shows only while it is emphasised. */
  isUnlabelled?: boolean;
  /** Its label must stand to its left (-1) or its right (1). */
  side?: -1 | 1;
  /** The filters leave it out. It keeps its place, and cannot be picked. */
  isDimmed?: boolean;
}

export interface SceneNode extends NodeInfo, NodeStyle, Point {
  /** With a radius of 0 it has no symbol, and a path stands for it. */
  radius: number;
  /** Its label as drawn, in lines, and the width of the longest. */
  text: string;
  textWidth: number;
}

export interface EdgeStyle {
  relation: string;
  directed: boolean;
  inferred: boolean;
  width: number;
  opacity: number;
  /** How far it curves aside, as a share of its length. */
  bend?: number;
  colour?: string;
  /** Its ends' colour, for an edge within a group. Unlike `colour`, it goes into no graph file. */
  tint?: string;
  /** One of the weaker edges, which are drawn beneath the others and without arrowheads. */
  isFaint?: boolean;
  /** It is drawn at any zoom, whatever the scene's `edgesFrom`. */
  isAlwaysDrawn?: boolean;
}

export interface SceneEdge extends EdgeStyle {
  /** Indices in the scene's nodes. */
  source: number;
  target: number;
  weight: number;
  /** Its course, where that is neither straight nor a simple curve. */
  route?: Polylines;
  label?: { text: string; width: number };
}

/** A map has too many nodes and edges for an object each, so they are held in columns and share their styles. */
interface Styled<Style> {
  style: Numbers;
  styles: Style[];
}

/** The most important come first. A node that stands in two places is here twice, under one key. */
export interface Symbols extends Styled<NodeStyle>, Record<"x" | "y" | "radius" | "textWidth", Numbers> {
  key: string[];
  label: string[];
  text: string[];
}

export interface Links extends Styled<EdgeStyle>, Record<"source" | "target" | "weight", Numbers> {
  route?: SceneEdge["route"][];
  label?: SceneEdge["label"][];
}

/** An area or a line beneath the graph. A colour is `#rrggbb`, or the name of one of the theme's. */
export interface Path {
  /** Its group in an SVG. */
  layer: string;
  lines: Polylines;
  /** Circles, each as x, y and radius. They grow with the zoom as nodes do. */
  dots?: number[][];
  /** The node or edge that it stands for, and is picked and emphasised as. The layer "nodes" lies over the edges. */
  node?: number;
  edge?: number;
  fill?: string;
  stroke?: string;
  width?: number;
  opacity?: number;
  /** An index in the scene's regions. */
  region?: number;
}

/** A text that is no label of a node or an edge. It stands at the first of its anchors that is free. */
export interface Text {
  text: string;
  size: number;
  width: number;
  colour: string;
  isBold: boolean;
  anchors: readonly Point[];
  /** At any zoom, its start (1) or its end (-1) stays where it is. Otherwise its middle does. */
  side?: -1 | 0 | 1;
  leastZoom?: number;
  mostZoom?: number;
  region?: number;
  /** The node that a region is named after. The name stands beside it if it can, and serves as its label. */
  beside?: number;
}

export interface Region {
  /** The number of its community. */
  number: number;
  name: string;
  size: number;
  /** How many of its members the filters leave. */
  shown: number;
  colour: string;
  box: Box;
}

export interface Scene {
  layout: LayoutName;
  /** The layers, from the bottom up. */
  paths: Path[];
  edges: Links;
  nodes: Symbols;
  /** Each is drawn in the place of a node's symbol. */
  images: (Thumbnail & { node: number })[];
  texts: Text[];
  /** The nodes whose labels come before all others, because the user asked for them. */
  labelled?: number[];
  /** Notes in lines, each pinned to a node. */
  notes?: { node: number; text: string; width: number }[];

  /** Where the nodes' images are to be had. `withThumbnails` makes `images` of them. */
  imageRefs?: (ImageRef & { node: number })[];
  regions: Region[];
  /** Each node's index in `regions`, or -1. */
  regionOf?: Numbers;
  /** What the whole picture must include besides its nodes. */
  bounds?: Box;
  /** The outer sides of the first and last columns of bars, whose labels stand beyond them, and the width of a bar. */
  columns?: { left: number; right: number; bar: number };
  /** Present where the nodes are placed by `arrange`, and can be dragged. It may start from coordinates of any scale. */
  free?: { coordinates?: Point[]; corners?: [Point, Point] };
  /** Most nodes will be images, which no label may cover, so every label is given room. */
  isIllustrated?: boolean;
  /** Nodes stand too close to be told apart from afar, so only a few are labelled and a hover fades nothing. */
  isCrowded?: boolean;
  /** For the edges that have no colour of their own, in place of the theme's. */
  edgeColour?: string;
  /** A directed edge with a route has an arrowhead part of the way along it. */
  hasArrowsOnRoutes?: boolean;
  /** For each node, the zoom below which it cannot be told from the others at its spot, and so cannot be picked. */
  pickedFrom?: Numbers;
  /** Below this zoom, only the edges of an emphasised node are drawn. */
  edgesFrom?: number;
  /** How many nodes the layout draws until the user chooses a number, if it has a number of its own. */
  usualMaxNodes?: number;
  /** The zoom of a figure of the whole, if that is not 1. */
  printZoom?: number;
  /** The edges stand for what two nodes share, and are not the graph's own. */
  isLinks: boolean;
  /** Names the map's places among a project's vectors. */
  fingerprint?: string;

  legend: Legend;
  /** What is drawn and what is left out, in sentences. */
  caption: string;
  /** The same in a few words. A narrow screen leaves the minor ones out. */
  status: { text: string; isMinor?: boolean }[];
  counts: { view: number; graph: number; edgesLeftOut: number };
}

/** The styles of some items. Equal ones are held once; `keyAt` can tell them apart more quickly than their JSON does. */
export function styled<Style>(
  count: number,
  styleOf: (index: number) => Style,
  keyAt: (index: number) => unknown = (at) => JSON.stringify(styleOf(at)),
): Styled<Style> {
  const [known, styles, style] = [new Map<unknown, number>(), [] as Style[], new Uint32Array(count)];
  for (let at = 0; at < count; at++) {
    const key = keyAt(at);
    if (!known.has(key)) known.set(key, styles.push(styleOf(at)) - 1);
    style[at] = known.get(key)!;
  }
  return { style, styles };
}

export const styleAt = <Style>({ style, styles }: Styled<Style>, index: number): Style => styles[style[index]];

const columnsOf = <Row, Name extends keyof Row>(rows: readonly Row[], names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, rows.map((row) => row[name])])) as { [Each in Name]: Row[Each][] };

export const symbolsOf = (nodes: readonly SceneNode[]): Symbols => ({
  ...columnsOf(nodes, ["key", "label", "text", "x", "y", "radius", "textWidth"]),
  ...styled(nodes.length, (at) => {
    const { type, colour, shape, isMajor, isOutlined, isUnlabelled, side, isDimmed } = nodes[at];
    return { type, colour, shape, isMajor, isOutlined, isUnlabelled, side, isDimmed };
  }),
});

export const linksOf = (edges: readonly SceneEdge[]): Links => ({
  ...columnsOf(edges, ["source", "target", "weight"]),
  ...columnsOf(
    edges,
    (["route", "label"] as const).filter((name) => edges.some((edge) => edge[name])),
  ),
  ...styled(edges.length, (at) => {
    const { relation, directed, inferred, width, opacity, bend, colour, tint, isFaint } = edges[at];
    return { relation, directed, inferred, width, opacity, bend, colour, tint, isFaint };
  }),
});

export function nodeAt({ nodes }: Scene, at: number): SceneNode {
  const { key, label, text, x, y, radius, textWidth } = nodes;
  const own = {
    key: key[at],
    label: label[at],
    text: text[at],
    x: x[at],
    y: y[at],
    radius: radius[at],
    textWidth: textWidth[at],
  };
  return Object.assign(own, styleAt(nodes, at));
}

export function edgeAt({ edges }: Scene, at: number): SceneEdge {
  const { source, target, weight, route, label } = edges;
  const own = { source: source[at], target: target[at], weight: weight[at], route: route?.[at], label: label?.[at] };
  return Object.assign(own, styleAt(edges, at));
}

export const nodesOf = (scene: Scene): SceneNode[] => scene.nodes.key.map((_, at) => nodeAt(scene, at));

export const edgesOf = (scene: Scene): SceneEdge[] => Array.from(scene.edges.source, (_, at) => edgeAt(scene, at));

export const withPositions = (scene: Scene, positions: Positions): Scene => ({
  ...scene,
  nodes: { ...scene.nodes, ...columnsOf(positions, ["x", "y"]) },
});

/** The keys of the nodes that the filters leave, and that pass a test. */
export const keysIn = ({ nodes }: Scene, test: (node: number) => boolean = () => true): string[] => [
  ...new Set(nodes.key.filter((_, node) => !styleAt(nodes, node).isDimmed && test(node))),
];
