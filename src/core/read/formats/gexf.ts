import type { Fields } from "../objects";
import { graphTable, type GraphRecords } from "../sheets";
import type { Reader } from "../types";
import { parseXml } from "./xml";

/** An element's time as Gephi's tables write an interval, if it has any. */
function intervalOf({
  timestamp,
  start = timestamp,
  end = timestamp,
  startopen,
  endopen,
}: Partial<Record<string, string>>) {
  const [first, last] = [start ?? startopen, end ?? endopen];
  return (first ?? last) === undefined ? [] : [`[${first ?? "-Infinity"}, ${last ?? "Infinity"}]`];
}

export const readGexf: Reader = async (input, options) => {
  const graph: GraphRecords = { nodes: [], edges: [] };
  const declared = { node: new Map<string, string>(), edge: new Map<string, string>() };
  const defaults: Record<"node" | "edge", Fields> = { node: {}, edge: {} };
  let kind: "node" | "edge" = "node";
  let title = "";
  let item: Fields = {};
  let defaultType = "directed";
  let intervals: string[] = [];

  await parseXml(input, {
    open(name, { id = "", label, ...given }) {
      if (name === "graph") defaultType = given.defaultedgetype ?? defaultType;
      else if (name === "attributes") kind = given.class === "edge" ? "edge" : "node";
      else if (name === "attribute") declared[kind].set(id, (title = given.title ?? id));
      else if (name === "node") {
        kind = name;
        graph.nodes.push((item = { id, label: label ?? id, ...defaults.node }));
      } else if (name === "edge") {
        kind = name;
        const { source, target, weight, type = defaultType } = given;
        item = { source, target, directed: type === "directed", ...(weight && { weight }), ...defaults.edge };
        if (given.kind ?? label) item.label = given.kind ?? label;
        graph.edges.push(item);
        intervals = intervalOf(given);
      } else if (name === "spell" && kind === "edge") {
        intervals.push(...intervalOf(given));
      } else if (name === "attvalue") {
        const column = declared[kind].get(given.for ?? id) ?? given.for ?? id;
        item[["id", "source", "target"].includes(column) ? `${column} attribute` : column] = given.value;
      }
    },
    close(name, text) {
      if (name === "default") defaults[kind][title] = text;
      else if (name === "edge" && intervals.length > 0) item.timeset = `<${intervals.join("; ")}>`;
    },
  });
  return graphTable(input.file.name, graph, options);
};
