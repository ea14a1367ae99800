import { channelsOf, type ExportGraph } from "./export-graph";
import { portableIds } from "./portable-ids";
import { element, escapeXml, XML_HEADER } from "./xml";

/** Gephi takes `x`, `y`, `size`, `r`, `g` and `b` for the look of a node. */
const KEYS = {
  graph: { title: "string" },
  node: { label: "string", type: "string", x: "float", y: "float", size: "float", r: "int", g: "int", b: "int" },
  edge: { relation: "string", weight: "double" },
};

const data = (values: Record<string, string | number>) =>
  Object.entries(values)
    .map(([key, value]) => element("data", { key }, escapeXml(String(value))))
    .join("");

export function* writeGraphml(graph: ExportGraph): Generator<string> {
  const idOf = portableIds(graph.nodes);
  yield `${XML_HEADER}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  for (const [owner, keys] of Object.entries(KEYS)) {
    for (const [id, type] of Object.entries(keys))
      yield `${element("key", { id, for: owner, "attr.name": id, "attr.type": type })}\n`;
  }
  yield `<graph edgedefault="${graph.hasUndirected ? "undirected" : "directed"}">\n${data({ title: graph.title })}\n`;
  for (const node of graph.nodes) {
    const { label, type, colour, radius, position } = node;
    const values = { label, type, x: position.x, y: -position.y, size: radius, ...channelsOf(colour) };
    yield `${element("node", { id: idOf(node) }, data(values))}\n`;
  }
  for (const { source, target, relation, directed, weight } of graph.edges()) {
    const ends = {
      source: idOf(source),
      target: idOf(target),
      directed: graph.hasUndirected && directed ? "true" : undefined,
    };
    yield `${element("edge", ends, data({ relation, weight }))}\n`;
  }
  yield "</graph>\n</graphml>\n";
}
