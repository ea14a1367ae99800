// What the group of each node is called.
import { indices, unique } from "../../util/arrays";
import { lazy } from "../../util/memo";
import { compareText, unusedName } from "../../util/strings";
import { shorten } from "../../util/wording";
import { formatValue, quantityAt, type Attribute, type AttributeValue } from "../../model/attribute";
import { decadeLabel, yearLabel } from "../../model/years";
import { usualCase } from "../../text/usual-case";
import { MEASURES } from "../measures";
import { rangeClasses, sortedQuantities } from "../scales/classes";
import { degreesOf, type View } from "../view";

/** Up to this many numbers or years each have a group of their own. */
const FEW_VALUES = 12;
const RANGES = 6;

/** A community is better known by its hub than by its number. Undefined for any other attribute. */
export function namesByHubs(attribute: Attribute, view: View): Map<string, string> | undefined {
  if (!MEASURES.some(({ title, isGrouping }) => isGrouping && title === attribute.title)) return undefined;
  const { neighbours, nodes } = degreesOf(view);
  const leaders = new Map<string, number>();
  for (const node of nodes) {
    const group = String(attribute.valuesAt(node)[0]);
    if (!(neighbours[leaders.get(group) ?? -1] >= neighbours[node])) leaders.set(group, node);
  }
  const taken = new Set<string>();
  return new Map(
    Array.from(leaders, ([group, hub]) => {
      const name = unusedName(`With ${shorten(view.graph.labels[hub], 36)}`, (other) => taken.has(other));
      taken.add(name);
      return [group, name];
    }),
  );
}

type Namer = (node: number) => string | undefined;

/** A node with several values is in one group, that of just those values, so that its edges count once. */
const byValues =
  (attribute: Attribute, nameOf: (value: AttributeValue) => string | undefined): Namer =>
  (node) => {
    const values = attribute.valuesAt(node);
    if (values.length < 2) return values.length > 0 ? nameOf(values[0]) : undefined;
    const names = unique(values.flatMap((value) => nameOf(value) ?? []));
    return names.sort(compareText).join("; ") || undefined;
  };

function spellingOf(attribute: Attribute, nodeCount: number) {
  const counts = new Map<string, number>();
  for (let node = 0; node < nodeCount; node++)
    for (const value of attribute.valuesAt(node))
      if (typeof value === "string") counts.set(value, (counts.get(value) ?? 0) + 1);
  return usualCase(counts);
}

/** Names each node's group. Dates go by decade and numbers by range, unless there are few of them. */
export function groupNamer(attribute: Attribute, view: View): Namer {
  const { kind, title, isOrdered, quantityOf } = attribute;
  const hubs = namesByHubs(attribute, view);
  if (hubs) return byValues(attribute, (value) => hubs.get(String(value)));
  const spelling = lazy(() => spellingOf(attribute.whole ?? attribute, view.graph.labels.length));
  const plain = byValues(attribute, (value) =>
    typeof value === "number" ? `${title} ${formatValue(value, kind)}` : spelling()(value),
  );
  if (!isOrdered || kind === "category") return plain;
  const sorted = sortedQuantities(attribute.whole ?? attribute, indices(view.graph.labels.length));
  if (kind === "date") {
    const label = new Set(sorted.map(Math.floor)).size > FEW_VALUES ? decadeLabel : yearLabel;
    return byValues(attribute, (value) =>
      Number.isNaN(quantityOf(value)) ? undefined : label(Math.floor(quantityOf(value))),
    );
  }
  if (new Set(sorted).size <= FEW_VALUES) return plain;
  const own = sortedQuantities(attribute, indices(view.graph.labels.length));
  const ranges = rangeClasses(attribute, own, RANGES);
  return (node) =>
    Number.isNaN(quantityAt(attribute, node)) ? undefined : `${title} ${ranges.list[ranges.classOf(node)!].name}`;
}
