import { clamp } from "../util/arrays";
import type { AttributeFilter } from "./recipe";
import { shapePath, type Shape } from "./style";

export interface SymbolStyle {
  colour: string;
  shape: Shape;
}

/** A node as lists show it. */
export interface NodeInfo extends SymbolStyle {
  key: string;
  label: string;
  type: string;
}

export interface PictureNode extends NodeInfo {
  /** The label as drawn: a very long one is cut short. */
  text: string;
  /** In pixels, as is the radius. */
  textWidth: number;
  radius: number;
  /** One of the picture's few leading nodes, with a larger, bold label. */
  major: boolean;
  /** A colour word, whose own colour may need an outline to show against the background. */
  outlined: boolean;
  /** Its label shows only while it is picked out. */
  isUnlabelled?: boolean;
}

export interface PictureEdge {
  /** Positions in the picture's `nodes`. */
  source: number;
  target: number;
  relation: string;
  directed: boolean;
  weight: number;
  inferred: boolean;
  /** In pixels. */
  width: number;
  /** How far it curves aside, as a fraction of its length, to clear other edges between the same nodes. */
  bend: number;
  /** Where edges are coloured by what they belong to. */
  colour?: string;
  /** One of the weaker edges, which the picture has so as not to lie. */
  isFaint?: boolean;
  /** On a map of places: its course as SVG path data, which may leave at one side and come in at the other. */
  route?: string;
  /** Only where it says something. */
  label?: { text: string; width: number };
}

export interface LegendEntry extends SymbolStyle {
  type: string;
  drawn: number;
}

export type Channel = "Colour" | "Shape" | "Size" | "Edge colour" | "Edge width";

/** What one look means. With a `width` it is an edge's. */
export interface ScaleEntry extends SymbolStyle {
  name: string;
  radius?: number;
  width?: number;
  /** How many in the picture have it, where it is a class and no mere sample. */
  drawn?: number;
  /** Keeps just those. */
  filter?: AttributeFilter;
}

/** What a channel shows, where that is not the usual. */
export interface Scale {
  channel: Channel;
  title: string;
  entries: ScaleEntry[];
}

/** A part of the world, as SVG path data. */
export interface Ground extends Size {
  sea: string;
  land: string;
  borders: string;
  /** How many of the view's nodes have no place. */
  placeless: number;
}

/** The part of a view that is drawn. Nodes come most important first. */
export interface Picture {
  nodes: PictureNode[];
  edges: PictureEdge[];
  legend: LegendEntry[];
  scales: Scale[];
  /** What is estimated, or was asked for and is not there. */
  notices: string[];
  isLinks: boolean;
  /** For a map: where the nodes lie, at any scale. */
  coordinates?: Point[];
  /** Where those are a file's own: the opposite corners of the whole graph, so that every part is drawn to one scale. */
  corners?: [Point, Point];
  /** For places: what lies beneath the nodes. Its coordinates are then in pixels. */
  ground?: Ground;
  /** Whether the view has nodes that were left out to keep the picture readable. */
  isPartial: boolean;
  /** How many edges among its nodes are not drawn. */
  edgesLeftOut: number;
  viewNodes: number;
  graphNodes: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** Where each of a picture's nodes stands, in pixels at natural size, with y downward. */
export type Positions = Point[];

/** A figure's size in pixels, given its longer side. */
export function sizedTo({ width, height }: Size, longerSide: number): Size {
  const scale = longerSide / Math.max(width, height);
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** Enough for a page in print. */
export const USUAL_PNG_SIZE = 3000;

export const LABEL = { family: "Inter", size: 11, majorSize: 13, edgeSize: 10, gap: 2, lineHeight: 1.2 };

export const labelSize = ({ major }: Pick<PictureNode, "major">): number => (major ? LABEL.majorSize : LABEL.size);

export const hasScale = ({ scales }: Pick<Picture, "scales">, channel: Channel): boolean =>
  scales.some((scale) => scale.channel === channel);

/** The more edges, the fainter each, so that labels stay legible over them. Colours that mean something must show. */
export function edgeOpacities(picture: Picture): { plain: number; faint: number } {
  const faint = picture.edges.filter(({ isFaint }) => isFaint).length;
  const plain = clamp(7.5 / Math.sqrt(picture.edges.length - faint), 0.25, 0.6);
  return { plain: hasScale(picture, "Edge colour") ? 0.8 : plain, faint: clamp(3.5 / Math.sqrt(faint), 0.07, 0.2) };
}

/** A legend's mark as SVG path data around the origin, and the side of a square that holds it. */
export function markOf({ shape, radius = 5, width }: Omit<ScaleEntry, "name">): { d: string; side: number } {
  if (width !== undefined) return { d: `M-7 ${-width / 2}h14v${width}h-14Z`, side: 14 };
  return { d: shapePath(shape, radius), side: Math.max(14, Math.ceil(2 * radius) + 2) };
}
