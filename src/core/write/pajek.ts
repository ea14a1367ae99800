import { boxAround, enclose } from "../model/boxes";
import type { ExportGraph } from "./export-graph";
import type { GraphFormat } from "./graph-format";

/** Pajek has no way to write a quotation mark within a label. */
const quoted = (text: string) => `"${text.replaceAll('"', "”").replace(/\s+/g, " ")}"`;

/** Labels, places, weights, directions and relations. The format has no room for types or attributes. */
function* writePajek(graph: ExportGraph): Generator<string> {
  const { left, top, right, bottom } = enclose(
    graph.nodes.map(({ position }) => boxAround(position.x, position.y, 10)),
  );
  const side = Math.max(right - left, bottom - top);
  const numbers = new Map(graph.nodes.map((node, at) => [node, at + 1]));
  yield `*Vertices ${graph.nodes.length}\r\n`;
  for (const [{ label, position }, number] of numbers)
    yield `${number} ${quoted(label)} ${((position.x - left) / side).toFixed(4)} ${((position.y - top) / side).toFixed(4)} 0.5\r\n`;
  for (const areArcs of [...(graph.hasDirected ? [true] : []), ...(graph.hasUndirected ? [false] : [])]) {
    yield areArcs ? "*Arcs\r\n" : "*Edges\r\n";
    for (const { source, target, weight, relation, directed } of graph.edges())
      if (directed === areArcs)
        yield `${numbers.get(source)} ${numbers.get(target)} ${weight} l ${quoted(relation)}\r\n`;
  }
}

export const PAJEK: GraphFormat = {
  write: writePajek,
  loses: ["inferred", "dates", "types", "nodeAttributes", "edgeAttributes", "quotes", "colours"],
};
