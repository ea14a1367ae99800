import { listAt, transpose } from "../base/arrays";
import type { Graph } from "../base/graph";
import { memoised } from "../base/memo";
import type { View } from "./view";

const rowsByNode = memoised((graph: Graph) => transpose(graph.evidence.rowNodes, graph.labels.length));

/** The view's rows that mention all of these nodes, in the order of their files. */
export function rowsMentioning({ graph, rows }: View, [first, ...rest]: readonly number[]): Uint32Array {
  const mentionsRest = (row: number) => rest.every((node) => listAt(graph.evidence.rowNodes, row).includes(node));
  return listAt(rowsByNode(graph), first).filter((row) => rows[row] && mentionsRest(row));
}

const edgesOfRow = (graph: Graph, row: number) => listAt(graph.evidence.rowEdges, row);

export const rowsBehindEdge = (view: View, edge: number): Uint32Array =>
  rowsMentioning(view, [view.graph.sources[edge], view.graph.targets[edge]]).filter((row) =>
    edgesOfRow(view.graph, row).includes(edge),
  );

/** The rows that give a node an edge in the view. */
export function rowsBehindNode(view: View, node: number): Uint32Array {
  const { graph } = view;
  const touches = (edge: number) => view.edges[edge] && (graph.sources[edge] === node || graph.targets[edge] === node);
  return rowsMentioning(view, [node]).filter((row) => edgesOfRow(graph, row).some(touches));
}
