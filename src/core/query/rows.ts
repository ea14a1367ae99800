import { listAt, maskOf, transpose, type Lists } from "../util/arrays";
import { memoised } from "../util/memo";
import { LIKENESS_RELATION, type Graph } from "../model/graph";
import type { Dataset } from "./dataset";
import { nodesWithKeys } from "./lookup";
import type { View } from "./view";

// This uses the evidence, which graphs of keyword pairs and of links share with the graph that they come from.
const transposed = new WeakMap<Lists, Lists>();

export function rowsByNode({ evidence: { rowNodes }, labels }: Graph): Lists {
  if (!transposed.has(rowNodes)) transposed.set(rowNodes, transpose(rowNodes, labels.length));
  return transposed.get(rowNodes)!;
}

/** The view's rows that mention all of these nodes, in the order of their files. */
export function rowsMentioning(
  { graph, rows }: Pick<View, "graph" | "rows">,
  [first, ...rest]: readonly number[],
): Uint32Array {
  const mentionsRest = (row: number) => rest.every((node) => listAt(graph.evidence.rowNodes, row).includes(node));
  return listAt(rowsByNode(graph), first).filter((row) => rows[row] && mentionsRest(row));
}

const edgesOfRow = (graph: Graph, row: number) => listAt(graph.evidence.rowEdges, row);

export function rowsBehindEdge(view: View, edge: number): Uint32Array {
  const { graph } = view;
  const ends = [graph.sources[edge], graph.targets[edge]];
  // No row mentions two documents. They are alike by all the rows of both.
  if (graph.relations[graph.edgeRelations[edge]] === LIKENESS_RELATION && graph.evidence.fixedWeights?.has(edge))
    return Uint32Array.from(new Set(ends.flatMap((node) => [...rowsMentioning(view, [node])]))).sort();
  return rowsMentioning(view, ends).filter((row) => edgesOfRow(graph, row).includes(edge));
}

/** The rows that give a node an edge in the view. */
export function rowsBehindNode(view: View, node: number): Uint32Array {
  const { graph } = view;
  const touches = (edge: number) => view.edges[edge] && (graph.sources[edge] === node || graph.targets[edge] === node);
  return rowsMentioning(view, [node]).filter((row) => edgesOfRow(graph, row).some(touches));
}

/** 1 for each of the view's rows that gives an edge in it. */
export const rowsWithEdges = memoised(({ graph, rows, edges }: View): Uint8Array => {
  const { starts, items } = graph.evidence.rowEdges;
  return rows.map((isIn, row) => {
    for (let at = starts[row]; isIn && at < starts[row + 1]; at++) if (edges[items[at]]) return 1;
    return 0;
  });
});

/** 1 for each row that mentions any of these nodes, by their keys. Undefined if there are none. */
export function rowsAround({ graph, rowCount }: Dataset, keys: readonly string[]): Uint8Array | undefined {
  if (keys.length === 0) return undefined;
  return maskOf(
    rowCount,
    nodesWithKeys(graph, keys).flatMap((node) => [...listAt(rowsByNode(graph), node)]),
  );
}
