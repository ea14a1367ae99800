// From the descent's places to ones where no node sits on another. Lengths are in the diameters of the smallest node.
import { clamp, indices, total } from "../util/arrays";
import type { Steps } from "../util/steps";
import type { Box } from "../model/boxes";
import { blur, deposit, emptyGrid, slopeAt, type Grid } from "./grid";

/** The share of the area that nodes cover: over a component's whole extent, and at most anywhere. */
const COVER = { mean: 0.055, most: 0.27 };
const EASING_ROUNDS = 40;
/** A map of up to so many nodes has room to show them one by one, with their edges. */
export const SMALL_MAP = 1000;
const GAP = { least: 0.9, most: 2.6 };
const LOOSENING_ROUNDS = 30;
const FLOW = 0.8;
const MOST_CELLS = 40_000;
/** Stretches a round layout toward the shape of a screen. */
const WIDENING = 1.1;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export interface Discs {
  xs: Float32Array;
  ys: Float32Array;
  radii: Float32Array;
}

export function extentOf({ xs, ys, radii }: Discs): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let node = 0; node < xs.length; node++) {
    box.left = Math.min(box.left, xs[node] - radii[node]);
    box.right = Math.max(box.right, xs[node] + radii[node]);
    box.top = Math.min(box.top, ys[node] - radii[node]);
    box.bottom = Math.max(box.bottom, ys[node] + radii[node]);
  }
  return box;
}

/** Centres the discs, lays their long axis level, reels in the far-flung and scales them to their room. */
function normalise({ xs, ys, radii }: Discs): void {
  const count = xs.length;
  const [meanX, meanY] = [total(xs) / count, total(ys) / count];
  let [across, slant] = [0, 0];
  for (let node = 0; node < count; node++) {
    const [x, y] = [(xs[node] -= meanX), (ys[node] -= meanY)];
    across += x * x - y * y;
    slant += 2 * x * y;
  }
  const angle = -Math.atan2(slant, across) / 2;
  const reaches = xs.map((x, node) => Math.sqrt(x * x + ys[node] ** 2));
  const rim = reaches.toSorted()[Math.floor(0.9 * count)] || 1;
  const room = Math.sqrt(total(radii.map((radius) => radius * radius)) / (count < 30 ? COVER.most / 1.5 : COVER.mean));
  for (let node = 0; node < count; node++) {
    const reach = reaches[node] / rim;
    const scale = (room / rim) * (reach > 1 ? (1 + 0.16 * Math.tanh(3 * (reach - 1))) / reach : 1);
    const [x, y] = [xs[node] * scale, ys[node] * scale];
    xs[node] = WIDENING * (x * Math.cos(angle) - y * Math.sin(angle));
    ys[node] = (x * Math.sin(angle) + y * Math.cos(angle)) / WIDENING;
  }
}

/** Each disc's place along one axis of a grid, kept inside its rim. */
function onGrid(places: Float32Array, start: number, cell: number, points: number): Float64Array {
  const own = new Float64Array(places.length);
  for (let node = 0; node < places.length; node++) own[node] = clamp((places[node] - start) / cell, 1, points - 2.01);
  return own;
}

function keepExcess(values: Float32Array): void {
  for (let at = 0; at < values.length; at++) values[at] = values[at] > 1 ? Math.log(values[at]) : 0;
}

/** One step of `ease`. The grid's first point is at `left` and `top`, and its points are `cell` apart. */
function flow({ xs, ys, radii }: Discs, grid: Grid, left: number, top: number, cell: number, reach: number): void {
  const [across, down] = [onGrid(xs, left, cell, grid.columns), onGrid(ys, top, cell, grid.rows)];
  const perArea = Math.PI / (cell * cell * COVER.most);
  grid.values.fill(0);
  radii.forEach((radius, node) => deposit(grid, across[node], down[node], perArea * radius * radius));
  blur(grid, 1, 1);
  keepExcess(grid.values);
  blur(grid, reach);
  const stride = (FLOW * cell * reach * (reach + 1)) / 2;
  across.forEach((x, node) => {
    xs[node] -= stride * slopeAt(grid, x, down[node], 1);
    ys[node] -= stride * slopeAt(grid, x, down[node], grid.columns);
  });
}

