// Connected components, with the direction of edges ignored.
import { groupBy, indices } from "../util/arrays";
import { memoised } from "../util/memo";
import { networkOf, sidesOf, type Network } from "./measures/network";
import type { View } from "./view";

/** The nodes of each component, largest first, by breadth-first search. */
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

/** Names each node's component by one of its members. A node with no neighbour in the view is a component by itself. */
export const componentsOf = memoised((view: View) => {
  const network = networkOf(view, {});
  const names = indices(view.graph.labels.length);
  const sizes = new Uint32Array(names.length).fill(1);
  for (const members of componentsIn(network)) {
    const name = network.nodes[members[0]];
    for (const member of members) names[network.nodes[member]] = name;
    sizes[name] = members.length;
  }
  return { componentOf: (node: number) => names[node], sizeOf: (node: number) => sizes[names[node]] };
});

/** How many components there are of each size, largest first. */
export function componentSizes(view: View): { size: number; components: number }[] {
  const bySize = groupBy(componentsIn(networkOf(view, {})), ({ length }) => length);
  return Array.from(bySize, ([size, { length }]) => ({ size, components: length }));
}

/** Follows components while edges are added one at a time: union–find with path halving (Tarjan and van Leeuwen, 1984). */
export function disjointSets(count: number) {
  const parents = indices(count);
  const sizes = new Uint32Array(count).fill(1);
  const rootOf = (node: number) => {
    for (; parents[node] !== node; node = parents[node]) parents[node] = parents[parents[node]];
    return node;
  };
  const join = (a: number, b: number) => {
    const [small, large] = [rootOf(a), rootOf(b)].sort((x, y) => sizes[x] - sizes[y]);
    if (small === large) return;
    parents[small] = large;
    sizes[large] += sizes[small];
  };
  return { rootOf, join, sizeOf: (node: number) => sizes[rootOf(node)] };
}
