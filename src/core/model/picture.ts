import type { Shape } from "./style";

export interface Look {
  colour: string;
  shape: Shape;
}

/** A node as lists show it. */
export interface NodeInfo extends Look {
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
  /** Only where it says something. */
  label?: { text: string; width: number };
}

export interface LegendEntry extends Look {
  type: string;
  drawn: number;
}

/** The part of a view that is drawn. Nodes come most important first. */
export interface Picture {
  nodes: PictureNode[];
  edges: PictureEdge[];
  legend: LegendEntry[];
  /** What the colours mean, where they do not mean types. */
  groups?: { name: string; colour: string; drawn: number }[];
  isLinks: boolean;
  /** For a map: where the nodes lie, at any scale. */
  coordinates?: Point[];
  /** Whether the view has nodes or edges that were left out to keep the picture readable. */
  isPartial: boolean;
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

/** The more edges, the fainter each, so that labels stay legible over them. */
export const edgeOpacity = ({ edges }: Picture): number => Math.max(0.25, Math.min(0.6, 7.5 / Math.sqrt(edges.length)));
