import { isFields, type Fields } from "../objects";
import type { GraphRecords } from "../sheets";

const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});

/** graphology keeps an item's fields under `attributes`, and Cytoscape under `data`. */
function unwrap(item: unknown): Fields {
  if (!isFields(item)) return { id: item };
  const { attributes, data, ...rest } = item;
  return { ...fieldsOf(attributes), ...fieldsOf(data), ...rest };
}

/** The graph in node-link JSON as D3, NetworkX, graphology, vis.js or Cytoscape write it; undefined for other JSON. */
export function nodeLinkGraph(document: Fields): GraphRecords | undefined {
  const root = "nodes" in document ? document : fieldsOf(document.elements ?? document.graph);
  const links = root.links ?? root.edges;
  if (!Array.isArray(root.nodes) || !Array.isArray(links)) return undefined;

  const given = root.nodes.map(unwrap);
  const ends = links.map(unwrap).map(({ from, to, ...link }): Fields => ({ source: from, target: to, ...link }));
  if (ends.some(({ source, target }) => source === undefined || target === undefined)) return undefined;

  const idOf = (node: Fields) => node.id ?? node.key ?? node.name ?? node.label;
  const ids = new Set(given.map((node) => String(idOf(node))));
  // Older D3 files point at nodes by their position in the list.
  const isByPosition =
    ends.some(({ source, target }) =>
      [source, target].some((end) => typeof end === "number" && !ids.has(String(end))),
    ) && ends.every(({ source, target }) => [source, target].every((end) => typeof end === "number" && end in given));
  const isUndirected = root.directed === false || fieldsOf(root.options).type === "undirected";
  const endOf = (end: unknown) => (isFields(end) ? idOf(end) : end);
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
