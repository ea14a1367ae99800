import type { Shape } from "../model/style";
import { attributeColumn } from "../read/graph-table";
import { asText, withFields, type ExportValue } from "./export-columns";
import { edgeFields, type ExportGraph } from "./export-graph";
import type { GraphFormat } from "./graph-format";
import { portableIds } from "./portable-ids";

const DOT_SHAPES: Record<Shape, string> = {
  circle: "ellipse",
  square: "box",
  diamond: "diamond",
  triangle: "triangle",
};

// eslint-disable-next-line no-control-regex -- Graphviz ends a string at NUL
const quoted = (text: string) => `"${text.replace(/[\\"]/g, "\\$&").replace(/[\0-\x1f]/g, " ")}"`;

/** Graphviz reads `&lt;` in a label as `<`. */
const labelText = (text: string) => text.replace(/&(?=#?\w+;)/g, "&amp;");

const isBareName = (name: string) => /^[a-z_]\w*$/i.test(name) && !/^(node|edge|(di|sub)?graph|strict)$/i.test(name);

function attributeList(attributes: Record<string, ExportValue | undefined>): string {
  const given = Object.entries(attributes).flatMap(([name, value]) => {
    if (value === undefined || value === false) return [];
    const text = asText(value);
    return `${isBareName(name) ? name : quoted(name)}=${typeof value === "number" && /^[\d.]+$/.test(text) ? text : quoted(text)}`;
  });
  return `[${given.join(", ")}]`;
}

/**
 * DOT that loads in Gephi as well as Graphviz. Gephi trips on default lists (`node [...]`), on several lists in a
 * statement, on ids such as `node`, and on weights of 0 or less.
 */
function* writeDot(graph: ExportGraph): Generator<string> {
  const idOf = portableIds(graph.nodes);
  yield `${graph.hasDirected ? "digraph" : "graph"} ${quoted(graph.title)} {\n`;
  for (const node of graph.nodes) {
    const { label, type, colour, shape, position, fields } = node;
    const pos = `${position.x},${-position.y}`;
    // A white outline would vanish on a white page.
    const color = colour === "#ffffff" ? "#cccccc" : colour;
    const looks = { label: labelText(label), type, color, shape: DOT_SHAPES[shape], pos };
    yield `  ${quoted(idOf(node))} ${attributeList(withFields(looks, graph.columns.node, fields))};\n`;
  }
  for (const edge of graph.edges()) {
    const { source, target, relation, directed, weight, inferred, colour } = edge;
    const own = {
      relation,
      [weight > 0 ? "weight" : "trueWeight"]: weight,
      label: graph.isLinks ? String(weight) : labelText(relation),
      style: inferred && "dashed",
      dir: graph.hasDirected && !directed && "none",
      color: colour,
    };
    const attributes = attributeList(withFields(own, graph.columns.edge, edgeFields(edge)));
    yield `  ${quoted(idOf(source))} ${graph.hasDirected ? "->" : "--"} ${quoted(idOf(target))} ${attributes};\n`;
  }
  yield "}\n";
}

export const DOT: GraphFormat = {
  write: writeDot,
  loses: ["yearlyWeights", "timelessEdges", "attributeNames", "lineBreaks", "controlCharacters"],
  // Edges with the same ends and the same key are one edge to Graphviz.
  reserved: { node: ["pos"], edge: ["key"] },
  nameOnReturn: attributeColumn,
};
