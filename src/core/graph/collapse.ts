// Collapses nodes into groups. Unlike merging, it adds up the edges that one row gives, and it is quick enough for a view.
import { renumberLists } from "../util/arrays";
import { lazy } from "../util/memo";
import type { Evidence, Graph } from "../model/graph";
import { adjacencyOf } from "./adjacency";
import { BATCH, EdgeIndex, kindOf, RECORD } from "./edge-index";

type Nodes = Pick<Graph, "types" | "labels" | "nodeTypes" | "namesakeIds">;

/** Writes the next batch of edges as pairs of new nodes, and returns their count and the edge that follows them. */
function fillBatch(graph: Graph, numbers: Int32Array, pairs: Int32Array, first: number, isDropped?: Uint8Array) {
  const { sources, targets, edgeRelations, directed } = graph;
  const [width, kind] = [RECORD, kindOf];
  let at = 0;
  let edge = first;
  for (; at < pairs.length && edge < sources.length; edge++) {
    if (isDropped?.[edge]) continue;
    pairs[at] = numbers[sources[edge]];
    pairs[at + 1] = numbers[targets[edge]];
    pairs[at + 2] = kind(edgeRelations[edge], directed[edge] === 1);
    // Each edge stands for a row of its own, so that none is taken for a repeat.
    pairs[at + 3] = edge;
    at += width;
  }
  return { count: at / width, next: edge };
}

/** The edges between the new nodes, and each old edge's new number, or -1. */
function collapsedEdges(graph: Graph, numbers: Int32Array, isDropped?: Uint8Array) {
  const { length } = graph.sources;
  const index = new EdgeIndex();
  index.expect(length);
  const edgeNumbers = new Int32Array(length).fill(-1);
  const pairs = new Int32Array(RECORD * BATCH);
  for (let first = 0; first < length;) {
    const { count, next } = fillBatch(graph, numbers, pairs, first, isDropped);
    const found = index.numbersOf(pairs, count);
    if (count === next - first) edgeNumbers.set(found.subarray(0, count), first);
    else for (let pair = 0; pair < count; pair++) edgeNumbers[pairs[RECORD * pair + 3]] = found[pair];
    first = next;
  }
  return { edges: index.finish(), edgeNumbers };
}

function addedUp(weights: Float64Array, edgeNumbers: Int32Array, edgeCount: number): Float64Array {
  const sums = new Float64Array(edgeCount);
  for (let old = 0; old < weights.length; old++) if (edgeNumbers[old] >= 0) sums[edgeNumbers[old]] += weights[old];
  return sums;
}

/** A row lists an edge once, with the sum of what it gave to the edges that have become that one. */
function collapsedRows({ rowEdges, amounts }: Evidence, edgeNumbers: Int32Array, edgeCount: number) {
  const { starts: oldStarts, items: oldItems } = rowEdges;
  const [starts, items] = [new Uint32Array(oldStarts.length), new Uint32Array(oldItems.length)];
  const sums = new Float64Array(oldItems.length);
  const lastPlaces = new Int32Array(edgeCount).fill(-1);
  let length = 0;
  let hasRepeats = false;
  for (let row = 0; row + 1 < starts.length; row++) {
    const first = length;
    for (let at = oldStarts[row]; at < oldStarts[row + 1]; at++) {
      const edge = edgeNumbers[oldItems[at]];
      if (edge < 0) continue;
      if (lastPlaces[edge] < first) items[(lastPlaces[edge] = length++)] = edge;
      else hasRepeats = true;
      sums[lastPlaces[edge]] += amounts ? amounts[at] : 1;
    }
    starts[row + 1] = length;
  }
  return {
    rowEdges: { starts, items: items.subarray(0, length) },
    amounts: amounts || hasRepeats ? sums.subarray(0, length) : undefined,
  };
}

/** The graph in which each node has the given number among `nodes`. An edge within a group becomes a loop. */
export function collapse(graph: Graph, nodes: Nodes, numbers: Int32Array, isDropped?: Uint8Array): Graph {
  const { edges, edgeNumbers } = collapsedEdges(graph, numbers, isDropped);
  const [nodeCount, edgeCount] = [nodes.labels.length, edges.sources.length];
  const weights = addedUp(graph.weights, edgeNumbers, edgeCount);
  // An edge is inferred only if all those that it stands for are.
  const inferred = graph.inferred && new Uint8Array(edgeCount).fill(1);
  graph.inferred?.forEach((isInferred, old) => edgeNumbers[old] >= 0 && (inferred![edgeNumbers[old]] &= isInferred));
  const { rowNodes, fixedWeights } = graph.evidence;
  const fixed = fixedWeights && [...fixedWeights.keys()].map((old) => edgeNumbers[old]).filter((edge) => edge >= 0);
  // Many questions need no rows, so each list is made when it is first read.
  const nodesOfRows = lazy(() => renumberLists(rowNodes, numbers, nodeCount, new Uint32Array(rowNodes.items.length)));
  const edgesOfRows = lazy(() => collapsedRows(graph.evidence, edgeNumbers, edgeCount));
  return {
    ...nodes,
    ...edges,
    relations: graph.relations,
    weights,
    inferred,
    adjacency: adjacencyOf(nodeCount, edges.sources, edges.targets),
    evidence: {
      get rowNodes() {
        return nodesOfRows();
      },
      get rowEdges() {
        return edgesOfRows().rowEdges;
      },
      get amounts() {
        return edgesOfRows().amounts;
      },
      fixedWeights: fixed && new Map(fixed.map((edge) => [edge, weights[edge]])),
    },
  };
}
