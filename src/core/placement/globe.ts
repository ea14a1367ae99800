// The part of the world that holds some places, flattened. Its middle is at the origin.
import {
  geoAzimuthalEqualArea,
  geoNaturalEarth1,
  geoPath,
  type GeoPermissibleObjects,
  type GeoProjection,
} from "d3-geo";
import { feature, mesh } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import { clamp } from "../util/arrays";
import type { Path, Point, Polylines, Size } from "../model/scene";
import type { Position } from "../text/country-places";

const FRAME = { width: 1100, height: 760, least: 480, margin: 50, marginForFans: 105 };
/** In degrees across: past the first the whole world is drawn, under the second a finer outline, and under the third none is fine enough. */
const SPAN = { world: 170, fine: 70, town: 1.2 };
/** Cuts the world in the Bering Strait. */
const USUAL_MERIDIAN = 11;

export interface Globe {
  size: Size;
  basemap: Path[];
  pointOf(position: Position): Point;
  /** The shortest way over the earth. It may leave the map at one side and come in at the other. */
  routeOf(from: Position, to: Position): Polylines;
}

/** The shortest run of longitudes that holds them all. It may cross the date line. */
function runOf(longitudes: readonly number[]): { middle: number; span: number } {
  const sorted = longitudes.toSorted((a, b) => a - b);
  const gaps = sorted.map((longitude, at) => longitude - (at > 0 ? sorted[at - 1] : sorted.at(-1)! - 360));
  const widest = gaps.reduce((most, gap, at) => (gap > gaps[most] ? at : most), 0);
  const span = 360 - gaps[widest];
  return { middle: sorted[widest] + span / 2, span };
}

const cornersOf = ({ width, height }: Size, margin = 0): [[number, number], [number, number]] => [
  [margin - width / 2, margin - height / 2],
  [width / 2 - margin, height / 2 - margin],
];

function fitted(projection: GeoProjection, positions: Position[]): Size {
  const points = { type: "MultiPoint", coordinates: positions } as const;
  const margin = new Set(positions.map(String)).size < 0.9 * positions.length ? FRAME.marginForFans : FRAME.margin;
  projection.fitExtent(cornersOf(FRAME, margin), points);
  // Places that all but coincide would need an endless scale.
  if (!(projection.scale() < 1e8)) projection.scale(2000).translate([0, 0]);
  const [[left, top], [right, bottom]] = geoPath(projection).bounds(points);
  const side = (length: number, most: number) => clamp(length + 2 * margin, FRAME.least, most);
  const size = { width: side(right - left, FRAME.width), height: side(bottom - top, FRAME.height) };
  projection.clipExtent(cornersOf(size));
  return size;
}

function linesOf(projection: GeoProjection, shape: GeoPermissibleObjects): Polylines {
  const lines: Polylines = [];
  const ignore = () => {};
  geoPath(projection, {
    moveTo: (x, y) => lines.push([x, y]),
    lineTo: (x, y) => lines.at(-1)!.push(x, y),
    beginPath: ignore,
    closePath: ignore,
    arc: ignore,
  })(shape);
  return lines;
}

export async function globeFor(positions: Position[]): Promise<Globe> {
  const { middle, span } = runOf(positions.map(([longitude]) => longitude));
  const latitudes = positions.map(([, latitude]) => latitude).sort((a, b) => a - b);
  const [south, north] = [latitudes[0], latitudes.at(-1)!];
  const across = Math.max(span, north - south);
  // Places around the Pacific leave a wide gap elsewhere, and the world is cut there.
  const isWorld = span > SPAN.world;
  const meridian = isWorld && span > 270 ? USUAL_MERIDIAN : middle;
  const projection =
    across > SPAN.fine
      ? geoNaturalEarth1().rotate([-meridian, 0])
      : geoAzimuthalEqualArea()
          .rotate([-middle, -(south + north) / 2])
          .clipAngle(120);
  if (isWorld) projection.fitExtent(cornersOf(FRAME), { type: "Sphere" });
  const size = isWorld ? { width: FRAME.width, height: 0.53 * FRAME.width } : fitted(projection, positions);

  const coarse = () => import("virtual:outline/110m");
  // A page that is offline may have only the coarse outline.
  const outline = await (across > SPAN.fine ? coarse() : import("virtual:outline/50m").catch(coarse));
  const world = JSON.parse(outline.default) as Topology<Record<"land" | "countries", GeometryCollection>>;
  const drawn = (shape: GeoPermissibleObjects) => ({
    layer: "world",
    lines: across < SPAN.town ? [] : linesOf(projection, shape),
  });
  return {
    size,
    basemap: [
      { ...drawn({ type: "Sphere" }), fill: "sea" },
      { ...drawn(feature(world, world.objects.land)), fill: "background" },
      { ...drawn(mesh(world, world.objects.countries)), stroke: "edge", width: 0.5, opacity: 0.6 },
    ],
    pointOf(position) {
      const [x, y] = projection(position)!;
      return { x, y };
    },
    routeOf: (from, to) => linesOf(projection, { type: "LineString", coordinates: [from, to] }),
  };
}
