import { distancesIn } from "./distances";
import type { Measure } from "./measure";
import { eachNode } from "./network";

/** Uses the distances to a node, scaled by the share of the nodes that reach it (Wasserman and Faust, 1994). */
export const closeness: Measure = {
  name: "closeness",
  title: "Within reach (closeness)",
  tells: "How few steps it is from everyone else, on average.",
  *run(network, { exact }) {
    const { reachers, sums, caveat } = yield* distancesIn(network, exact);
    const others = network.nodes.length - 1;
    return { values: eachNode(network, (node) => sums[node] && reachers[node] ** 2 / sums[node] / others), caveat };
  },
};
