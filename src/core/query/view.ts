import { indicesWhere, listAt, total } from "../util/arrays";
import { LIKENESS_RELATION, type Graph } from "../model/graph";
import { memoised } from "../util/memo";
import { keepEdges, type View } from "../model/view";
import { STANDS_FOR } from "../model/works";

export { edgesAt, keepEdges, neighboursAt, withEdges, type View } from "../model/view";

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
  return withLikeness({ graph, rows, edges, weights, isWhole: false });
}

/** Two documents are joined where both are in the view, whichever's row gave the edge. One that is left alone stays. */
function withLikeness(view: View): View {
  const { relations, edgeRelations, sources, targets, labels, evidence } = view.graph;
  const relation = relations.indexOf(LIKENESS_RELATION);
  if (relation < 0 || !evidence.fixedWeights) return view;
  const loners = new Uint8Array(labels.length);
  for (let row = 0; row < view.rows.length; row++)
    if (view.rows[row]) for (const node of listAt(evidence.rowNodes, row)) loners[node] = 1;
  for (let edge = 0; edge < sources.length; edge++)
    if (edgeRelations[edge] === relation) view.edges[edge] = loners[sources[edge]] & loners[targets[edge]];
  return { ...view, loners };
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
