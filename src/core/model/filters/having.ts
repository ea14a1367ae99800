import type { Attribute } from "../attribute";
import type { SchemaKit } from "../schema-kit";
import { defineFilter, type ValuesOf } from "./define";
import { anyOf } from "./wording";

const shapeOf = (z: SchemaKit) => ({
  attribute: z.name,
  /** What the page calls a total, or a format's tag. */
  title: z.string().optional(),
  ofEdges: z.boolean().optional(),
  /** The empty value stands for a missing one. */
  values: z.array(z.string()).optional(),
  range: z.tuple([z.number(), z.number()]).optional(),
  /** The range as the user is shown it. */
  wording: z.string().optional(),
  exclude: z.boolean().optional(),
});

type AttributeFilter = ValuesOf<ReturnType<typeof shapeOf>>;

export const isFilterOn = (name: string, ofEdges?: boolean) => (filter: AttributeFilter) =>
  filter.attribute === name && !filter.ofEdges === !ofEdges;

/** Replaces the filter on one attribute. A filter with no values and no range removes it. */
export function withFilter({ having = [] }: { having?: AttributeFilter[] }, filter: AttributeFilter) {
  const others = having.filter((other) => !isFilterOn(filter.attribute, filter.ofEdges)(other));
  const all = filter.range || filter.values?.length ? [...others, filter] : others;
  return { having: all.length > 0 ? all : undefined };
}

function attributeTest(attribute: Attribute, { values, range, exclude = false }: AttributeFilter) {
  const wanted = new Set(values);
  return (item: number) => {
    const own = attribute.valuesAt(item);
    const isIn = range
      ? own.map(attribute.quantityOf).some((number) => number >= range[0] && number <= range[1])
      : (own.length > 0 ? own : [""]).some((value) => wanted.has(String(value)));
    return isIn !== exclude;
  };
}

/** Keeps the nodes, or the edges, that have one of these values or lie in this range. */
export const having = defineFilter({
  fields: (z) => ({ having: z.array(z.strictObject(shapeOf(z))).optional() }),
  stage: "nodes",
  off: { having: undefined },
  chips: ({ having = [] }) =>
    having.map(({ attribute, title = attribute, ofEdges, values = [], range, wording, exclude }) => ({
      label: `${ofEdges ? "Edges with " : ""}${title}${exclude ? " is not" : ":"} ${range ? (wording ?? range.join(" to ")) : anyOf(values)}`,
      off: withFilter({ having }, { attribute, ofEdges }),
    })),
  tests: ({ having = [] }) =>
    having.map((filter) => ({
      ofEdges: filter.ofEdges,
      reads: filter.ofEdges ? [] : [filter.attribute],
      async load(tools) {
        const attribute = await tools.attribute(filter.ofEdges ? "edge" : "node", filter.attribute);
        // Next month's file may lack an attribute, as it may lack a node.
        if (!attribute) return undefined;
        const test = attributeTest(attribute, filter);
        if (filter.ofEdges) return test;
        return (node: number) => (attribute.types?.has(tools.graph.nodeTypes[node]) === false ? undefined : test(node));
      },
    })),
});
