import { groupBy } from "../../util/arrays";
import { isViz, TAGS, type Attribute } from "../../model/attribute";

/** With more classes than this, a picture of them is no easier to read. */
const READABLE_CLASSES = 40;
const TESTED = 20_000;
/** A number orders the items but names no kinds of them, so it comes after a category that is as well filled. */
const OF_NUMBERS = 0.6;

/**
 * How much an attribute tells about these nodes or edges: 0 for nothing. It suits if many of them have it, and it
 * divides them into a few classes of which none holds nearly all. Tags were made for this.
 */
export function suitability(attribute: Attribute, items: Uint32Array): number {
  const { name, kind, isOrdered } = attribute;
  if (name === TAGS) return Infinity;
  if (isViz(name) || kind === "coordinates" || (kind !== "category" && !isOrdered)) return 0;
  const step = Math.ceil(items.length / TESTED);
  const tested = items.filter((_, at) => at % step === 0);
  const values = Array.from(tested, (item) => attribute.valuesAt(item).at(0)).filter((value) => value !== undefined);
  const sizes = Array.from(groupBy(values, (value) => value).values(), ({ length }) => length);
  if (sizes.length < 2) return 0;
  // Any split that is more even than three to one is as good as another.
  const evenness = Math.min(1, 4 * (1 - Math.max(...sizes) / values.length));
  if (kind !== "category") return (OF_NUMBERS * evenness * values.length) / tested.length;
  if (sizes.length > 0.75 * values.length) return 0;
  return (evenness * (values.length - sizes.length) * Math.min(1, READABLE_CLASSES / sizes.length)) / tested.length;
}
