import { iterate, received } from "./iterate";
import type { Measure } from "./measure";
import { eachNode, strengthOf } from "./network";

const DAMPING = 0.85;

/** Brin and Page (1998). The values sum to 1, and a node with no way out shares its own among all. */
export const pagerank: Measure = {
  name: "pagerank",
  title: "Influence (PageRank)",
  tells: "How often someone who wandered along the edges would be found at it.",
  run(network) {
    const strengths = eachNode(network, (node) => strengthOf(network.outward, node));
    return iterate(strengths.length, (values) => {
      const shares = values.map((value, node) => value / strengths[node]);
      const stranded = values.reduce((sum, value, node) => (strengths[node] > 0 ? sum : sum + value), 0);
      const everyone = (1 - DAMPING + DAMPING * stranded) / strengths.length;
      return eachNode(network, (node) => everyone + DAMPING * received(network.inward, node, shares));
    });
  },
};
