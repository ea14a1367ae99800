// A project keeps a map's places as it keeps word vectors: under a fingerprint of what they were worked out from.
import { PLACES_PREFIX } from "../model/map";
import { keyOf, type Graph } from "../model/graph";
import { arcCount } from "../query/measures/network";
import type { Vectors } from "../text/vectors/vectors";
import { Fingerprint } from "../util/fingerprint";
import type { SimilarityGraph } from "./similarity-graph";

/** x, y, the community or 0, and one of the node's edges: its other end and its weight. Older projects have no edge. */
const DIMENSIONS = 5;

export interface Places {
  xs: Float32Array;
  ys: Float32Array;
  /** From 1, for the largest at the time of the layout. Absent where they would be no better than chance. */
  communities?: Float64Array;
}

export interface SavedMap extends Places {
  keys: readonly string[];
  arcs: number;
  /** One edge of each node, to tell how much of the graph has changed since. */
  sample?: { ends: Float32Array; weights: Float32Array };
}

export function fingerprintOf(graph: Graph, { nodes, adjacency }: SimilarityGraph): string {
  const print = new Fingerprint();
  for (const node of nodes) print.addText(graph.labels[node]);
  // Browsers differ in the last digits of a logarithm.
  adjacency.items.forEach((item, at) => print.add(item + Math.round(100 * adjacency.weights[at])));
  return `${PLACES_PREFIX}${nodes.length}-${adjacency.items.length}-${print.value}`;
}

export function asVectors(graph: Graph, similarity: SimilarityGraph, { xs, ys, communities }: Places): Vectors {
  const { nodes, adjacency } = similarity;
  const values = new Float32Array(DIMENSIONS * xs.length);
  xs.forEach((x, at) => {
    const arc = adjacency.starts[at] + (at % arcCount(adjacency, at));
    values.set([x, ys[at], communities?.[at] ?? 0, adjacency.items[arc], adjacency.weights[arc]], DIMENSIONS * at);
  });
  const words = Array.from(nodes, (node) => keyOf(graph, node));
  return { words, dimensions: DIMENSIONS, values, fingerprint: fingerprintOf(graph, similarity) };
}

export function savedMapIn({ words, values, dimensions, fingerprint = "" }: Vectors): SavedMap {
  const column = (offset: number) => Float32Array.from(words, (_, at) => values[dimensions * at + offset]);
  return {
    keys: words,
    arcs: Number(fingerprint.split("-")[2]),
    xs: column(0),
    ys: column(1),
    communities: values[2] > 0 ? Float64Array.from(column(2)) : undefined,
    sample: dimensions < DIMENSIONS ? undefined : { ends: column(3), weights: column(4) },
  };
}
