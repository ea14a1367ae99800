import { listAt, unique } from "../util/arrays";
import { otherEnd } from "../model/graph";
import type { SelectionOf } from "../model/selection";
import { rowsOfPair } from "../query/documents";
import { nodesWithKeys, nodeWithKey } from "../query/lookup";
import { rowsBehindNode, rowsMentioning, rowsBehindEdge } from "../query/rows";
import { edgesAt, type View } from "../query/view";
import type { Context, Focus } from "./context";
import { adjusted, type PreparedView } from "../query/prepared-view";

export function findEdge({ graph }: Context, { source, target, relation }: SelectionOf<"edge">): number | undefined {
  const [from, to] = [nodeWithKey(graph, source), nodeWithKey(graph, target)];
  if (from === undefined) return undefined;
  return listAt(graph.adjacency, from).find(
    (edge) =>
      otherEnd(graph, edge, from) === to &&
      graph.relations[graph.edgeRelations[edge]] === relation &&
      (!graph.directed[edge] || graph.sources[edge] === from),
  );
}

/** The view in which a node's neighbours are found. Asking as if it were expanded brings its links within reach. */
export const reachOfNode = ({ views }: Context, spec: PreparedView, key: string): View =>
  views.drawing(spec.links?.drawn ? adjusted(spec, { expanded: [{ node: key, count: 0 }] }) : spec).reach;

/** The view's edges between two nodes, either way. */
export const edgesBetween = (view: View, a: number, b: number): number[] =>
  edgesAt(view, a).filter((edge) => otherEnd(view.graph, edge, a) === b);

/** The rows that give any of these edges, each once. */
export const rowsBehindEdges = (view: View, edges: readonly number[]): Uint32Array =>
  Uint32Array.from(unique(edges.flatMap((edge) => [...rowsBehindEdge(view, edge)]))).sort();

export function rowsBehind(
  context: Context,
  { view: spec }: Focus,
  selection: SelectionOf<"node" | "edge" | "link">,
): Uint32Array {
  const pairs = context.views.pairs(spec);
  if (pairs) {
    const keywords = nodesWithKeys(
      context.graph,
      selection.kind === "node" ? [selection.key] : [selection.source, selection.target],
    );
    return keywords.length > 0 ? rowsMentioning(pairs, keywords) : new Uint32Array();
  }
  const view = context.views.unfocused(spec);
  const ofDocuments =
    selection.kind !== "node" &&
    !context.grouping &&
    rowsOfPair(context.built.dataset, view, nodesWithKeys(context.graph, [selection.source, selection.target]));
  if (ofDocuments) return ofDocuments;
  if (selection.kind === "link") {
    const ends = nodesWithKeys(context.graph, [selection.source, selection.target]);
    return rowsBehindEdges(view, ends.length < 2 ? [] : edgesBetween(view, ends[0], ends[1]));
  }
  const found = selection.kind === "node" ? nodeWithKey(context.graph, selection.key) : findEdge(context, selection);
  if (found === undefined) return new Uint32Array();
  if (selection.kind === "edge") return rowsBehindEdge(view, found);
  // Under a filter on edges, only the rows that give the node one of those edges are evidence for the picture.
  const isSelective =
    spec.colours.length > 0 ||
    spec.relation !== undefined ||
    !!(spec.relations ?? spec.relationsOff ?? spec.like) ||
    spec.minWeight !== undefined;
  return isSelective ? rowsBehindNode(view, found) : rowsMentioning(view, [found]);
}
