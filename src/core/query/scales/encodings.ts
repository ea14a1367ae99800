// From an attribute to a colour, shape or size, and to the legend that explains it.
import { groupBy, share } from "../../util/arrays";
import { hasOwnTitle, isMeasure, quantityAt, VIZ, type Attribute } from "../../model/attribute";
import { HOLLOW, type ScaleEntry } from "../../model/legend";
import type { Style } from "../../model/recipe";
import { CATEGORY_COLOURS, DIVERGING, NEUTRAL, OTHERS, RISING, SHAPES, type Shape } from "../../model/style";
import { namesColour, parseColour } from "../../text/colours";
import { categoryClasses, rangeClasses, scaleQuantities, type Class, type Classes } from "./classes";
import { powerFor } from "./lengths";

const PLAIN = { shape: "circle", colour: NEUTRAL } as const;

export interface Encoding<Value> {
  attribute: Attribute;
  /** For the legend, in place of the attribute's. */
  title?: string;
  /** Undefined where the attribute has no value. */
  of(item: number): Value | undefined;
  /** The legend, for a picture of these items. */
  entries(drawn: readonly number[]): ScaleEntry[];
}

function ofClasses<Value>(
  attribute: Attribute,
  classes: Classes,
  values: readonly Value[],
  mark: (value: Value, own?: Class) => Partial<ScaleEntry>,
  missing?: Partial<ScaleEntry>,
): Encoding<Value> {
  const { list } = classes;
  const filterOf = (own: (typeof list)[number]["filter"]) => ({
    attribute: attribute.name,
    ...(hasOwnTitle(attribute) && { title: attribute.title }),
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
        { ...PLAIN, ...missing, name: "No value", drawn: count(undefined), filter: filterOf({ values: [""] }) },
      ];
      return [
        ...list.map(({ name, filter }, at) => ({
          ...PLAIN,
          ...mark(values[at], list[at]),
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

const hasGaps = (attribute: Attribute, items: Uint32Array) =>
  items.some((item) => attribute.valuesAt(item).length === 0);

const valueOf = ({ name, filter }: Class) => filter.values?.[0] ?? name;

/** `items` are all that the scale is to serve, so that a node keeps its colour from one picture to the next. */
export function colourEncoding(
  attribute: Attribute,
  items: Uint32Array,
  given: Style["colours"] = [],
): Encoding<string> {
  const chosen = new Map(
    given.filter((each) => each.attribute === attribute.name).map(({ value, colour }) => [value, colour]),
  );
  const coloured = (classes: Classes, usual: (own: Class, at: number) => string, ...others: string[]) =>
    ofClasses(
      attribute,
      classes,
      [...classes.list.map((own, at) => chosen.get(valueOf(own)) ?? usual(own, at)), ...others],
      (colour, own) => ({ colour, colourKey: own && { attribute: attribute.name, value: valueOf(own) } }),
    );
  if (!inRanges(attribute))
    return (
      ownColours(attribute, items) ??
      coloured(
        categoryClasses(attribute, items, CATEGORY_COLOURS.length, [...chosen.keys()]),
        (_, at) => CATEGORY_COLOURS[at],
        // The rare values recede, unless grey is needed for what has no value.
        !isMeasure(attribute) && hasGaps(attribute, items) ? OTHERS : NEUTRAL,
      )
    );
  const sorted = scaleQuantities(attribute, items);
  const [low, high] = [0.1, 0.9].map((part) => sorted[Math.floor(part * sorted.length)]);
  if (attribute.kind === "number" && low < 0 && high > 0) {
    const far = Math.max(-low, high) / 2;
    return coloured(
      rangeClasses(attribute, sorted, DIVERGING.length, [-far, 0, far]),
      ({ filter }) => DIVERGING[[-far, 0, far].filter((limit) => filter.range![0] >= limit).length],
    );
  }
  const classes = rangeClasses(attribute, sorted, RISING.length);
  const step = (RISING.length - 1) / Math.max(1, classes.list.length - 1);
  return coloured(classes, (_, at) => RISING[Math.round(at * step)]);
}

export function shapeEncoding(attribute: Attribute, items: Uint32Array): Encoding<Shape> {
  // What has no value is a circle, so then no value may be one.
  const shapes = SHAPES.slice(Number(hasGaps(attribute, items)));
  const categories = (most: number) => categoryClasses(attribute, items, most);
  // The last shape is for the others, unless there are none.
  const classes = inRanges(attribute)
    ? rangeClasses(attribute, scaleQuantities(attribute, items), shapes.length)
    : categories(shapes.length - Number(categories(shapes.length + 1).list.length > shapes.length));
  return ofClasses(attribute, classes, shapes, (shape) => ({ shape, colour: HOLLOW }), { colour: HOLLOW });
}

export const isOwnSize = ({ name }: Attribute): boolean => name === VIZ.size || name === "size";

/**
 * Sizes run from 0 to 1. Area follows the number, except for dates and a file's own sizes, which are lengths already.
 * Only the layout knows how large it draws them, so the legend's samples are taken from the scene.
 */
export function sizeEncoding(attribute: Attribute, items: Uint32Array): Encoding<number> {
  const sorted = scaleQuantities(attribute, items);
  const most = sorted.at(-1)!;
  // Rows are counted from one, or five would be a speck beside six.
  const least = attribute.name === "rows" && sorted[0] < most ? Math.min(1, sorted[0]) : sorted[0];
  const isLength = attribute.kind === "date" || attribute.kind === "mean year" || isOwnSize(attribute);
  const power = isLength ? 1 : powerFor(sorted, 0.5);
  const sizeOf = (number: number) =>
    most > least ? Math.min(1, Math.max(0, (number - least) / (most - least))) ** power : 0.3;
  return {
    attribute,
    of: (item) => (Number.isNaN(quantityAt(attribute, item)) ? undefined : sizeOf(quantityAt(attribute, item))),
    entries: () => [],
  };
}