/** Crowds flow outward down the slope of their excess, first at large and then in detail, so neighbours stay neighbours. */
function* ease(discs: Discs): Steps<void> {
  const box = extentOf(discs);
  const cell = Math.max(2.5, Math.sqrt(((box.right - box.left) * (box.bottom - box.top)) / MOST_CELLS));
  const margin = 0.08 * (box.right - box.left) + 3 * cell;
  const [left, top] = [box.left - margin, box.top - margin];
  const grid = emptyGrid(Math.ceil((box.right + margin - left) / cell), Math.ceil((box.bottom + margin - top) / cell));
  for (let round = 0; round < EASING_ROUNDS; round++) {
    const coarseness = Math.max(0, 1 - round / (0.7 * EASING_ROUNDS)) ** 2;
    flow(discs, grid, left, top, cell, Math.max(1, Math.round((grid.columns / 40) * coarseness)));
    yield round / EASING_ROUNDS;
  }
}

/** Largest first, each disc takes the nearest free place. Beside fixed discs, that is a place on their map, which starts at 0. */
export function settle({ xs, ys, radii }: Discs, isFixed?: Uint8Array): void {
  const CELL = 2;
  const cells = new Map<number, number[]>();
  function everyCell(x: number, y: number, radius: number, test: (key: number) => unknown): boolean {
    for (let column = Math.floor((x - radius) / CELL); column * CELL <= x + radius; column++)
      for (let row = Math.floor((y - radius) / CELL); row * CELL <= y + radius; row++)
        if (!test(column * 16_384 + row)) return false;
    return true;
  }
  const fixedFirst = (a: number, b: number) => (isFixed ? isFixed[b] - isFixed[a] : 0);
  for (const node of indices(xs.length).sort((a, b) => fixedFirst(a, b) || radii[b] - radii[a] || a - b)) {
    const [x, y, radius] = [xs[node], ys[node], radii[node]];
    const isClear = (other: number) =>
      (xs[other] - xs[node]) ** 2 + (ys[other] - ys[node]) ** 2 >= (radius + radii[other]) ** 2;
    const isFree = (key: number) => cells.get(key)?.every(isClear) ?? true;
    const fits = () =>
      (!isFixed || Math.min(xs[node], ys[node]) >= radius) && everyCell(xs[node], ys[node], radius, isFree);
    for (let turn = 1; !isFixed?.[node] && !fits(); turn++) {
      const reach = radius * (0.5 * Math.sqrt(turn) + turn / 200);
      xs[node] = x + reach * Math.cos(node + turn * GOLDEN_ANGLE);
      ys[node] = y + reach * Math.sin(node + turn * GOLDEN_ANGLE);
    }
    everyCell(xs[node], ys[node], radius, (key) => cells.get(key)?.push(node) ?? cells.set(key, [node]));
  }
}

/** Pushes discs apart until there is about this gap between them. It tries every pair, so it suits only a few. */
function loosen({ xs, ys, radii }: Discs, gap: number): void {
  for (let round = 0; round < LOOSENING_ROUNDS; round++)
    for (let a = 0; a < xs.length; a++)
      for (let b = 0; b < a; b++) {
        const [x, y, wanted] = [xs[a] - xs[b], ys[a] - ys[b], radii[a] + radii[b] + gap];
        const squared = x * x + y * y;
        if (squared >= wanted * wanted || squared === 0) continue;
        const push = 0.3 * (wanted / Math.sqrt(squared) - 1);
        xs[a] += push * x;
        ys[a] += push * y;
        xs[b] -= push * x;
        ys[b] -= push * y;
      }
}

/** Spaces one component's discs, in place. On a small map, clumps open out into the room around them. */
export function* space(discs: Discs, nodesOnMap: number): Steps<void> {
  const { length } = discs.xs;
  normalise(discs);
  if (length > 200) yield* ease(discs);
  settle(discs);
  if (nodesOnMap > SMALL_MAP) return;
  loosen(discs, length < 30 ? GAP.least : GAP.most - ((GAP.most - GAP.least) * nodesOnMap) / SMALL_MAP);
  settle(discs);
}
