// From an attribute to a colour, shape or size, and to the legend that explains it.
import { groupBy, share, unique } from "../../util/arrays";
import { formatValue, quantityAt, VIZ, type Attribute } from "../../model/attribute";
import type { ScaleEntry } from "../../model/legend";
import { DIVERGING, NEUTRAL, OTHERS, PALETTE, RISING, SHAPES, type Shape } from "../../model/style";
import { namesColour, parseColour } from "../../text/colours";
import { categoryClasses, rangeClasses, scaleQuantities, type Classes } from "./classes";

const COLOURS = PALETTE.filter((colour) => colour !== OTHERS);
const PLAIN = { shape: "circle", colour: NEUTRAL } as const;

export interface Encoding<Value> {
  attribute: Attribute;
  /** Undefined where the attribute has no value. */
  of(item: number): Value | undefined;
  /** The legend, for a picture of these items. */
  entries(drawn: readonly number[]): ScaleEntry[];
}

function ofClasses<Value>(
  attribute: Attribute,
  classes: Classes,
  values: readonly Value[],
  mark: (value: Value) => Partial<ScaleEntry>,
): Encoding<Value> {
  const { list } = classes;
  const filterOf = (own: (typeof list)[number]["filter"]) => ({
    attribute: attribute.name,
    ...(attribute.isTotal && { title: attribute.title }),
    ...own,
  });
  return {
    attribute,
    of: (item) => values[classes.classOf(item) ?? -1],
    entries(drawn) {
      const members = groupBy(drawn, (item) => classes.classOf(item));
      const count = (place: number | undefined) => members.get(place)?.length ?? 0;
      const rest: ScaleEntry[] = [
        {
          ...PLAIN,
          ...mark(values.at(-1)!),
          name: "Others",
          drawn: count(values.length - 1) * Number(list.length < values.length),
        },
        { ...PLAIN, name: "No value", drawn: count(undefined), filter: filterOf({ values: [""] }) },
      ];
      return [
        ...list.map(({ name, filter }, at) => ({
          ...PLAIN,
          ...mark(values[at]),
          name,
          drawn: count(at),
          filter: filterOf(filter),
        })),
        ...rest.filter((entry) => entry.drawn),
      ];
    },
  };
}

/** An attribute whose values are colours shows them as they are. */
function ownColours(attribute: Attribute, items: Uint32Array): Encoding<string> | undefined {
  const colourAt = (item: number) =>
    parseColour(String(attribute.valuesAt(item).at(0) ?? ""), namesColour(attribute.name));
  const sample = [...items.filter((item) => attribute.valuesAt(item).length > 0).subarray(0, 200)];
  return share(sample, colourAt) > 0.8 ? { attribute, of: colourAt, entries: () => [] } : undefined;
}

const inRanges = ({ isOrdered, kind }: Attribute) => isOrdered && kind !== "category";

/** `items` are all that the scale is to serve, so that a node keeps its colour from one picture to the next. */
export function colourEncoding(attribute: Attribute, items: Uint32Array): Encoding<string> {
  const mark = (colour: string) => ({ colour });
  if (!inRanges(attribute))
    return (
      ownColours(attribute, items) ??
      ofClasses(attribute, categoryClasses(attribute, items, COLOURS.length), [...COLOURS, OTHERS], mark)
    );
  const sorted = scaleQuantities(attribute, items);
  const [low, high] = [0.1, 0.9].map((part) => sorted[Math.floor(part * sorted.length)]);
  if (attribute.kind === "number" && low < 0 && high > 0) {
    const far = Math.max(-low, high) / 2;
    const classes = rangeClasses(attribute, sorted, DIVERGING.length, [-far, 0, far]);
    const colours = classes.list.map(
      ({ filter }) => DIVERGING[[-far, 0, far].filter((limit) => filter.range![0] >= limit).length],
    );
    return ofClasses(attribute, classes, colours, mark);
  }
  const classes = rangeClasses(attribute, sorted, RISING.length);
  const step = (RISING.length - 1) / Math.max(1, classes.list.length - 1);
  return ofClasses(
    attribute,
    classes,
    classes.list.map((_, at) => RISING[Math.round(at * step)]),
    mark,
  );
}

export function shapeEncoding(attribute: Attribute, items: Uint32Array): Encoding<Shape> {
  const categories = (most: number) => categoryClasses(attribute, items, most);
  // The last shape is for the others, unless there are none.
  const classes = inRanges(attribute)
    ? rangeClasses(attribute, scaleQuantities(attribute, items), SHAPES.length)
    : categories(SHAPES.length - Number(categories(SHAPES.length + 1).list.length > SHAPES.length));
  return ofClasses(attribute, classes, SHAPES, (shape) => ({ shape, colour: OTHERS }));
}

export const isOwnSize = ({ name }: Attribute): boolean => name === VIZ.size || name === "size";

/**
 * Sizes run from 0 to 1. Area is proportional to the number, except for dates and a file's own sizes, which are
 * lengths already.
 */
export function sizeEncoding(
  attribute: Attribute,
  items: Uint32Array,
  mark: (size: number) => Partial<ScaleEntry>,
): Encoding<number> {
  const sorted = scaleQuantities(attribute, items);
  const [least, most] = [sorted[0], sorted.at(-1)!];
  const power = attribute.kind === "date" || attribute.kind === "mean year" || isOwnSize(attribute) ? 1 : 0.5;
  const sizeOf = (number: number) =>
    most > least ? Math.min(1, Math.max(0, (number - least) / (most - least))) ** power : 0.3;
  const middle = sorted.find((number) => sizeOf(number) >= 0.5) ?? most;
  return {
    attribute,
    of: (item) => (Number.isNaN(quantityAt(attribute, item)) ? undefined : sizeOf(quantityAt(attribute, item))),
    entries: () =>
      unique(sorted.length > 0 && !isOwnSize(attribute) ? [least, middle, most] : []).map((number) => ({
        ...PLAIN,
        ...mark(sizeOf(number)),
        name: formatValue(number, attribute.kind, attribute.sign),
      })),
  };
}
