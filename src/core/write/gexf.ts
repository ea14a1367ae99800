import type { Shape } from "../model/style";
import { attributeColumn } from "../read/graph-table";
import { asText, type ExportColumn, type ExportFields } from "./export-columns";
import { channelsOf, edgeColumns, type ExportGraph } from "./export-graph";
import type { GraphFormat } from "./graph-format";
import { portableIds } from "./portable-ids";
import { element, escapeXml, XML_HEADER } from "./xml";

const GEXF_SHAPES: Record<Shape, string> = {
  circle: "disc",
  square: "square",
  diamond: "diamond",
  triangle: "triangle",
};

const edgeType = (directed: boolean) => (directed ? "directed" : "undirected");

/** The first column goes by its name, and the user's by number, since a name may hold anything. */
function attributesOf(owner: string, first: string, own: readonly ExportColumn[]) {
  const columns = [
    { id: first, name: first, type: "string" },
    ...own.map((column, at) => ({ ...column, id: String(at) })),
  ];
  return {
    declaration: element(
      "attributes",
      { class: owner },
      columns.map(({ id, name, type }) => element("attribute", { id, title: name, type })).join(""),
    ),
    values(fields: ExportFields) {
      const given = columns.filter(({ name }) => Object.hasOwn(fields, name));
      return element(
        "attvalues",
        {},
        given.map(({ id, name }) => element("attvalue", { for: id, value: asText(fields[name]) })).join(""),
      );
    },
  };
}

/** GEXF 1.3. An edge's `kind` is its relation, which keeps Gephi from merging parallel edges. */
function* writeGexf(graph: ExportGraph): Generator<string> {
  const idOf = portableIds(graph.nodes);
  const [ofNodes, ofEdges] = [
    attributesOf("node", "type", graph.columns.node),
    // Dates are spells here, and no attribute.
    attributesOf("edge", "relation", edgeColumns({ ...graph, hasDates: false })),
  ];
  // Gephi drops every edge that is not of the default type, so a mixed graph names none.
  const isMixed = graph.hasDirected && graph.hasUndirected;
  const usual = isMixed ? "" : ` defaultedgetype="${edgeType(graph.hasDirected)}"`;
  const mode = graph.hasDates ? 'mode="dynamic" timeformat="integer" timerepresentation="interval"' : 'mode="static"';
  yield `${XML_HEADER}<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
<meta><creator>Graphloom</creator><description>${escapeXml(graph.title)}</description></meta>
<graph ${mode}${usual}>
${ofNodes.declaration}
${ofEdges.declaration}
<nodes>\n`;
  for (const node of graph.nodes) {
    const { label, type, colour, shape, radius, position, fields } = node;
    const parts = [
      ofNodes.values({ ...fields, type }),
      element("viz:color", channelsOf(colour)),
      element("viz:position", { x: String(position.x), y: String(-position.y), z: 0 }),
      element("viz:size", { value: String(radius) }),
      element("viz:shape", { value: GEXF_SHAPES[shape] }),
    ];
    yield `${element("node", { id: idOf(node), label }, parts.join(""))}\n`;
  }
  yield "</nodes>\n<edges>\n";
  let id = 0;
  for (const { source, target, relation, directed, weight, inferred, dates, colour, fields } of graph.edges()) {
    const attributes = {
      id: id++,
      source: idOf(source),
      target: idOf(target),
      type: isMixed ? edgeType(directed) : undefined,
      kind: relation,
      label: relation,
      weight: String(weight),
    };
    const spells = dates.periods.map(([start, end]) => element("spell", { start, end })).join("");
    const parts = [
      ofEdges.values({ ...fields, ...(inferred && { inferred }), relation }),
      spells && element("spells", {}, spells),
      inferred ? element("viz:shape", { value: "dashed" }) : "",
      colour ? element("viz:color", channelsOf(colour)) : "",
    ];
    yield `${element("edge", attributes, parts.join(""))}\n`;
  }
  yield "</edges>\n</graph>\n</gexf>\n";
}

export const GEXF: GraphFormat = {
  write: writeGexf,
  loses: ["yearlyWeights", "timelessEdges", "attributeNames", "controlCharacters"],
  nameOnReturn: attributeColumn,
};
