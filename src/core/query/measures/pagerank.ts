import { iterate, received } from "./iterate";
import type { Measure } from "./measure";
import { eachNode, strengthOf } from "./network";

const DAMPING = 0.85;

/** Brin and Page (1998), run until it converges, as in NetworkX. A node with no outgoing edge shares its value among all. */
export const pagerank: Measure = {
  name: "pagerank",
  title: "Influence (PageRank)",
  tells: "The share of its time that a random walk along the edges spends at this node. The values sum to 1.",
  run(network) {
    const strengths = eachNode(network, (node) => strengthOf(network.outward, node));
    return iterate(strengths.length, (values) => {
      const shares = values.map((value, node) => value / strengths[node]);
      const dangling = values.reduce((sum, value, node) => (strengths[node] > 0 ? sum : sum + value), 0);
      const everyone = (1 - DAMPING + DAMPING * dangling) / strengths.length;
      return eachNode(network, (node) => everyone + DAMPING * received(network.inward, node, shares));
    });
  },
};
