import { VIZ } from "../../model/attribute";
import { givenOf } from "../../util/objects";
import { quoteText } from "../../util/strings";
import { attributeColumn, type GraphRecords } from "../graph-table";
import { isFields, scalarText, type Fields } from "../objects";

const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});

/** graphology keeps an item's fields under `attributes`, and Cytoscape under `data`. */
function unwrap(item: unknown): Fields {
  if (!isFields(item)) return { id: item };
  const { attributes, data, ...rest } = item;
  const inner = { ...fieldsOf(attributes), ...fieldsOf(data) };
  // An inner field is only an attribute where the item names itself, or its ends, on the outside.
  for (const name of ["id", "source", "target"]) {
    const isNamedOutside = name in rest || (name === "id" && "key" in rest && isFields(attributes));
    if (!isNamedOutside || !(name in inner)) continue;
    inner[attributeColumn(name)] = inner[name];
    delete inner[name];
  }
  const unwrapped = Object.entries({ attributes, data }).filter(([, value]) => value !== undefined && !isFields(value));
  return { ...inner, ...Object.fromEntries(unwrapped), ...rest };
}

/** NetworkX writes a tuple as a list. It is one id, here spelled as Python prints it. */
function tupleText(parts: readonly unknown[]): string {
  const texts = parts.map((part) =>
    Array.isArray(part) ? tupleText(part) : typeof part === "string" ? quoteText(part) : JSON.stringify(part),
  );
  return `(${texts.join(", ")}${parts.length === 1 ? "," : ""})`;
}

const asId = (value: unknown) => (Array.isArray(value) ? tupleText(value) : value);

const idOf = (node: Fields) => asId(node.id ?? node.key ?? node.name ?? node.label);

/** vis.js names the ends `from` and `to`. Beside `source` and `target`, those are attributes. */
function withEnds(link: Fields): Fields {
  const { from, to, ...rest } = link;
  if ("source" in link && "target" in link) return { source: link.source, target: link.target, ...link };
  const { source, target, ...others } = rest;
  if (from === undefined || to === undefined) return { source: source ?? from, target: target ?? to, ...others };
  const attributes = Object.entries({ source, target }).filter(([, value]) => value !== undefined);
  const renamed = Object.fromEntries(attributes.map(([name, value]) => [attributeColumn(name), value]));
  return { source: from, target: to, ...others, ...renamed };
}

const ELEMENT_KEY =
  /^(data|group|position|renderedPosition|scratch|classes|style|css|selected|selectable|locked|grabbable|grabbed|pannable|removed)$/;

const isElement = (item: unknown): item is Fields & { data: Fields } =>
  isFields(item) && isFields(item.data) && Object.keys(item).every((key) => ELEMENT_KEY.test(key));

/** Cytoscape may keep nodes and edges in one list. An element that names no group is an edge if it has both ends. */
function sortedElements(elements: unknown): Fields | undefined {
  if (!Array.isArray(elements) || !elements.every(isElement)) return undefined;
  const [nodes, edges] = [[] as Fields[], [] as Fields[]];
  for (const { group, ...element } of elements) {
    const isEdge = group ? group === "edges" : "source" in element.data && "target" in element.data;
    (isEdge ? edges : nodes).push(element);
  }
  return edges.length > 0 ? { nodes, edges } : undefined;
}

/** VOSviewer's links have no direction, and its places are within about 1 of the origin. */
function fromVosviewer({ items, links }: Fields): Fields | undefined {
  if (!Array.isArray(items) || !Array.isArray(links)) return undefined;
  const scaled = (value: unknown) => (typeof value === "number" ? 500 * value : undefined);
  return {
    directed: false,
    nodes: items
      .map(fieldsOf)
      .map(({ x, y, ...item }) => ({ ...item, ...givenOf({ [VIZ.x]: scaled(x), [VIZ.y]: scaled(y) }) })),
    links: links
      .map(fieldsOf)
      .map(({ source_id: source, target_id: target, strength: weight, ...link }) =>
        givenOf({ source, target, weight, ...link }),
      ),
  };
}

/** The graph in JSON as D3, NetworkX, graphology, vis.js, Cytoscape or VOSviewer write it; undefined for other JSON. */
export function nodeLinkGraph(document: Fields): GraphRecords | undefined {
  const root =
    "nodes" in document
      ? document
      : (sortedElements(document.elements) ??
        fromVosviewer(fieldsOf(document.network)) ??
        fieldsOf(document.elements ?? document.graph));
  const links = root.links ?? root.edges;
  if (!Array.isArray(root.nodes) || !Array.isArray(links)) return undefined;

  const given = root.nodes.map(unwrap);
  const ends = links.map(unwrap).map(withEnds);
  if (ends.some(({ source, target }) => source === undefined || target === undefined)) return undefined;

  const ids = new Set(given.map((node) => scalarText(idOf(node))));
  // Older D3 files point at nodes by their position in the list.
  const isByPosition =
    ends.some(({ source, target }) =>
      [source, target].some((end) => typeof end === "number" && !ids.has(String(end))),
    ) && ends.every(({ source, target }) => [source, target].every((end) => typeof end === "number" && end in given));
  const isUndirected = (root.directed ?? document.directed) === false || fieldsOf(root.options).type === "undirected";
  const endOf = (end: unknown) => (isFields(end) ? idOf(end) : asId(end));
  return {
    nodes: given.map((node, at) => ({
      ...(isByPosition && { label: node.name ?? idOf(node) }),
      ...node,
      id: isByPosition ? at : idOf(node),
    })),
    edges: ends.map(({ undirected, ...edge }) => ({
      ...edge,
      source: endOf(edge.source),
      target: endOf(edge.target),
      directed: edge.directed ?? !(undirected ?? isUndirected),
    })),
  };
}
