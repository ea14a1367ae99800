import { TRUE_LABEL } from "../model/formats";
import { unusedName } from "../util/strings";
import { distinctLabels } from "./distinct-labels";
import type { ExportColumn, ExportFields } from "./export-columns";
import { edgeColumns, edgeFields, type ExportGraph } from "./export-graph";
import type { GraphFormat } from "./graph-format";

/** The specification asks for these two by name. */
const entityOf = (mark: string) => (mark === "&" ? "&amp;" : mark === '"' ? "&quot;" : `&#${mark.codePointAt(0)};`);

/** GML is ASCII, with entities for the rest. */
const quoted = (text: string) => `"${text.replace(/[^ !#-%'-~]/gu, entityOf)}"`;

/** A number with an exponent needs a point too. */
const figure = (value: number) => String(value).replace(/^(-?\d+)e/, "$1.0e");

/** Keys are letters, digits and underscores. */
function keysOf(columns: readonly ExportColumn[]): Map<string, string> {
  const taken = new Set([
    "id",
    "label",
    "type",
    "graphics",
    "source",
    "target",
    "relation",
    "weight",
    "directed",
    TRUE_LABEL,
  ]);
  return new Map(
    columns.map(({ name }) => {
      const plain = name
        .normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .replace(/\W+/g, "_")
        .replace(/^(?![a-z])/i, "field");
      const key = unusedName(plain, (other) => taken.has(other.replace(" ", "_"))).replace(" ", "_");
      taken.add(key);
      return [name, key];
    }),
  );
}

/** A list repeats its key. */
function fieldWriter(columns: readonly ExportColumn[]): (fields: ExportFields) => string {
  const keys = keysOf(columns);
  return (fields) =>
    Object.entries(fields)
      .flatMap(([name, values]) =>
        [values]
          .flat()
          .map(
            (value) => `    ${keys.get(name)} ${typeof value === "string" ? quoted(value) : figure(Number(value))}\n`,
          ),
      )
      .join("");
}

function* writeGml(graph: ExportGraph): Generator<string> {
  const [ofNode, ofEdge] = [fieldWriter(graph.columns.node), fieldWriter(edgeColumns(graph))];
  const numbers = new Map(graph.nodes.map((node, at) => [node, at]));
  const labels = distinctLabels(graph.nodes.map(({ label }) => label));
  yield `Creator "Graphloom"\ngraph [\n  label ${quoted(graph.title)}\n  directed ${Number(graph.hasDirected)}\n  multigraph 1\n`;
  for (const [at, { label, type, colour, position, radius, fields }] of graph.nodes.entries()) {
    const graphics = `graphics [ x ${figure(position.x)} y ${figure(-position.y)} w ${radius} h ${radius} fill "${colour}" ]`;
    const trueLabel = labels[at] === label ? "" : `    ${TRUE_LABEL} ${quoted(label)}\n`;
    yield `  node [\n    id ${at}\n    label ${quoted(labels[at])}\n${trueLabel}    type ${quoted(type)}\n${ofNode(fields)}    ${graphics}\n  ]\n`;
  }
  for (const edge of graph.edges()) {
    const { source, target, relation, weight, directed } = edge;
    const direction = graph.hasDirected && graph.hasUndirected ? `    directed ${Number(directed)}\n` : "";
    yield `  edge [\n    source ${numbers.get(source)}\n    target ${numbers.get(target)}\n    relation ${quoted(relation)}\n    weight ${figure(weight)}\n${direction}${ofEdge(edgeFields(edge))}  ]\n`;
  }
  yield "]\n";
}

export const GML: GraphFormat = {
  write: writeGml,
  loses: ["yearlyWeights", "timelessEdges", "attributeNames"],
  nameOnReturn: (name, owner, { columns }) => keysOf(columns[owner]).get(name)!,
};
