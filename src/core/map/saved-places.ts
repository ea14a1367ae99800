// A project keeps a map's places as it keeps word vectors: under a fingerprint of what they were worked out from.
import { PLACES_PREFIX } from "../model/atlas";
import { keyOf, type Graph } from "../model/graph";
import type { Vectors } from "../text/vectors/vectors";
import { Fingerprint } from "../util/fingerprint";
import type { Basis } from "./basis";

/** x, y, and the community or 0. */
const DIMENSIONS = 3;

export interface Places {
  xs: Float32Array;
  ys: Float32Array;
  /** From 1 for the largest. Absent where they would be no better than chance. */
  communities?: Float64Array;
}

export function fingerprintOf(graph: Graph, { nodes, ties }: Basis): string {
  const print = new Fingerprint();
  for (const node of nodes) print.addText(graph.labels[node]);
  // Browsers differ in the last digits of a logarithm.
  ties.items.forEach((item, at) => print.add(item + Math.round(100 * ties.weights[at])));
  return `${PLACES_PREFIX}${nodes.length}-${ties.items.length}-${print.value}`;
}

export function asVectors(graph: Graph, basis: Basis, { xs, ys, communities }: Places): Vectors {
  const values = new Float32Array(DIMENSIONS * xs.length);
  xs.forEach((x, at) => values.set([x, ys[at], communities?.[at] ?? 0], DIMENSIONS * at));
  const words = Array.from(basis.nodes, (node) => keyOf(graph, node));
  return { words, dimensions: DIMENSIONS, values, fingerprint: fingerprintOf(graph, basis) };
}

export function placesIn({ words, values }: Vectors): Places {
  const column = (offset: number) => Float32Array.from(words, (_, at) => values[DIMENSIONS * at + offset]);
  return { xs: column(0), ys: column(1), communities: values[2] > 0 ? Float64Array.from(column(2)) : undefined };
}
