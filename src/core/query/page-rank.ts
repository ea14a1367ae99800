import { total, type Lists } from "../base/arrays";
import { memoised } from "../base/memo";
import { degreesOf, type View } from "./view";

export const ROUNDS = 11;
const RESET = 0.15;

/** For each node, the nodes whose edges lead to it. */
function giversOf({ graph, edges }: View): Lists {
  const { adjacency, targets, directed } = graph;
  const starts = new Uint32Array(adjacency.starts.length);
  const items = new Uint32Array(adjacency.items.length);
  for (let node = 0, count = 0; node + 1 < starts.length; starts[++node] = count) {
    for (let at = adjacency.starts[node], end = adjacency.starts[node + 1]; at < end; at++) {
      const edge = adjacency.items[at];
      if (edges[edge] && (!directed[edge] || targets[edge] === node)) items[count++] = adjacency.others[at];
    }
  }
  return { starts, items: items.subarray(0, starts.at(-1)) };
}

function passOn(ranks: Float64Array, shares: Float64Array, outDegrees: Uint32Array, { starts, items }: Lists): void {
  for (let node = 0; node < ranks.length; node++) shares[node] = ranks[node] / outDegrees[node];
  for (let node = 0, at = 0; node < ranks.length; node++) {
    let received = 0;
    for (const end = starts[node + 1]; at < end; at++) received += shares[items[at]];
    if (ranks[node] > 0) ranks[node] = RESET + (1 - RESET) * received;
  }
}

/**
 * PageRank (Brin and Page, 1998) as GraphFrames has it: every node starts at 1, edges are unweighted, parallel edges
 * each count, an undirected edge runs both ways, and the result is scaled once so that it sums to the number of nodes.
 */
export const pageRank = memoised((view: View): Float64Array => {
  const { nodes } = degreesOf(view);
  const givers = giversOf(view);
  const outDegrees = new Uint32Array(view.graph.labels.length);
  for (let at = 0; at < givers.items.length; at++) outDegrees[givers.items[at]]++;
  // A node outside the view stays at 0.
  const [ranks, shares] = [new Float64Array(outDegrees.length), new Float64Array(outDegrees.length)];
  for (let at = 0; at < nodes.length; at++) ranks[nodes[at]] = 1;
  for (let round = 0; round < ROUNDS; round++) passOn(ranks, shares, outDegrees, givers);
  const scale = nodes.length / total(ranks);
  return ranks.map((rank) => rank * scale);
});
