import { boxAround, enclose } from "../model/boxes";
import { TRUE_LABEL } from "../model/formats";
import { distinctLabels } from "./distinct-labels";
import type { ExportGraph } from "./export-graph";
import type { GraphFormat } from "./graph-format";

/** NetworkX would show the code for a quotation mark as it stands, so the mark becomes a curly one. */
const plain = (text: string) => text.replaceAll('"', "”").replace(/\s+/g, " ");

/** To NetworkX, a last backslash would escape the closing mark. */
const quoted = (text: string) => `"${plain(text).replace(/\\$/, "\\ ")}"`;

/** Text that looks like a character's code would be read back as that character. */
const escaped = (text: string) => text.replace(/&(?=#?\w+;)/g, "&#38;");

/** Labels, places, weights, directions and relations. The format has no room for types or attributes. */
function* writePajek(graph: ExportGraph): Generator<string> {
  const { left, top, right, bottom } = enclose(
    graph.nodes.map(({ position }) => boxAround(position.x, position.y, 10)),
  );
  const side = Math.max(right - left, bottom - top);
  const numbers = new Map(graph.nodes.map((node, at) => [node, at + 1]));
  yield `*Vertices ${graph.nodes.length}\r\n`;
  const labels = distinctLabels(graph.nodes.map(({ label }) => plain(label)));
  for (const [at, { label, position }] of graph.nodes.entries()) {
    const place = [position.x - left, position.y - top].map((offset) => (offset / side).toFixed(4)).join(" ");
    const trueLabel = labels[at] === escaped(plain(label)) ? "" : ` ${TRUE_LABEL} ${quoted(escaped(label))}`;
    // NetworkX and igraph both take the word after the place for a shape.
    yield `${at + 1} ${quoted(labels[at])} ${place} ellipse${trueLabel}\r\n`;
  }
  for (const areArcs of [...(graph.hasDirected ? [true] : []), ...(graph.hasUndirected ? [false] : [])]) {
    yield areArcs ? "*Arcs\r\n" : "*Edges\r\n";
    for (const { source, target, weight, relation, directed } of graph.edges())
      if (directed === areArcs)
        yield `${numbers.get(source)} ${numbers.get(target)} ${weight} l ${quoted(escaped(relation))}\r\n`;
  }
  // The last heading tells igraph whether the graph is directed, and the first tells NetworkX.
  if (graph.hasDirected && graph.hasUndirected) yield "*Arcs\r\n";
}

export const PAJEK: GraphFormat = {
  write: writePajek,
  loses: ["inferred", "dates", "types", "nodeAttributes", "edgeAttributes", "quotes", "colours"],
};
