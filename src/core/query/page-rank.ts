import kernelBytes from "virtual:kernel/page-rank";
import { sortByKey, total, type Lists } from "../util/arrays";
import { kernelMemory, kernelStarter } from "../util/kernel";
import { memoised } from "../util/memo";
import { degreesOf, type View } from "./view";

const ROUNDS = 11;
const RESET = 0.15;
const LONG_LOOP = 256;

/** See `kernels/page-rank.ts`. */
interface Kernel {
  passOn(nodeCount: number, takerCount: number, reset: number, ...addresses: number[]): void;
}

const startKernel = kernelStarter<Kernel>(kernelBytes);

/** The nodes of the view, by their number of neighbours: loops of one length in a row let the processor foresee their end. */
function takersOf(view: View): Uint32Array {
  const { nodes, neighbours } = degreesOf(view);
  return sortByKey(nodes, (node) => Math.min(neighbours[node], LONG_LOOP), LONG_LOOP + 1);
}

/** Lists, for each taker, the nodes whose edges lead to it, and counts the edges that lead from each. */
function listGivers({ graph, edges }: View, takers: Uint32Array, givers: Lists, outDegrees: Uint32Array): void {
  const { adjacency, targets, directed } = graph;
  for (let place = 0, count = 0; place < takers.length; givers.starts[++place] = count) {
    const node = takers[place];
    for (let at = adjacency.starts[node], end = adjacency.starts[node + 1]; at < end; at++) {
      const edge = adjacency.items[at];
      if (edges[edge] && (!directed[edge] || targets[edge] === node))
        outDegrees[(givers.items[count++] = adjacency.others[at])]++;
    }
  }
}

/**
 * PageRank (Brin and Page, 1998) as GraphFrames has it: every node starts at 1, edges are unweighted, parallel edges
 * each count, an undirected edge runs both ways, and the result is scaled once so that it sums to the number of nodes.
 */
export function pageRankAfter(view: View, rounds: number): Float64Array {
  const [count, ends] = [view.graph.labels.length, view.graph.adjacency.items.length];
  const { memory, addresses } = kernelMemory([8 * count, 8 * count, 4 * count, 4 * count, 4 * (count + 1), 4 * ends]);
  const [ranksAt, , outDegreesAt, takersAt, startsAt, giversAt] = addresses;
  const table = (address: number, length: number) => new Uint32Array(memory.buffer, address, length);
  const takers = takersOf(view);
  table(takersAt, count).set(takers);
  const givers = { starts: table(startsAt, count + 1), items: table(giversAt, ends) };
  listGivers(view, takers, givers, table(outDegreesAt, count));

  const ranks = new Float64Array(memory.buffer, ranksAt, count);
  for (let at = 0; at < takers.length; at++) ranks[takers[at]] = 1;
  const kernel = startKernel(memory);
  for (let round = 0; round < rounds; round++) kernel.passOn(count, takers.length, RESET, ...addresses);
  const scale = takers.length / total(ranks);
  return ranks.map((rank) => rank * scale);
}

export const pageRank = memoised((view: View) => pageRankAfter(view, ROUNDS));
