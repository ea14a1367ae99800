import { VIZ } from "../model/attribute";
import { attributeColumn } from "../read/graph-table";
import { asText, type ExportColumn, type ExportFields, withFields } from "./export-columns";
import { channelsOf, edgeColumns, edgeFields, type ExportGraph } from "./export-graph";
import type { GraphFormat } from "./graph-format";
import { portableIds } from "./portable-ids";
import { element, escapeXml, XML_HEADER } from "./xml";

/** Gephi takes `x`, `y`, `size`, `r`, `g` and `b` for the style of a node. */
const KEYS = {
  graph: { title: "string" },
  node: { label: "string", type: "string", x: "float", y: "float", size: "float", r: "int", g: "int", b: "int" },
  edge: { relation: "string", weight: "double" },
};

/** The keys of nodes or edges. A column of the user's takes the place of a style of its name. */
function keysOf(owner: keyof typeof KEYS, own: readonly ExportColumn[] = []) {
  const keys = new Map<string, { id: string; type: string }>(
    Object.entries(KEYS[owner]).map(([id, type]) => [id, { id, type }]),
  );
  own.forEach(({ name, type }, at) => keys.set(name, { id: owner[0] + at, type }));
  return {
    declarations: Array.from(
      keys,
      ([name, { id, type }]) => `${element("key", { id, for: owner, "attr.name": name, "attr.type": type })}\n`,
    ),
    data: (values: ExportFields) =>
      Object.entries(values)
        .map(([name, value]) => element("data", { key: keys.get(name)!.id }, escapeXml(asText(value))))
        .join(""),
  };
}

function* writeGraphml(graph: ExportGraph): Generator<string> {
  const idOf = portableIds(graph.nodes);
  const [ofGraph, ofNodes, ofEdges] = [
    keysOf("graph"),
    keysOf("node", graph.columns.node),
    keysOf("edge", edgeColumns(graph)),
  ];
  yield `${XML_HEADER}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  for (const { declarations } of [ofGraph, ofNodes, ofEdges]) yield* declarations;
  yield `<graph edgedefault="${graph.hasUndirected ? "undirected" : "directed"}">\n${ofGraph.data({ title: graph.title })}\n`;
  for (const node of graph.nodes) {
    const { label, type, colour, radius, position, fields } = node;
    const values = { label, type, x: position.x, y: -position.y, size: radius, ...channelsOf(colour) };
    yield `${element("node", { id: idOf(node) }, ofNodes.data(withFields(values, graph.columns.node, fields)))}\n`;
  }
  for (const edge of graph.edges()) {
    const { source, target, relation, directed, weight } = edge;
    const ends = {
      source: idOf(source),
      target: idOf(target),
      directed: graph.hasUndirected && directed ? "true" : undefined,
    };
    yield `${element("edge", ends, ofEdges.data({ relation, weight, ...edgeFields(edge) }))}\n`;
  }
  yield "</graph>\n</graphml>\n";
}

export const GRAPHML: GraphFormat = {
  write: writeGraphml,
  loses: ["yearlyWeights", "timelessEdges", "attributeNames", "controlCharacters"],
  reserved: { node: ["r", "g", "b"] },
  nameOnReturn(name, owner, { columns }) {
    const isLook =
      owner === "node" && name === "size" && columns.node.some((own) => own.name === name && own.type !== "string");
    return isLook ? VIZ.size : attributeColumn(name);
  },
};
