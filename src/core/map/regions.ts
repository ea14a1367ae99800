// Each larger community gets a shaded region, drawn where its nodes are densest. Regions never overlap.
import { contours } from "d3-contour";
import { best, total } from "../util/arrays";
import { boxAround, enclose } from "../model/boxes";
import type { Point, Region } from "../model/scene";
import { pointOnCurve } from "../scene/edges";
import { blur, deposit, emptyGrid, type Grid } from "./grid";
import type { Steps } from "../util/steps";
import type { Clusters } from "./clusters";

const MOST_REGIONS = 48;
const FEWEST_MEMBERS = { count: 4, share: 0.003, ofFew: 3 };
const MOST_COLUMNS = 230;
/** How far a node's density spreads, as a share of the mean spacing. The tint keeps closer to few nodes. */
const REACH = { usual: 0.6, ofFew: 0.36, few: 200 };
/** A region ends where the density falls to this share of the map's mean. */
const SHORE = 0.22;
/** Scraps of a region under this share of its main part are not drawn. */
const LEAST_SCRAP = 0.12;

/** Hues of like lightness, which tell neighbours apart and mean nothing more. */
const HUES = [
  "#c4561a",
  "#2b6cb0",
  "#3f9b7c",
  "#b85c9e",
  "#c09010",
  "#6b5ca5",
  "#2f9fb8",
  "#b23a4e",
  "#6f9a2e",
  "#97683f",
  "#5580d8",
  "#d9706a",
];

export interface Area extends Omit<Region, "name" | "shown"> {
  rings: Point[][];
  /** Where its name would stand best, and then other places. */
  anchors: Point[];
  /** The member that it is named after, if that stands on its main body. */
  namesake?: number;
}

const areaOf = (ring: number[][]) =>
  Math.abs(ring.reduce((sum, [x, y], at) => sum + x * ring.at(at - 1)![1] - y * ring.at(at - 1)![0], 0));

/** Through the midpoints of its sides, which rounds the grid's corners off. */
function smoothed(ring: Point[]): Point[] {
  const points = ring.length > 24 ? ring.filter((_, at) => at % 2 === 1) : ring.slice(1);
  const after = (at: number) => {
    const [a, b] = [points.at(at)!, points[(at + 1) % points.length]];
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
  };
  return points.flatMap((point, at) =>
    [1, 2, 3].map((third) => pointOnCurve(after(at - 1), point, after(at), third / 3)),
  );
}

/** Each takes the hue whose other bearers lie furthest off. */
function colouredApart(areas: Area[]): void {
  areas.forEach((area, at) => {
    const [{ x, y }] = area.anchors;
    const distanceTo = (hue: string) =>
      Math.min(
        1e9,
        ...areas
          .slice(0, at)
          .flatMap(({ colour, anchors: [other] }) => (colour === hue ? Math.hypot(other.x - x, other.y - y) : [])),
      );
    area.colour = best(HUES, distanceTo)!;
  });
}

