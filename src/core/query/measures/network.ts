import { accumulate, type Lists } from "../../util/arrays";
import { memoised, recentValues } from "../../util/memo";
import type { Measuring } from "../../model/recipe";
import { degreesOf, type View } from "../view";

/** For each node, the nodes at the far ends of its arcs, each once. */
export interface Arcs extends Lists {
  /** All 1, unless the network is weighted. */
  weights: Float64Array;
}

/** A view as a simple graph: no loops, parallel edges as one, and nodes numbered from 0. */
export interface Network {
  /** The graph's number for each node. */
  nodes: Uint32Array;
  outward: Arcs;
  /** The same object as `outward` when direction is ignored. */
  inward: Arcs;
  isDirected: boolean;
  isWeighted: boolean;
}

export const arcCount = ({ starts }: Lists, node: number): number => starts[node + 1] - starts[node];

/** `ends` are those at which a directed edge counts. An undirected one runs both ways. */
function arcsOf(view: View, isWeighted: boolean, ends?: Uint32Array): Arcs {
  const { adjacency, directed, labels } = view.graph;
  const { nodes } = degreesOf(view);
  const places = new Uint32Array(labels.length);
  nodes.forEach((node, place) => (places[node] = place));
  const starts = new Uint32Array(nodes.length + 1);
  const [items, weights] = [new Uint32Array(adjacency.items.length), new Float64Array(adjacency.items.length)];
  const arcTo = new Int32Array(labels.length).fill(-1);
  let count = 0;
  nodes.forEach((node, place) => {
    const first = count;
    for (let at = adjacency.starts[node]; at < adjacency.starts[node + 1]; at++) {
      const [edge, other] = [adjacency.items[at], adjacency.others[at]];
      if (!view.edges[edge] || other === node || (ends && directed[edge] && ends[edge] !== node)) continue;
      // A weight of 0 or less gives no length.
      if (isWeighted && !(view.weights[edge] > 0)) continue;
      if (arcTo[other] < first) items[(arcTo[other] = count++)] = places[other];
      weights[arcTo[other]] = isWeighted ? weights[arcTo[other]] + view.weights[edge] : 1;
    }
    starts[place + 1] = count - first;
  });
  return { starts: accumulate(starts), items: items.slice(0, count), weights: weights.slice(0, count) };
}

const recentOf = memoised<View, ReturnType<typeof recentValues<Network>>>(() => recentValues(2));

export const networkOf = (view: View, { directed = false, weighted = false }: Measuring): Network =>
  recentOf(view)([directed, weighted], () => {
    const outward = arcsOf(view, weighted, directed ? view.graph.sources : undefined);
    const inward = directed ? arcsOf(view, weighted, view.graph.targets) : outward;
    return { nodes: degreesOf(view).nodes, outward, inward, isDirected: directed, isWeighted: weighted };
  });

/** Computes a number for each node. */
export function eachNode({ nodes }: Network, valueOf: (node: number) => number): Float64Array {
  const values = new Float64Array(nodes.length);
  for (let node = 0; node < values.length; node++) values[node] = valueOf(node);
  return values;
}

export function strengthOf({ starts, weights }: Arcs, node: number): number {
  let sum = 0;
  for (let at = starts[node]; at < starts[node + 1]; at++) sum += weights[at];
  return sum;
}

/** The lists that together hold each edge of a node once. */
export const sidesOf = ({ outward, inward, isDirected }: Network): Arcs[] =>
  isDirected ? [outward, inward] : [outward];
