import { indicesWhere, maskOf, total } from "../util/arrays";
import { otherEnd, type Graph } from "../model/graph";
import { memoised } from "../util/memo";
import type { ViewSpec } from "../model/recipe";
import { STANDS_FOR } from "../model/works";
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
  /** 1 for each node that a filter on nodes has kept, and that belongs even with no edge. */
  loners?: Uint8Array;
}

export const withEdges = (view: View, edges: Uint8Array): View => ({
  ...view,
  edges,
  isWhole: false,
  loners: undefined,
});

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
  return withEdges(view, edges);
}

/** A node's edges in the view; with `among`, only those that lead to a node marked in it. */
export function edgesAt({ graph, edges }: View, node: number, among?: Uint8Array): number[] {
  const { starts, items, others } = graph.adjacency;
  const found = [];
  for (let at = starts[node]; at < starts[node + 1]; at++)
    if ((!among || among[others[at]]) && edges[items[at]]) found.push(items[at]);
  return found;
}

export const neighboursAt = (view: View, node: number, among?: Uint8Array): Set<number> =>
  new Set(edgesAt(view, node, among).map((edge) => otherEnd(view.graph, edge, node)));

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

function countNeighbours({ graph, edges }: View): Uint32Array {
  const { starts, items, others } = graph.adjacency;
  const neighbours = new Uint32Array(graph.labels.length);
  const lastSeenFrom = new Int32Array(neighbours.length).fill(-1);
  for (let node = 0; node < neighbours.length; node++) {
    let count = 0;
    for (let at = starts[node], end = starts[node + 1]; at < end; at++) {
      if (!edges[items[at]] || lastSeenFrom[others[at]] === node) continue;
      lastSeenFrom[others[at]] = node;
      count++;
    }
    neighbours[node] = count;
  }
  return neighbours;
}

/** The total weight of each node's edges. */
export const strengthsOf = memoised(({ graph: { labels, sources, targets }, edges, weights }: View) => {
  const strengths = new Float64Array(labels.length);
  for (let edge = 0; edge < edges.length; edge++) {
    if (!edges[edge]) continue;
    strengths[sources[edge]] += weights[edge];
    if (sources[edge] !== targets[edge]) strengths[targets[edge]] += weights[edge];
  }
  return strengths;
});

/** Each node's distinct neighbours, and the view's nodes. */
export const degreesOf = memoised((view: View) => {
  const neighbours = countNeighbours(view);
  const nodes = indicesWhere(neighbours.length, (node) => view.isWhole || neighbours[node] > 0 || view.loners?.[node]);
  return { neighbours, nodes };
});

export const nodeCountOf = (view: View): number => (view.isWhole ? view.graph.labels : degreesOf(view).nodes).length;

export const edgeCountOf = ({ isWhole, edges }: View): number => (isWhole ? edges.length : total(edges));

/** The view in which shared neighbours are counted. */
export const sharingOf = memoised((view: View): View => {
  const { relations, edgeRelations } = view.graph;
  const same = relations.indexOf(STANDS_FOR);
  return same < 0 ? view : keepEdges(view, (_, __, edge) => edgeRelations[edge] !== same);
});
