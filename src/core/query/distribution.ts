// The distribution of an attribute's values: counts of categories, or a histogram.
import { firstSorted } from "../util/arrays";
import { compareValues, type Attribute, type AttributeValue } from "../model/attribute";
import { fold } from "../util/strings";
import { areFine, sortedQuantities } from "./scales/classes";

const MOST_BINS = 30;
/** The share at either end that the outermost bars take in, so that one outlier does not squeeze the rest into a sliver. */
const OUTLYING = 0.005;

export function categoryCounts(attribute: Attribute, items: Uint32Array, containing: string, limit: number) {
  const counts = new Map<AttributeValue, number>();
  for (const item of items) {
    const values = attribute.valuesAt(item);
    for (const value of values.length > 0 ? values : [""]) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const wanted = fold(containing.trim());
  const found = [...counts].filter(([value]) => fold(String(value)).includes(wanted));
  const first = firstSorted(found, (a, b) => b[1] - a[1] || compareValues(a[0], b[0]), limit);
  return { values: first.map(([value, count]) => ({ value: String(value), count })), total: found.length };
}

/** 1, 2 or 5 times a power of ten. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least)!;
}

/**
 * Makes bars of equal width. Each records its smallest and largest number, which is the range that a brush over it
 * keeps.
 */
export function histogramOf(attribute: Attribute, items: Uint32Array) {
  const sorted = sortedQuantities(attribute, items);
  const isFine = areFine(attribute, sorted);
  const spare = Math.floor(OUTLYING * sorted.length);
  const [from, to] = [sorted[spare] ?? 0, sorted.at(-1 - spare) ?? 0];
  const areWhole = (attribute.kind === "date" && !isFine) || sorted.every(Number.isInteger);
  const step = Math.max(roundStep((to - from) / MOST_BINS || 1), Number(areWhole));
  const first = Math.floor(from / step);
  const bins = Array.from(
    { length: sorted.length && Math.floor(to / step) - first + 1 },
    (): { count: number; range?: [number, number] } => ({ count: 0 }),
  );
  for (const number of sorted) {
    const bin = bins[Math.min(bins.length - 1, Math.max(0, Math.floor(number / step) - first))];
    bin.count++;
    bin.range = [bin.range?.[0] ?? number, number];
  }
  return { bins, isFine, missing: items.length - sorted.length };
}
