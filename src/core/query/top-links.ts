import { listAt, transpose, type Lists } from "../util/arrays";
import type { Steps } from "../util/steps";

export interface Overlap {
  first: number;
  second: number;
  shared: number;
}

/** Rows are compared so many at a time, between looks at the clock. */
export const ROWS_PER_STEP = 16;

/**
 * The `limit` pairs of lists that share most, ties going to the earlier lists. Once that many are found, a later pair
 * must share more. Two lists that share t items share one outside the t − 1 commonest of either, so those are never
 * followed (prefix filtering: Chaudhuri, Ganti and Kaushik, 2006), and a hub costs nothing after the first few rows.
 */
export function* topOverlaps(lists: Lists, itemCount: number, minShared: number, limit: number): Steps<Overlap[]> {
  const holders = transpose(lists, itemCount);
  const lengthIn = ({ starts }: Lists, at: number) => starts[at + 1] - starts[at];
  const listCount = lists.starts.length - 1;
  const counts = new Uint32Array(listCount);
  const touched = new Uint32Array(listCount);
  const skippedBy = new Int32Array(itemCount).fill(-1);
  const found: Overlap[] = [];
  const trim = () =>
    found.sort((x, y) => y.shared - x.shared || x.first - y.first || x.second - y.second).splice(limit);
  let least = minShared;
  let trimsAt = limit;

  for (let first = 0; first < listCount && limit > 0; first++) {
    if (first % ROWS_PER_STEP === 0) yield first / listCount;
    if (lengthIn(lists, first) < least) continue;
    const items = listAt(lists, first).toSorted((a, b) => lengthIn(holders, b) - lengthIn(holders, a));
    for (const item of items.subarray(0, least - 1)) skippedBy[item] = first;
    let touchedCount = 0;
    for (const item of items.subarray(least - 1)) {
      for (let at = holders.starts[item + 1] - 1; holders.items[at] > first; at--)
        if (counts[holders.items[at]]++ === 0) touched[touchedCount++] = holders.items[at];
    }
    for (const second of touched.subarray(0, touchedCount)) {
      let shared = counts[second];
      counts[second] = 0;
      if (lengthIn(lists, second) < least) continue;
      for (let at = lists.starts[second]; least > 1 && at < lists.starts[second + 1]; at++)
        if (skippedBy[lists.items[at]] === first) shared++;
      if (shared >= least) found.push({ first, second, shared });
    }
    if (found.length < trimsAt) continue;
    trim();
    least = found[limit - 1].shared + 1;
    trimsAt = limit + Math.ceil(limit / 4);
  }
  trim();
  return found;
}
