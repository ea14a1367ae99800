// Orders the blocks of each layer so that few lines cross, and then slides them so that the lines are short and straight.
import { total } from "../../util/arrays";

/** A household, a list of leaves, or a line that passes through the layer. */
export interface Block {
  width: number;
  /** Its middle. While the layers are being ordered, that is its place in the order. */
  x: number;
  /** -1 if it is drawn mirrored. */
  facing: number;
  isPassing?: boolean;
  above: Tie[];
  below: Tie[];
}

/** Where a line meets a block, from the block's middle. */
export interface Port {
  block: Block;
  offset: number;
}

interface Tie {
  own: Port;
  far: Port;
}

type Side = "above" | "below";

const SWEEPS = { order: 16, slide: 40 };

export const xOf = ({ block, offset }: Port): number => block.x + block.facing * offset;

export function tie(upper: Port, lower: Port): void {
  upper.block.below.push({ own: upper, far: lower });
  lower.block.above.push({ own: lower, far: upper });
}

const placeOf = ({ block, offset }: Port) => block.x + (block.facing * offset) / (block.width + 1);
const number = (row: Block[]) => row.forEach((block, at) => (block.x = at));

function crossingsOf(ties: readonly Tie[]): number {
  const [own, far] = [ties.map((each) => placeOf(each.own)), ties.map((each) => placeOf(each.far))];
  let count = 0;
  for (let a = 0; a < own.length; a++)
    for (let b = 0; b < a; b++) if ((own[a] - own[b]) * (far[a] - far[b]) < 0) count++;
  return count;
}

/** How many fewer lines would cross if two neighbours changed places. */
function gainOf(left: Block, right: Block): number {
  let gain = 0;
  for (const side of ["above", "below"] as const)
    for (const a of left[side]) for (const b of right[side]) gain += Math.sign(placeOf(a.far) - placeOf(b.far));
  return gain;
}

function untangle(row: Block[]): void {
  for (const block of row) {
    const crossings = () => crossingsOf(block.above) + crossingsOf(block.below);
    const before = crossings();
    if (before === 0) continue;
    block.facing *= -1;
    if (crossings() >= before) block.facing *= -1;
  }
  for (let pass = 0; pass < 3; pass++)
    for (let at = 1; at < row.length; at++)
      if (gainOf(row[at - 1], row[at]) > 0) [row[at - 1], row[at]] = [row[at], row[at - 1]];
  number(row);
}

/** Sorts by the mean place of each block's ties, sweeping down and up, and keeps the best order that it meets. */
export function orderRows(rows: Block[][]): Block[][] {
  rows.forEach(number);
  const state = () => ({
    crossings: total(rows.map((row) => crossingsOf(row.flatMap(({ below }) => below)))),
    rows: rows.map((row) => row.map((block) => ({ block, facing: block.facing }))),
  });
  let kept = state();
  for (let sweep = 0; sweep < SWEEPS.order && kept.crossings > 0; sweep++) {
    const side: Side = sweep % 2 === 0 ? "above" : "below";
    for (const row of side === "above" ? rows : rows.toReversed()) {
      const tied = row.filter((block) => block[side].length > 0);
      const means = new Map(
        tied.map((block) => [block, total(block[side].map(({ far }) => placeOf(far))) / block[side].length]),
      );
      tied.sort((a, b) => means.get(b)! - means.get(a)! || b.x - a.x);
      row.forEach((block, at) => means.has(block) && (row[at] = tied.pop()!));
      number(row);
    }
    for (let pass = 0; pass < 2; pass++) rows.forEach(untangle);
    const now = state();
    if (now.crossings < kept.crossings) kept = now;
  }
  return kept.rows.map((row) => row.map(({ block, facing }) => Object.assign(block, { facing })));
}

const wishesOf = (block: Block, ties: readonly Tie[]) =>
  ties.map(({ own, far }) => xOf(far) - block.facing * own.offset);

/** Puts each block as near the mean of its ties as the order allows, by pooling the neighbours that would overlap. */
function slide(row: readonly Block[], sides: readonly Side[]): void {
  const pools: { sum: number; weight: number; count: number }[] = [];
  let edge = 0;
  const packed = row.map(({ width }) => (edge += width) - width / 2);
  row.forEach((block, at) => {
    const wishes = wishesOf(
      block,
      sides.flatMap((side) => block[side]),
    );
    const wish = wishes.length > 0 ? total(wishes) / wishes.length : block.x;
    const weight = wishes.length * (block.isPassing ? 2 : 1) || 0.3;
    const pool = { sum: weight * (wish - packed[at]), weight, count: 1 };
    while (pools.length > 0 && pools.at(-1)!.sum / pools.at(-1)!.weight > pool.sum / pool.weight) {
      const last = pools.pop()!;
      for (const name of ["sum", "weight", "count"] as const) pool[name] += last[name];
    }
    pools.push(pool);
  });
  let at = 0;
  for (const { sum, weight, count } of pools)
    for (const end = at + count; at < end; at++) row[at].x = packed[at] + sum / weight;
}

/** A block that is nearly in line with one of its ties, or has only one, goes exactly in line if there is room. */
function straighten(row: readonly Block[], side: Side): void {
  for (const at of [...row.keys(), ...[...row.keys()].reverse()]) {
    const [left, block, right] = [row[at - 1], row[at], row[at + 1]];
    const other = block[side === "above" ? "below" : "above"];
    const isFree = block[side].length === 1 && (block.isPassing || other.length === 0);
    const wish = wishesOf(block, block[side]).find((x) => isFree || Math.abs(x - block.x) < 18);
    const fits = (x: number) =>
      (!left || x - left.x >= (left.width + block.width) / 2 - 4) &&
      (!right || right.x - x >= (right.width + block.width) / 2 - 4);
    if (wish !== undefined && fits(wish)) block.x = wish;
  }
}

export function slideRows(rows: readonly Block[][]): void {
  const upward = rows.toReversed();
  for (const row of rows) slide(row, ["above"]);
  for (let sweep = 0; sweep < SWEEPS.slide; sweep++)
    for (const row of sweep % 2 ? rows : upward) slide(row, ["above", "below"]);
  for (const row of rows) slide(row, ["above"]);
  for (const row of upward) slide(row, ["below"]);
  for (const row of upward) straighten(row, "below");
  for (const row of rows) straighten(row, "above");
}
