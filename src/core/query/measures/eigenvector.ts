import { iterate, received } from "./iterate";
import type { Measure } from "./measure";
import { eachNode } from "./network";

/** Bonacich (1987). Each node also keeps its own value, or else a bipartite graph would oscillate for ever. */
export const eigenvector: Measure = {
  name: "eigenvector",
  title: "Well connected (eigenvector)",
  tells: "High for a node whose neighbours are well connected themselves.",
  run(network) {
    // The share that a node keeps is scaled to the weights, or very light edges would converge slowly.
    const kept = network.inward.weights.reduce((most, weight) => Math.max(most, weight), 0) || 1;
    return iterate(network.nodes.length, (values) => {
      const next = eachNode(network, (node) => kept * values[node] + received(network.inward, node, values));
      const length = Math.sqrt(next.reduce((sum, value) => sum + value * value, 0));
      return next.map((value) => value / length);
    });
  },
};
