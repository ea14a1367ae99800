import { VIZ } from "../../model/attribute";
import { counted } from "../../util/wording";
import { attributeColumn, graphTable, severalGraphs } from "../graph-table";
import { wholeText } from "../lines";
import type { Fields } from "../objects";
import type { Reader } from "../types";
import { attributesOf, type Attributes, type DotEdge, type DotGraph, type DotNode } from "./dot-graph";
import { parseDot } from "./dot-parser";
import { labelText, nameText, plainText } from "./dot-text";
import { DotTokens } from "./dot-tokens";

function fieldsOf(attributes: Attributes, except: readonly string[] = []): Partial<Record<string, string>> {
  const fields: Record<string, string> = {};
  for (const [name, value] of attributes) if (!except.includes(name)) fields[attributeColumn(name)] = plainText(value);
  return fields;
}

function nodeRecord(graph: DotGraph, node: DotNode): Fields {
  const attributes = attributesOf(node);
  const fields = fieldsOf(attributes);
  const [name, label] = [nameText(node.name), attributes.get("label")];
  const shown = label && labelText(label, { N: name, G: graph.name }, /^M?record$/.test(fields.shape ?? ""));
  const [, x, y] = /^([-+.\de]+),([-+.\de]+)/i.exec(fields.pos ?? "") ?? [];
  return Object.assign(fields, { id: node.name.text, label: shown?.trim() || name }, y && { [VIZ.x]: x, [VIZ.y]: y });
}

function edgeRecord(graph: DotGraph, edge: DotEdge): Fields {
  const attributes = attributesOf(edge);
  const fields = fieldsOf(attributes, ["trueWeight", "dir"]);
  const [trueWeight, dir] = [attributes.get("trueWeight")?.text, attributes.get("dir")?.text];
  const label = attributes.get("label");
  if (label) {
    const [T, H] = label.text.includes("\\") ? [nameText(edge.tail.name), nameText(edge.head.name)] : [];
    fields.label = labelText(label, { T, H, E: `${T}${graph.isDirected ? "->" : "--"}${H}`, G: graph.name });
  }
  if (trueWeight) fields.weight = trueWeight;
  const directed = graph.isDirected && dir !== "none";
  return Object.assign(fields, { source: edge.tail.name.text, target: edge.head.name.text, directed });
}

function isDrawnOtherwise(graph: DotGraph, edge: DotEdge): boolean {
  const dir = attributesOf(edge).get("dir")?.text;
  return graph.isDirected ? dir === "back" || dir === "both" : dir === "back" || dir === "forward";
}

export const readDot: Reader = async (input, options) => {
  const tokens = new DotTokens(input.file.name, await wholeText(input));
  const graphs = parseDot(tokens);
  const nodes = graphs.flatMap((graph) => Array.from(graph.nodes.values(), (node) => nodeRecord(graph, node)));
  const edges = graphs.flatMap((graph) => graph.edges.map((edge) => edgeRecord(graph, edge)));

  const notices = severalGraphs(graphs.length);
  if (tokens.runOn) notices.push(`${tokens.runOn} is read as two names, as Graphviz reads it. Quote it if it is one.`);
  const turned = graphs.flatMap((graph) => graph.edges.filter((edge) => isDrawnOtherwise(graph, edge))).length;
  if (turned > 0)
    notices.push(`The arrowheads that "dir" sets on ${counted(turned, "edge")} are ignored: edges run as written.`);
  return graphTable(input.file.name, { nodes, edges, notices }, options);
};
