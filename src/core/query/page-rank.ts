import { IntList } from "../base/arrays";
import { memoised } from "../base/memo";
import { degreesOf, type View } from "./view";

export const ROUNDS = 11;
const RESET = 0.15;

/**
 * PageRank (Brin and Page, 1998) as GraphFrames has it: every node starts at 1, edges are unweighted, parallel edges
 * each count, an undirected edge runs both ways, and the result is scaled once so that it sums to the number of nodes.
 */
export const pageRank = memoised((view: View): Float64Array => {
  const { adjacency, sources, targets, directed } = view.graph;
  const { nodes } = degreesOf(view);
  const outDegrees = new Uint32Array(view.graph.labels.length);
  // Each node's givers in one run, so that a round reads memory in order.
  const givers = new IntList();
  const ends = nodes.map((node) => {
    for (let at = adjacency.starts[node]; at < adjacency.starts[node + 1]; at++) {
      const edge = adjacency.items[at];
      if (!view.edges[edge] || (directed[edge] && targets[edge] !== node)) continue;
      const giver = sources[edge] + targets[edge] - node;
      givers.push(giver);
      outDegrees[giver]++;
    }
    return givers.length;
  });

  const { items } = givers;
  const ranks = new Float64Array(outDegrees.length);
  const shares = new Float64Array(outDegrees.length);
  for (const node of nodes) ranks[node] = 1;
  for (let round = 0; round < ROUNDS; round++) {
    for (let node = 0; node < ranks.length; node++) shares[node] = ranks[node] / outDegrees[node];
    for (let place = 0, at = 0; place < nodes.length; place++) {
      let received = 0;
      for (const end = ends[place]; at < end; at++) received += shares[items[at]];
      ranks[nodes[place]] = RESET + (1 - RESET) * received;
    }
  }
  const scale = nodes.length / ranks.reduce((sum, rank) => sum + rank, 0);
  return ranks.map((rank) => rank * scale);
});
