// Which nodes a map holds, and what joins them.
import { best, groupBy, indicesWhere, pick, placesAmong, total } from "../util/arrays";
import { memoised } from "../util/memo";
import { neighbourWeights } from "../query/likeness";
import type { Task } from "../query/measures/measure";
import { arcCount, type Arcs } from "../query/measures/network";
import { degreesOf, strengthsOf, sharingOf, type View } from "../query/view";
import { adjacencyAmong, adjacencyFrom } from "../placement/adjacency";
import { likenessAdjacency, type Likeness } from "./likeness-edges";

/** With fewer neighbours that another node has too, a node's place would be an accident. */
const FEWEST_SHARED = 3;

export interface SimilarityGraph {
  /** The graph's numbers for the nodes that can be placed. */
  nodes: Uint32Array;
  adjacency: Arcs;
  /** How well known each is. */
  importance: Float64Array;
  /** Those that were left out, having too little to go on. */
  unplaced: Uint32Array;
  /** Where edges are by likeness: each node's neighbours in the graph. */
  neighbours?: Arcs;
  /** What those edges were found from. */
  likeness?: Likeness;
}

/** The share of the view's edges at a type, or at any, that stay within their type. */
export function shareWithin({ graph: { sources, targets, nodeTypes }, edges }: View, type?: number): number {
  let [within, all] = [0, 0];
  for (let edge = 0; edge < edges.length; edge++) {
    const from = nodeTypes[sources[edge]];
    const to = nodeTypes[targets[edge]];
    if (!edges[edge] || (type !== undefined && from !== type && to !== type)) continue;
    all++;
    within += Number(from === to);
  }
  return all === 0 ? 1 : within / all;
}

/** The type to map: of the larger ones, that whose nodes have most to go on. Undefined where all nodes go by their edges. */
export const usualType = memoised((view: View): number | undefined => {
  const { nodes, neighbours } = degreesOf(view);
  const { nodeTypes, types } = view.graph;
  const byType = [...groupBy(nodes, (node) => nodeTypes[node])];
  const ofText = byType.find(([type]) => types[type].kind === "terms");
  if (ofText && byType.length > 1) return ofText[0];
  if (byType.length < 2 || shareWithin(view) > 0.5) return undefined;
  const isTerm = (type: number) => types[type].kind === "words" || types[type].kind === "years";
  const things = byType.some(([type]) => !isTerm(type)) ? byType.filter(([type]) => !isTerm(type)) : byType;
  const most = Math.max(...things.map(([, own]) => own.length));
  const large = things.filter(([, own]) => own.length >= most / 8);
  return best(large, ([, own]) => total(own.map((node) => neighbours[node])) / own.length)![0];
});

function placeable(all: Uint32Array, adjacency: Arcs) {
  const kept = indicesWhere(all.length, (node) => arcCount(adjacency, node) > 0);
  const unplaced = all.filter((_, node) => arcCount(adjacency, node) === 0);
  if (unplaced.length === 0) return { nodes: all, adjacency, unplaced };
  return { nodes: pick(all, kept), adjacency: adjacencyAmong(adjacency, kept), unplaced };
}

/** `leaderOf` folds a node into another, or with -1 leaves it out. */
export function byEdges(
  view: View,
  all: Uint32Array,
  leaderOf: (node: number) => number = (node) => node,
): SimilarityGraph {
  const { graph, edges, weights } = view;
  const places = placesAmong(all, graph.labels.length);
  // Counts run over orders of magnitude, and the heaviest should not be all that matters.
  const tamed = (weight: number) => (weight > 1 ? 1 + Math.log(weight) : weight);
  const found = adjacencyFrom(all.length, (visit) => {
    for (let edge = 0; edge < edges.length; edge++) {
      const a = places[leaderOf(graph.sources[edge])];
      const b = places[leaderOf(graph.targets[edge])];
      if (edges[edge] && a >= 0 && b >= 0 && weights[edge] > 0) visit(a, b, tamed(weights[edge]));
    }
  });
  const { nodes, adjacency, unplaced } = placeable(all, found);
  return {
    nodes,
    adjacency,
    unplaced,
    importance: new Float64Array(nodes.length).map((_, node) => arcCount(adjacency, node)),
  };
}

/** With `via`, only neighbours of that type make nodes alike, though any may name a region. */
export function* byLikeness(
  view: View,
  all: Uint32Array,
  via?: number,
  fewestShared = FEWEST_SHARED,
): Task<SimilarityGraph> {
  const ofAll = neighbourWeights(sharingOf(view), all, via);
  const likeness = { neighbours: ofAll, count: view.graph.labels.length, fewestShared };
  const { nodes, adjacency, unplaced } = placeable(all, yield* likenessAdjacency(likeness));
  const neighbours = neighbourWeights(view, nodes);
  const strengths = strengthsOf(view);
  const importance = new Float64Array(nodes.length).map((_, node) =>
    Math.sqrt(arcCount(neighbours, node) * Math.abs(strengths[nodes[node]])),
  );
  return { nodes, adjacency, unplaced, importance, neighbours, likeness };
}
