// Groups an attribute's values into a few classes, each of which can have its own style.
import { groupBy, unique } from "../../util/arrays";
import { compareValues, formatRange, formatValue, quantityAt, type Attribute } from "../../model/attribute";
import type { AttributeFilter } from "../../model/recipe";
import { shorten } from "../../util/wording";

const LONGEST_NAME = 44;
/** If equal steps would put more than this share in one class, the classes hold equal numbers instead. */
const LOPSIDED = 0.6;

export interface Class {
  name: string;
  filter: Omit<AttributeFilter, "attribute">;
}

export interface Classes {
  list: Class[];
  /** A place in the list, or past its end for the values that have no class. Undefined for no value. */
  classOf(item: number): number | undefined;
}

const commonestFirst = (attribute: Attribute, items: Uint32Array) =>
  [...groupBy(items, (item) => attribute.valuesAt(item).at(0))]
    .flatMap(([value, { length }]) => (value === undefined ? [] : { value, length }))
    .sort((a, b) => b.length - a.length || compareValues(a.value, b.value))
    .map(({ value }) => value);

/**
 * Makes classes of the commonest values over all rows, so that a filter changes no style. An item with several values
 * uses its first. The values in `wanted` have a class however rare they are.
 */
export function categoryClasses(
  attribute: Attribute,
  items: Uint32Array,
  most: number,
  wanted: readonly string[] = [],
): Classes {
  const ofAllRows = attribute.whole ? commonestFirst(attribute.whole, items) : [];
  const values = unique([...ofAllRows, ...commonestFirst(attribute, items)]).filter(
    (value, at) => at < most || wanted.includes(String(value)),
  );
  return {
    list: values.map((value) => ({
      name: shorten(formatValue(value, attribute.kind, attribute.sign), LONGEST_NAME),
      filter: { values: [String(value)] },
    })),
    classOf(item) {
      const value = attribute.valuesAt(item).at(0);
      return value === undefined ? undefined : values.includes(value) ? values.indexOf(value) : values.length;
    },
  };
}

export const sortedQuantities = (attribute: Attribute, items: Iterable<number>): Float64Array =>
  Float64Array.from(items, (item) => quantityAt(attribute, item))
    .filter((number) => !Number.isNaN(number))
    .sort();

/**
 * Returns the numbers that a scale must span: those from all rows, so that filters hardly change it, and those from
 * the view's rows.
 */
export function scaleQuantities(attribute: Attribute, items: Uint32Array): Float64Array {
  const usual = sortedQuantities(attribute.whole ?? attribute, items);
  if (!attribute.whole) return usual;
  const known = new Set(usual);
  return Float64Array.from([
    ...usual,
    ...unique(sortedQuantities(attribute, items)).filter((own) => !known.has(own)),
  ]).sort();
}

/** Dates that span only a few years are shown to the day. */
export const areFine = ({ kind }: Attribute, sorted: Float64Array): boolean =>
  kind === "date" && sorted.at(-1)! - sorted[0] < 5 && !sorted.every(Number.isInteger);

function breaksOf(sorted: Float64Array, count: number, kind: Attribute["kind"]): number[] {
  const [least, most] = [sorted[0], sorted.at(-1)!];
  const distinct = unique(sorted);
  if (distinct.length <= count) return distinct.slice(1);
  const inner = (breakAt: (share: number) => number) =>
    Array.from({ length: count - 1 }, (_, at) => breakAt((at + 1) / count));
  // Means crowd together, and a few early ones would stretch equal steps.
  if (kind === "mean year") return unique(inner((share) => sorted[Math.floor(share * sorted.length)]));
  const even = inner((share) => least + share * (most - least));
  const sizes = groupBy(sorted, (number) => even.findLastIndex((limit) => number >= limit));
  if ([...sizes.values()].every(({ length }) => length <= LOPSIDED * sorted.length)) return even;
  // Under a long tail, each class holds half of what is left, so that the few at the top stand out.
  const above = sorted.subarray(sorted.lastIndexOf(least) + 1);
  return unique(inner((share) => above[Math.floor(above.length * (1 - 0.42 ** (share * count - 0.4)))]));
}

/** Ranges from low to high, each named by the least and greatest number in it. `given` are where they start. */
export function rangeClasses(attribute: Attribute, sorted: Float64Array, count: number, given?: number[]): Classes {
  const isFine = areFine(attribute, sorted);
  const wanted = given ?? breaksOf(sorted, count, attribute.kind);
  const breaks = attribute.kind === "date" && !isFine ? wanted.map(Math.floor) : wanted;
  const members = [...groupBy(sorted, (number) => breaks.findLastIndex((limit) => number >= limit)).values()];
  const ranges = members.map((own): [number, number] => [own[0], own.at(-1)!]);
  return {
    list: ranges.map((range) => {
      const name = formatRange(range, attribute.kind, isFine, attribute.sign);
      return { name, filter: { range, wording: name } };
    }),
    classOf(item) {
      const number = quantityAt(attribute, item);
      return Number.isNaN(number)
        ? undefined
        : Math.max(
            0,
            ranges.findLastIndex(([least]) => number >= least),
          );
    },
  };
}
