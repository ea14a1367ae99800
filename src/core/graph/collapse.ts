// Collapses nodes into groups. Unlike merging, it adds up the edges that one row gives, and it is quick enough for a view.
import { renumberLists } from "../util/arrays";
import type { Evidence, Graph } from "../model/graph";
import { adjacencyOf } from "./adjacency";
import { BATCH, EdgeIndex, kindOf, RECORD } from "./edge-index";

type Nodes = Pick<Graph, "types" | "labels" | "nodeTypes" | "namesakeIds">;

/** The edges between the new nodes, and each old edge's new number, or -1. */
function collapsedEdges(graph: Graph, numbers: Int32Array, isDropped?: Uint8Array) {
  const { sources, targets, edgeRelations, directed } = graph;
  const index = new EdgeIndex();
  const edgeNumbers = new Int32Array(sources.length).fill(-1);
  const pairs = new Int32Array(RECORD * BATCH);
  for (let edge = 0; edge < sources.length;) {
    let count = 0;
    for (; count < BATCH && edge < sources.length; edge++) {
      if (isDropped?.[edge]) continue;
      const at = RECORD * count++;
      pairs[at] = numbers[sources[edge]];
      pairs[at + 1] = numbers[targets[edge]];
      pairs[at + 2] = kindOf(edgeRelations[edge], directed[edge] === 1);
      // Each edge stands for a row of its own, so that none is taken for a repeat.
      pairs[at + 3] = edge;
    }
    const found = index.numbersOf(pairs, count);
    for (let pair = 0; pair < count; pair++) edgeNumbers[pairs[RECORD * pair + 3]] = found[pair];
  }
  return { edges: index.finish(), edgeNumbers };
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
  const weights = new Float64Array(edgeCount);
  const inferred = graph.inferred && new Uint8Array(edgeCount).fill(1);
  for (let old = 0; old < edgeNumbers.length; old++) {
    const edge = edgeNumbers[old];
    if (edge < 0) continue;
    weights[edge] += graph.weights[old];
    if (inferred) inferred[edge] &= graph.inferred![old];
  }
  const { rowNodes, fixedWeights } = graph.evidence;
  const fixed = fixedWeights && [...fixedWeights.keys()].map((old) => edgeNumbers[old]).filter((edge) => edge >= 0);
  return {
    ...nodes,
    ...edges,
    relations: graph.relations,
    weights,
    inferred,
    adjacency: adjacencyOf(nodeCount, edges.sources, edges.targets),
    evidence: {
      rowNodes: renumberLists(rowNodes, numbers, nodeCount, new Uint32Array(rowNodes.items.length)),
      ...collapsedRows(graph.evidence, edgeNumbers, edgeCount),
      fixedWeights: fixed && new Map(fixed.map((edge) => [edge, weights[edge]])),
    },
  };
}
