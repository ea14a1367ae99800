import kernelBytes from "virtual:kernel/page-rank";
import { total } from "../base/arrays";
import { kernelMemory } from "../base/kernel-memory";
import { lazy, memoised } from "../base/memo";
import { degreesOf, type View } from "./view";

const ROUNDS = 11;
const RESET = 0.15;

/** See `kernels/page-rank.ts`. */
interface Kernel {
  passOn(nodeCount: number, reset: number, ...addresses: number[]): void;
}

const compiledKernel = lazy(() => new WebAssembly.Module(kernelBytes));

/** Lists, for each node, the nodes whose edges lead to it, and counts the edges that lead from each. */
function listGivers({ graph, edges }: View, outDegrees: Uint32Array, starts: Uint32Array, givers: Uint32Array): void {
  const { adjacency, targets, directed } = graph;
  for (let node = 0, count = 0; node < outDegrees.length; starts[++node] = count) {
    for (let at = adjacency.starts[node], end = adjacency.starts[node + 1]; at < end; at++) {
      const edge = adjacency.items[at];
      if (edges[edge] && (!directed[edge] || targets[edge] === node))
        outDegrees[(givers[count++] = adjacency.others[at])]++;
    }
  }
}

/**
 * PageRank (Brin and Page, 1998) as GraphFrames has it: every node starts at 1, edges are unweighted, parallel edges
 * each count, an undirected edge runs both ways, and the result is scaled once so that it sums to the number of nodes.
 */
export function pageRankAfter(view: View, rounds: number): Float64Array {
  const [count, ends] = [view.graph.labels.length, view.graph.adjacency.items.length];
  const { memory, addresses } = kernelMemory([8 * count, 8 * count, 4 * count, 4 * (count + 1), 4 * ends]);
  const [ranksAt, , outDegreesAt, startsAt, giversAt] = addresses;
  const table = (address: number, length: number) => new Uint32Array(memory.buffer, address, length);
  listGivers(view, table(outDegreesAt, count), table(startsAt, count + 1), table(giversAt, ends));

  const { nodes } = degreesOf(view);
  const ranks = new Float64Array(memory.buffer, ranksAt, count);
  for (let at = 0; at < nodes.length; at++) ranks[nodes[at]] = 1;
  const kernel = new WebAssembly.Instance(compiledKernel(), { env: { memory } }).exports as unknown as Kernel;
  for (let round = 0; round < rounds; round++) kernel.passOn(count, RESET, ...addresses);
  const scale = nodes.length / total(ranks);
  return ranks.map((rank) => rank * scale);
}

export const pageRank = memoised((view: View) => pageRankAfter(view, ROUNDS));
