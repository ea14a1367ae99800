import { unusedName } from "../util/strings";
import type { ExportColumn, ExportFields } from "./export-columns";
import type { ExportGraph } from "./export-graph";

/** GML is ASCII, with entities for the rest. */
const quoted = (text: string) => `"${text.replace(/[^ !#-%'-~]/gu, (character) => `&#${character.codePointAt(0)};`)}"`;

/** A figure with an exponent needs a point too. */
const figure = (value: number) => String(value).replace(/^(-?\d+)e/, "$1.0e");

/** Keys are letters, digits and underscores. A list repeats its key. */
function fieldWriter(columns: readonly ExportColumn[]): (fields: ExportFields) => string {
  const taken = new Set(["id", "label", "type", "graphics", "source", "target", "relation", "weight", "directed"]);
  const keys = new Map(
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
  return (fields) =>
    Object.entries(fields)
      .flatMap(([name, values]) =>
        [values]
          .flat()
          .map((value) => `    ${keys.get(name)} ${typeof value === "number" ? figure(value) : quoted(value)}\n`),
      )
      .join("");
}

export function* writeGml(graph: ExportGraph): Generator<string> {
  const [nodeFields, edgeFields] = [fieldWriter(graph.columns.node), fieldWriter(graph.columns.edge)];
  const numbers = new Map(graph.nodes.map((node, at) => [node, at]));
  yield `Creator "Graphloom"\ngraph [\n  label ${quoted(graph.title)}\n  directed ${Number(graph.hasDirected)}\n  multigraph 1\n`;
  for (const [at, { label, type, colour, position, radius, fields }] of graph.nodes.entries()) {
    const graphics = `graphics [ x ${figure(position.x)} y ${figure(-position.y)} w ${radius} h ${radius} fill "${colour}" ]`;
    yield `  node [\n    id ${at}\n    label ${quoted(label)}\n    type ${quoted(type)}\n${nodeFields(fields)}    ${graphics}\n  ]\n`;
  }
  for (const { source, target, relation, weight, directed, fields } of graph.edges()) {
    const direction = graph.hasDirected && graph.hasUndirected ? `    directed ${Number(directed)}\n` : "";
    yield `  edge [\n    source ${numbers.get(source)}\n    target ${numbers.get(target)}\n    relation ${quoted(relation)}\n    weight ${figure(weight)}\n${direction}${edgeFields(fields)}  ]\n`;
  }
  yield "]\n";
}
