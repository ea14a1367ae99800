import type { Fields } from "../objects";
import { graphTable, type GraphRecords } from "../sheets";
import type { Reader } from "../types";
import { parseXml } from "./xml";

export const readGraphml: Reader = async (input, options) => {
  const graph: GraphRecords = { nodes: [], edges: [] };
  const columns = new Map<string, string>();
  const defaults: Record<"node" | "edge", Fields> = { node: {}, edge: {} };
  // Nodes can hold graphs of their own.
  const open: Fields[] = [];
  let column = "";
  let owner = "all";
  let isDirected = true;

  await parseXml(input, {
    open(name, { id = "", key = "", ...given }) {
      if (name === "key") {
        const title = given["attr.name"] ?? id;
        columns.set(id, (column = ["id", "source", "target"].includes(title) ? `${title} attribute` : title));
        owner = given.for ?? "all";
      } else if (name === "graph") isDirected = given.edgedefault !== "undirected";
      else if (name === "data") column = columns.get(key) ?? key;
      else if (name === "node") open.push({ id, ...defaults.node });
      else if (name === "edge") {
        const { source, target, directed = isDirected } = given;
        open.push({ source, target, directed, ...(given.label && { label: given.label }), ...defaults.edge });
      }
    },
    close(name, text) {
      const item = open.at(-1);
      if (name === "node" || name === "edge") graph[`${name}s`].push(open.pop()!);
      else if (name === "data" && item && text.trim() !== "") item[column] = text;
      // yEd keeps labels inside its drawing instructions.
      else if ((name === "NodeLabel" || name === "EdgeLabel") && item && text.trim() !== "") item.label ??= text;
      else if (name === "default") {
        for (const kind of ["node", "edge"] as const)
          if (owner === kind || owner === "all") defaults[kind][column] = text;
      }
    },
  });
  return graphTable(input.file.name, graph, options);
};
