// The legend's samples of size and width. They are taken from the marks as they are drawn, so they are true in any layout.
import { best, indicesWhere, unique } from "../util/arrays";
import { formatNumber } from "../util/wording";
import { formatValue, formatWeight, quantityAt, type Attribute } from "../model/attribute";
import { PALE, type Legend, type Scale } from "../model/legend";
import { NEUTRAL } from "../model/style";
import { isOwnSize } from "../query/scales/encodings";

/** What a channel shows. `at` takes an index among the drawn marks, and gives NaN for one that is no fair sample. */
export interface Quantity {
  title: string;
  at: (mark: number) => number;
  format?: (value: number) => string;
}

export const quantityOf = (attribute: Attribute, itemOf: (mark: number) => number | undefined): Quantity => ({
  title: attribute.title,
  at(mark) {
    const item = itemOf(mark);
    return item === undefined || isOwnSize(attribute) ? NaN : quantityAt(attribute, item);
  },
  format: (value) => formatValue(value, attribute.kind, attribute.sign),
});

export const weightsOf = (weights: readonly number[], isLinks: boolean, sign?: string): Quantity => ({
  title: isLinks ? "shared neighbours" : "weight",
  at: (edge) => weights[edge],
  format: (weight) => formatWeight(weight, sign),
});

/** Lengths that differ by less than this factor look the same. */
const VISIBLE = 1.15;

/** The legend with the least, a middling and the greatest of these lengths. Lengths that are all alike tell nothing. */
export function withSamples(
  legend: Legend,
  channel: "Size" | "Edge width",
  lengths: ArrayLike<number>,
  { title, at, format = formatNumber }: Quantity,
): Legend {
  const known = legend.scales.find((scale) => scale.channel === channel);
  const values = Float64Array.from(lengths, (_, mark) => at(mark));
  const marks = indicesWhere(values.length, (mark) => !Number.isNaN(values[mark]));
  if (marks.length === 0 || known?.entries.length) return legend;
  const [least, most] = [-1, 1].map((sign) => best(marks, (mark) => sign * values[mark])!);
  const isBelow = (a: number, b: number) => values[a] < values[b] && VISIBLE * lengths[a] < lengths[b];
  const differ = isBelow(least, most);
  // A channel that the user chose is explained even where all marks have one value.
  if (!differ && !(known && values[least] === values[most])) return legend;
  const between = marks.filter((mark) => isBelow(least, mark) && isBelow(mark, most));
  const middle = best(between, (mark) => -Math.abs(lengths[mark] - (lengths[least] + lengths[most]) / 2));
  const entries = unique(differ ? [least, middle ?? least, most] : [most]).map((mark) => ({
    name: format(values[mark]),
    shape: "circle" as const,
    ...(channel === "Size" ? { colour: PALE, radius: lengths[mark] } : { colour: NEUTRAL, width: lengths[mark] }),
  }));
  const scale: Scale = { channel, title, entries };
  return {
    ...legend,
    scales: known ? legend.scales.with(legend.scales.indexOf(known), scale) : [...legend.scales, scale],
  };
}
