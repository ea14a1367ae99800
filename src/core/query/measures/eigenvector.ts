import { iterate, received } from "./iterate";
import type { Measure } from "./measure";
import { eachNode } from "./network";

/** Bonacich (1987). Each node also keeps its own value, without which a graph of two sides would swing for ever. */
export const eigenvector: Measure = {
  name: "eigenvector",
  title: "Well connected (eigenvector)",
  tells: "High for a node whose neighbours are well connected themselves.",
  run(network) {
    // Against very light edges, what a node keeps would slow the rounds to a crawl.
    const kept = network.inward.weights.reduce((most, weight) => Math.max(most, weight), 0) || 1;
    return iterate(network.nodes.length, (values) => {
      const next = eachNode(network, (node) => kept * values[node] + received(network.inward, node, values));
      const length = Math.sqrt(next.reduce((sum, value) => sum + value * value, 0));
      return next.map((value) => value / length);
    });
  },
};
