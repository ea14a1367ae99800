// A map, ready to be drawn. Lengths are in the diameters of its smallest node, from the top left corner.
import type { Lists } from "../util/arrays";
import { formatNumber, listed } from "../util/wording";
import { blend } from "./style";
import type { Box } from "./boxes";
import type { Point, Scale, Size } from "./picture";

export interface Region {
  /** Its community's. */
  number: number;
  name: string;
  size: number;
  colour: string;
  /** SVG path data. */
  outline: string;
  box: Box;
}

/** The name of a region, or of a part of one. */
export interface PlaceName extends Point {
  text: string;
  /** In pixels. */
  size: number;
  colour: string;
  /** A place in `regions`. */
  region: number;
  isPart: boolean;
}

/** Which labels show from one zoom up to the next. None of them overlaps another. */
export interface Level {
  /** Pixels to a unit of the map. */
  zoom: number;
  nodes: Uint32Array;
  names: number[];
}

/** Nodes come best known first. */
export interface Atlas extends Size {
  keys: string[];
  labels: string[];
  xs: Float32Array;
  ys: Float32Array;
  radii: Float32Array;
  /** Each node's place in `regions`, or -1. */
  regionOf: Int16Array;
  ties: Lists;
  regions: Region[];
  names: PlaceName[];
  levels: Level[];
}

/** How the view and the style show on a map. None of it moves a node. */
export interface Marks {
  palette: string[];
  /** Each node's place in `palette`. */
  colours: Uint16Array;
  /** Absent, the atlas's own. */
  radii?: Float32Array;
  /** 1 for each node that the filters leave. Absent, all are. */
  isLit?: Uint8Array;
  /** Only the nodes before this place have labels. */
  labelled: number;
  scales: Scale[];
  /** What is mapped and how, and how much of it the filters leave. */
  about: string;
  notices: string[];
}

/** "90", or "12 of 90" where the filters leave only some. */
export const someOf = (shown: number, size: number): string =>
  shown < size ? `${formatNumber(shown)} of ${formatNumber(size)}` : formatNumber(size);

/** The regions with their places in the atlas, and how many members the filters leave them. Those with most come first. */
export function regionsInView({ regions, regionOf }: Atlas, { isLit }: Marks) {
  const counted = regions.map((region, place) => ({ ...region, place, shown: 0 }));
  regionOf.forEach((region, node) => region >= 0 && (counted[region].shown += isLit?.[node] ?? 1));
  return counted.sort((a, b) => b.shown - a.shown);
}

export const lostWording = (lost: readonly { name: string }[]): string =>
  `The ${lost.length > 1 ? "names" : "name"} ${listed(
    lost.map(({ name }) => `“${name}”`),
    { most: 3 },
  )} ${lost.length > 1 ? "have" : "has"} no region on this map.`;

/** From this many nodes, a new file opens on its map. */
export const FEWEST_FOR_MAP = 300;

export const MAP_LABEL = { size: 11, longest: 36, drop: 8 };
export const LAND_OPACITY = 0.13;
export const DIMMED = 0.13;

/** Past this zoom nodes grow more slowly than the map, which makes room for their labels. */
const TRUE_ZOOM = 7;
const LEAST_PIXELS = 0.7;

export const pixelRadius = (radius: number, zoom: number): number =>
  Math.max(LEAST_PIXELS, radius * (zoom < TRUE_ZOOM ? zoom : TRUE_ZOOM * (zoom / TRUE_ZOOM) ** 0.22));

export const levelAt = ({ levels }: Pick<Atlas, "levels">, zoom: number): Level | undefined =>
  levels.findLast((level) => level.zoom <= zoom * 1.0001);

/** The darker, or on a dark ground the lighter, colour in which a region's name is written. */
export const inkOf = (colour: string, ink: string): string => blend(colour, ink, 0.62);

/** Starts the fingerprint of a map's places, among the vectors that a project keeps. */
export const PLACES_PREFIX = "map-";

export const holdsPlaces = ({ fingerprint }: { fingerprint?: string }): boolean =>
  fingerprint?.startsWith(PLACES_PREFIX) === true;
