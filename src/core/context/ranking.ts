import { InputError } from "../util/errors";
import { quantityAt, type Attribute } from "../model/attribute";
import type { Graph } from "../model/graph";

/** Each node's number, or NaN. */
export function ranksBy(attribute: Attribute, { labels }: Graph): Float64Array {
  if (!attribute.isOrdered)
    throw new InputError(`"${attribute.name}" holds no numbers or dates, so nothing can be ranked or sized by it.`);
  return new Float64Array(labels.length).map((_, node) => quantityAt(attribute, node));
}
