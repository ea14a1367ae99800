import { memoised } from "../../util/memo";
import type { Measure } from "./measure";
import { sidesOf, type Network } from "./network";

/** The nodes of each connected component, largest first, with direction ignored. */
export const componentsIn = memoised((network: Network): Uint32Array[] => {
  const queue = new Uint32Array(network.nodes.length);
  const isReached = new Uint8Array(queue.length);
  const sides = sidesOf(network);
  const found = [];
  for (let root = 0, end = 0; root < queue.length; root++) {
    if (isReached[root]) continue;
    const first = end;
    isReached[(queue[end++] = root)] = 1;
    for (let next = first; next < end; next++)
      for (const { starts, items } of sides)
        for (let at = starts[queue[next]]; at < starts[queue[next] + 1]; at++)
          if (!isReached[items[at]]) isReached[(queue[end++] = items[at])] = 1;
    found.push(queue.subarray(first, end));
  }
  return found.sort((a, b) => b.length - a.length);
});

export const component: Measure = {
  name: "component",
  title: "Islands (component)",
  tells: "Nodes with the same number can reach each other, and no others. 1 is the largest island.",
  isGrouping: true,
  fixes: { directed: false, weighted: false },
  run(network) {
    const values = new Float64Array(network.nodes.length);
    componentsIn(network).forEach((members, at) => members.forEach((node) => (values[node] = at + 1)));
    return { values };
  },
};
