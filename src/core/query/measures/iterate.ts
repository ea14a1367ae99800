import { formatNumber } from "../../util/wording";
import type { MeasureResult, Task } from "./measure";
import type { Arcs } from "./network";

const MOST_ROUNDS = 2000;
/** This is the total over all nodes. NetworkX allows a millionth per node, which stops too early in a large graph. */
const TOLERANCE = 1e-8;

/** What a node receives along its arcs. */
export function received({ starts, items, weights }: Arcs, node: number, offered: Float64Array): number {
  let sum = 0;
  for (let at = starts[node], end = starts[node + 1]; at < end; at++) sum += weights[at] * offered[items[at]];
  return sum;
}

/** Runs power iteration from equal values until they converge. */
export function* iterate(count: number, round: (values: Float64Array) => Float64Array): Task<MeasureResult> {
  let values: Float64Array = new Float64Array(count).fill(1 / count);
  for (let done = 1; done <= MOST_ROUNDS; done++) {
    const before = values;
    values = round(before);
    const change = values.reduce((sum, value, node) => sum + Math.abs(value - before[node]), 0);
    if (change < TOLERANCE) return { values };
    yield Math.max(done / MOST_ROUNDS, Math.log(change) / Math.log(TOLERANCE));
  }
  return { values, caveat: `had not fully converged after ${formatNumber(MOST_ROUNDS)} rounds` };
}
