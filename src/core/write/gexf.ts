import type { Shape } from "../model/style";
import { channelsOf, type ExportGraph } from "./export-graph";
import { portableIds } from "./portable-ids";
import { element, escapeXml, XML_HEADER } from "./xml";

const GEXF_SHAPES: Record<Shape, string> = {
  circle: "disc",
  square: "square",
  diamond: "diamond",
  triangle: "triangle",
};

const edgeType = (directed: boolean) => (directed ? "directed" : "undirected");

const declared = (owner: string, name: string) =>
  element("attributes", { class: owner }, element("attribute", { id: name, title: name, type: "string" }));

const valued = (name: string, value: string) => element("attvalues", {}, element("attvalue", { for: name, value }));

/** GEXF 1.3. An edge's `kind` is its relation, which keeps Gephi from merging parallel edges. */
export function* writeGexf(graph: ExportGraph): Generator<string> {
  const idOf = portableIds(graph.nodes);
  // Gephi drops every edge that is not of the default type, so a mixed graph names none.
  const isMixed = graph.hasDirected && graph.hasUndirected;
  const usual = isMixed ? "" : ` defaultedgetype="${edgeType(graph.hasDirected)}"`;
  yield `${XML_HEADER}<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
<meta><creator>Graphloom</creator><description>${escapeXml(graph.title)}</description></meta>
<graph mode="static"${usual}>
${declared("node", "type")}
${declared("edge", "relation")}
<nodes>\n`;
  for (const node of graph.nodes) {
    const { label, type, colour, shape, radius, position } = node;
    const parts = [
      valued("type", type),
      element("viz:color", channelsOf(colour)),
      element("viz:position", { x: position.x, y: -position.y, z: 0 }),
      element("viz:size", { value: radius }),
      element("viz:shape", { value: GEXF_SHAPES[shape] }),
    ];
    yield `${element("node", { id: idOf(node), label }, parts.join(""))}\n`;
  }
  yield "</nodes>\n<edges>\n";
  let id = 0;
  for (const { source, target, relation, directed, weight, inferred } of graph.edges()) {
    const attributes = {
      id: id++,
      source: idOf(source),
      target: idOf(target),
      type: isMixed ? edgeType(directed) : undefined,
      kind: relation,
      label: relation,
      weight: String(weight),
    };
    const dashes = inferred ? element("viz:shape", { value: "dashed" }) : "";
    yield `${element("edge", attributes, valued("relation", relation) + dashes)}\n`;
  }
  yield "</edges>\n</graph>\n</gexf>\n";
}
