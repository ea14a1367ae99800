import kernelBytes from "virtual:kernel/betweenness";
import { kernelMemory, kernelStarter } from "../../util/kernel";
import type { Measure } from "./measure";
import type { Network } from "./network";
import { Search } from "./search";
import { runShared, type Job } from "./shared-job";
import { sourcesFor, type Sources } from "./sources";

/** Sums each node's dependency over the source nodes that are added. */
interface Tally {
  totals: Float64Array;
  add(source: number, factor: number): void;
}

/** See `kernels/betweenness.ts`. */
interface Kernel {
  addDependencies(source: number, factor: number, ...addresses: number[]): void;
}

const startKernel = kernelStarter<Kernel>(kernelBytes);

function unweightedTally({ nodes: { length }, outward: { starts, items } }: Network): Tally {
  const [perNode, perArc] = [4 * (length + 1), 4 * (items.length + 1)];
  const { memory, addresses } = kernelMemory([
    perNode,
    perArc,
    ...Array<number>(3).fill(2 * perNode),
    perNode,
    perNode,
    perArc,
    perNode,
  ]);
  [starts, items].forEach((table, at) => new Uint32Array(memory.buffer, addresses[at]).set(table));
  const kernel = startKernel(memory);
  return {
    totals: new Float64Array(memory.buffer, addresses[2], length),
    add: (source, factor) => kernel.addDependencies(source, factor, ...addresses),
  };
}

function weightedTally(network: Network): Tally {
  const { starts, items } = network.outward;
  const search = new Search(network);
  const { order } = search;
  const [totals, paths, shares] = [0, 1, 2].map(() => new Float64Array(order.length));
  function add(source: number, factor: number) {
    search.from(source);
    paths[source] = 1;
    for (const node of order.subarray(0, search.reached))
      for (let at = starts[node]; at < starts[node + 1]; at++)
        if (search.isShortest(node, at)) paths[items[at]] += paths[node];
    for (let place = search.reached - 1; place >= 0; place--) {
      const node = order[place];
      let sum = 0;
      for (let at = starts[node]; at < starts[node + 1]; at++)
        if (search.isShortest(node, at)) sum += shares[items[at]];
      shares[node] = 1 / paths[node] + sum;
      if (place > 0) totals[node] += factor * paths[node] * sum;
      paths[node] = 0;
    }
  }
  return { totals, add };
}

export const betweennessJob: Job<Network, Sources[], Float64Array> = {
  name: "betweenness",
  start(network) {
    const tally = (network.isWeighted ? weightedTally : unweightedTally)(network);
    return function* (groups) {
      tally.totals.fill(0);
      for (const { nodes, factor } of groups)
        for (const source of nodes) {
          tally.add(source, factor);
          yield 0;
        }
      return tally.totals.slice();
    };
  },
};

/** Uses Brandes's algorithm (2001), and samples large graphs as in Brandes and Pich (2007). */
export const betweenness: Measure = {
  name: "betweenness",
  title: "Bridges (betweenness)",
  tells: "The share of the shortest paths between others that pass through it: high for a broker.",
  *run(network, { exact }) {
    const { pieces, caveat } = sourcesFor(network, exact);
    const totals = new Float64Array(network.nodes.length);
    yield* runShared(betweennessJob, network, pieces, (own) => {
      for (let node = 0; node < totals.length; node++) totals[node] += own[node];
    });
    const pairs = Math.max(1, (network.nodes.length - 1) * (network.nodes.length - 2));
    return { values: totals.map((paths) => paths / pairs), caveat };
  },
};
