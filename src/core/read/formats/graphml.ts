import { VIZ } from "../../model/attribute";
import { parseColour } from "../../text/colours";
import { givenOf } from "../../util/objects";
import { counted } from "../../util/wording";
import { attributeColumn, graphTable, severalGraphs, withDefaults } from "../graph-table";
import type { Fields } from "../objects";
import type { Reader } from "../types";
import { DataContent } from "./graphml-data";
import { parseXml, type XmlAttributes } from "./xml";

type Kind = "node" | "edge";

interface OpenElement {
  name: string;
  given: XmlAttributes;
  /** The default of the nearest enclosing graph. */
  isDirected: boolean;
  /** Only nodes and edges have fields, so the data of a graph, port or hyperedge is ignored. */
  fields?: Fields;
}

const isKind = (name: string): name is Kind => name === "node" || name === "edge";

const kindsOf = ({ for: owner = "all" }: XmlAttributes) =>
  (["node", "edge"] as const).filter((kind) => owner === kind || owner === "all");

const columnOf = (key: XmlAttributes) => attributeColumn(key["attr.name"] ?? key.id ?? "");

function fieldsOf(kind: Kind, given: XmlAttributes, isDirected: boolean): Fields {
  const { id, source, target, label, directed = isDirected } = given;
  return kind === "node" ? { id } : { source, target, directed, ...(label && { label }) };
}

/** Gephi writes positions, colours and sizes as ordinary keys. */
function withStyle(fields: Fields): Fields {
  const { x, y, size, r, g, b } = fields;
  const colour = r === undefined ? undefined : parseColour(`rgb(${[r, g, b].join()})`);
  const place =
    x === undefined || y === undefined
      ? {}
      : { [VIZ.x]: x, [VIZ.y]: y, [VIZ.size]: Number.isNaN(Number(size)) ? undefined : size };
  return Object.assign(fields, givenOf({ ...place, [VIZ.colour]: colour }));
}

function noticesOf(counts: Record<"graph" | "hyperedge" | "locator", number>): string[] {
  const notices = severalGraphs(counts.graph);
  if (counts.hyperedge > 0)
    notices.push(`Left out: ${counted(counts.hyperedge, "hyperedge")}. Only edges between two nodes are read.`);
  if (counts.locator > 0)
    notices.push(`Left out: ${counted(counts.locator, "part")} of the graph that a locator places in another file.`);
  return notices;
}

export const readGraphml: Reader = async (input, options) => {
  const items: Record<Kind, Fields[]> = { node: [], edge: [] };
  const keys = { node: new Map<string, XmlAttributes>(), edge: new Map<string, XmlAttributes>() };
  const defaults: Record<Kind, Fields> = { node: {}, edge: {} };
  const counts = { graph: 0, hyperedge: 0, locator: 0 };
  const open: OpenElement[] = [];
  let content: DataContent | undefined;

  function store({ name, fields }: OpenElement, id: string, data: DataContent) {
    if (!fields || !isKind(name)) return;
    const key = keys[name].get(id) ?? { id };
    const column = columnOf(key);
    Object.assign(fields, data.look);
    if (data.label !== undefined) fields.label ??= data.label;
    else if (key["yfiles.type"]) return;
    else if (data.text.trim() !== "" || Object.hasOwn(defaults[name], column)) fields[column] = data.text;
  }

  await parseXml(input, {
    open(name, given) {
      if (content) return content.open(name, given);
      const edgeDefault = name === "graph" ? given.edgedefault?.toLowerCase() : undefined;
      const isDirected = edgeDefault ? edgeDefault !== "undirected" : (open.at(-1)?.isDirected ?? true);
      open.push({ name, given, isDirected, fields: isKind(name) ? fieldsOf(name, given, isDirected) : undefined });
      if (name === "data" || name === "default") content = new DataContent();
      else if (name === "key") for (const kind of kindsOf(given)) keys[kind].set(given.id ?? "", given);
      else if (name === "hyperedge" || name === "locator" || (name === "graph" && open.length === 2)) counts[name]++;
    },
    text: (piece) => content?.add(piece),
    close(name) {
      if (content && content.depth > 0) return content.close(name);
      const { given, fields } = open.pop()!;
      const owner = open.at(-1);
      if (content && owner?.name === "key") {
        const text = content.text.trim();
        if (text !== "") for (const kind of kindsOf(owner.given)) defaults[kind][columnOf(owner.given)] = text;
      } else if (content && owner) store(owner, given.key ?? "", content);
      else if (fields && isKind(name)) items[name].push(withStyle(withDefaults(fields, defaults[name])));
      content = undefined;
    },
  });
  return graphTable(input.file.name, { nodes: items.node, edges: items.edge, notices: noticesOf(counts) }, options);
};