export function* areasOf({ named, xs, ys, width, height }: Clusters): Steps<Area[]> {
  const fewest =
    xs.length < 50 ? FEWEST_MEMBERS.ofFew : Math.max(FEWEST_MEMBERS.count, FEWEST_MEMBERS.share * xs.length);
  const large = named
    .map(({ members, namesake }, at) => ({ members, namesake, number: at + 1 }))
    .filter(({ members }) => members.length >= fewest)
    .slice(0, MOST_REGIONS);
  const cell = Math.max(0.5, Math.max(width, height) / MOST_COLUMNS);
  const spacing = Math.sqrt((width * height) / xs.length) / cell;
  const reach = Math.max(3, Math.round((xs.length < REACH.few ? REACH.ofFew : REACH.usual) * spacing));
  const margin = 3 * reach + 2;
  const [columns, rows] = [width, height].map((length) => Math.ceil(length / cell) + 2 * margin);
  const densities: Float32Array[] = [];
  for (const { members } of large) {
    const grid = emptyGrid(columns, rows);
    for (const node of members) deposit(grid, xs[node] / cell + margin, ys[node] / cell + margin, spacing ** 2);
    blur(grid, reach, 3);
    densities.push(grid.values);
    yield densities.length / large.length / 2;
  }
  const [highest, second] = [new Float32Array(columns * rows), new Float32Array(columns * rows)];
  for (const values of densities)
    for (let at = 0; at < values.length; at++) {
      second[at] = Math.max(second[at], Math.min(highest[at], values[at]));
      highest[at] = Math.max(highest[at], values[at]);
    }
  const onMap = (column: number, row: number): Point => ({ x: (column - margin) * cell, y: (row - margin) * cell });

  const cellOf = (node: number) =>
    Math.round(ys[node] / cell + margin) * columns + Math.round(xs[node] / cell + margin);

  const areas: Area[] = [];
  for (const [community, values] of densities.entries()) {
    yield (1 + community / large.length) / 2;
    const { members, number, namesake } = large[community];
    const lead = values.map((own, at) => own - Math.max(SHORE, 1.08 * (own < highest[at] ? highest[at] : second[at])));
    const body = mainBodyOf({ columns, rows, values: lead }, members.map(cellOf));
    const pieces = contours()
      .size([columns, rows])
      .contour(lead as unknown as number[], 0).coordinates;
    if (pieces.length === 0) continue;
    const extent = total(body.values);
    const largest = Math.max(...pieces.map(([outer]) => areaOf(outer)));
    const rings = pieces
      .filter(([outer]) => areaOf(outer) >= Math.min(LEAST_SCRAP * largest, extent))
      .flat()
      .map((ring) => ring.map(([x, y]) => onMap(x - 0.5, y - 0.5)));
    areas.push({
      number,
      size: members.length,
      colour: "",
      rings: rings.map(smoothed),
      box: enclose(rings.flat().map(({ x, y }) => boxAround(x, y, 0))),
      namesake: namesake !== undefined && body.values[cellOf(namesake)] ? namesake : undefined,
      anchors: heartsOf(body, Math.sqrt(extent)).map((at) => onMap(at % columns, Math.floor(at / columns))),
    });
  }
  colouredApart(areas);
  return areas;
}

/** 1 for each point of the piece above 0 that holds most of the members. A wider piece may hold only stragglers. */
function mainBodyOf({ columns, rows, values }: Grid, members: readonly number[]): Grid {
  const pieceOf = new Uint32Array(values.length);
  const counts = [0];
  // The peak stands in for the members, in case none lies on a piece.
  for (const start of [...members, values.indexOf(values.reduce((a, b) => Math.max(a, b)))]) {
    if (values[start] <= 0) continue;
    const queue = pieceOf[start] ? [] : [start];
    pieceOf[start] ||= counts.push(0) - 1;
    counts[pieceOf[start]]++;
    for (const at of queue)
      for (const next of [at - 1, at + 1, at - columns, at + columns])
        if (values[next] > 0 && !pieceOf[next]) pieceOf[queue[queue.push(next) - 1]] = pieceOf[start];
  }
  const main = best(counts.keys(), (piece) => counts[piece]);
  return { columns, rows, values: values.map((_, at) => Number(pieceOf[at] === main)) };
}

/** The point that lies deepest in an area, then points of it above, below and beside. `across` is about its width. */
function heartsOf(area: Grid, across: number): number[] {
  const { columns, values } = area;
  const isInside = values.slice();
  blur(area, Math.max(1, Math.round(across / 4)));
  const heart = values.reduce((top, depth, at) => (isInside[at] * depth > isInside[top] * values[top] ? at : top), 0);
  const steps = [0.1, 0.2, 0.3].map((share) => Math.ceil(share * across));
  return [
    heart,
    ...steps
      .flatMap((step) => [-columns, columns, -1, 1].map((way) => heart + way * step))
      .filter((at) => isInside[at]),
  ];
}
