import { indicesWhere, listAt, maskOf } from "../base/arrays";
import { otherEnd, type Graph } from "../base/graph";
import { memoised } from "../base/memo";
import type { ViewSpec } from "../base/recipe";
import { compilePattern } from "../table/pattern";
import { nodesWithKeys } from "./lookup";

/** What the filters leave of a graph. */
export interface View {
  graph: Graph;
  /** 1 for each row in the view. */
  rows: Uint8Array;
  /** 1 for each edge in the view. */
  edges: Uint8Array;
  /** Counting the view's rows alone. */
  weights: Float64Array;
  /** No filter is at work, so that nodes with no edge still belong. */
  isWhole: boolean;
}

export const wholeView = (graph: Graph, rows: Uint8Array): View => ({
  graph,
  rows,
  edges: new Uint8Array(graph.sources.length).fill(1),
  weights: graph.weights,
  isWhole: true,
});

/** The edges of some rows, weighed by those rows alone: one pass over the evidence, and no rebuild. */
export function viewOfRows(graph: Graph, rows: Uint8Array): View {
  const {
    rowEdges: { starts, items },
    amounts,
    fixedWeights,
  } = graph.evidence;
  const edges = new Uint8Array(graph.sources.length);
  const weights = new Float64Array(graph.sources.length);
  for (let row = 0; row < rows.length; row++) {
    if (!rows[row]) continue;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      edges[items[at]] = 1;
      weights[items[at]] += amounts ? amounts[at] : 1;
    }
  }
  fixedWeights?.forEach((weight, edge) => (weights[edge] = weight));
  return { graph, rows, edges, weights, isWhole: false };
}

export function keepEdges(view: View, keeps: (source: number, target: number, edge: number) => unknown): View {
  const { sources, targets } = view.graph;
  const edges = new Uint8Array(view.edges.length);
  for (let edge = 0; edge < edges.length; edge++)
    if (view.edges[edge] && keeps(sources[edge], targets[edge], edge)) edges[edge] = 1;
  return { ...view, edges, isWhole: false };
}

/** A node's edges in the view. */
export const edgesAt = (view: View, node: number): number[] =>
  [...listAt(view.graph.adjacency, node)].filter((edge) => view.edges[edge]);

export const neighboursAt = (view: View, node: number): Set<number> =>
  new Set(edgesAt(view, node).map((edge) => otherEnd(view.graph, edge, node)));

/** Where a graph has words, only those can be colour words: a painter called White is not one. */
export function colourNodes(graph: Graph, words: readonly string[]): Uint32Array {
  const wanted = new Set(words.map((word) => word.toLowerCase()));
  const hasWords = graph.types.some(({ kind }) => kind === "words");
  return indicesWhere(graph.labels.length, (node) =>
    hasWords
      ? graph.types[graph.nodeTypes[node]].kind === "words" && wanted.has(graph.labels[node])
      : wanted.has(graph.labels[node].toLowerCase()),
  );
}

/** Types, relation, minimum weight and colours. */
export function filterEdges(
  view: View,
  { types, relation, relations, relationsOff, minWeight, colours }: ViewSpec,
): View {
  const { graph, weights } = view;
  let left = view;
  if (types.length > 0) {
    const isKept = graph.types.map(({ name }) => types.includes(name));
    left = keepEdges(left, (source, target) => isKept[graph.nodeTypes[source]] && isKept[graph.nodeTypes[target]]);
  }
  if (relation !== undefined || relations || relationsOff?.length) {
    const pattern = compilePattern(relation ?? "", "");
    const isKept = graph.relations.map(
      (name) => pattern.test(name) && relations?.includes(name) !== false && !relationsOff?.includes(name),
    );
    left = keepEdges(left, (_, __, edge) => isKept[graph.edgeRelations[edge]]);
  }
  if (minWeight !== undefined) left = keepEdges(left, (_, __, edge) => weights[edge] >= minWeight);
  if (colours.length > 0) {
    const isColour = maskOf(graph.labels.length, colourNodes(graph, colours));
    left = keepEdges(left, (source, target) => isColour[source] || isColour[target]);
  }
  return left;
}

export function filterAround(
  view: View,
  { around, between, shared }: Pick<ViewSpec, "around" | "between" | "shared">,
): View {
  if (around.length === 0) return view;
  const chosen = nodesWithKeys(view.graph, around);
  const isChosen = maskOf(view.graph.labels.length, chosen);
  const counts = new Uint32Array(isChosen.length);
  for (const node of chosen) for (const neighbour of neighboursAt(view, node)) counts[neighbour]++;
  const needed = shared ? Math.max(1, chosen.length) : 1;
  const isNear = (node: number) => counts[node] >= needed;
  return keepEdges(
    view,
    (source, target) =>
      (isChosen[source] && isNear(target)) ||
      (isChosen[target] && isNear(source)) ||
      (between && isNear(source) && isNear(target)),
  );
}

/** Each node's distinct neighbours and total weight, and the view's nodes. */
export const degreesOf = memoised(({ graph, edges, weights, isWhole }: View) => {
  const {
    adjacency: { starts, items },
    sources,
    targets,
  } = graph;
  const count = graph.labels.length;
  const neighbours = new Uint32Array(count);
  const strengths = new Float64Array(count);
  const lastSeenFrom = new Int32Array(count).fill(-1);
  for (let node = 0; node < count; node++) {
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const edge = items[at];
      if (!edges[edge]) continue;
      const other = sources[edge] + targets[edge] - node;
      strengths[node] += weights[edge];
      if (lastSeenFrom[other] !== node) neighbours[node]++;
      lastSeenFrom[other] = node;
    }
  }
  return { neighbours, strengths, nodes: indicesWhere(count, (node) => isWhole || neighbours[node] > 0) };
});
