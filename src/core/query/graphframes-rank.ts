import kernelBytes from "virtual:kernel/graphframes-rank";
import { sortByKey, total, type Lists } from "../util/arrays";
import { kernelMemory, kernelStarter } from "../util/kernel";
import { memoised } from "../util/memo";
import { degreesOf, type View } from "./view";

const ROUNDS = 11;
const RESET = 0.15;
const LONG_LOOP = 256;

/** See `kernels/graphframes-rank.ts`. */
interface Kernel {
  passOn(nodeCount: number, receiverCount: number, reset: number, ...addresses: number[]): void;
}

const startKernel = kernelStarter<Kernel>(kernelBytes);

/** The view's nodes, sorted by degree, because a run of loops of equal length helps the processor's branch prediction. */
function receiversOf(view: View): Uint32Array {
  const { nodes, neighbours } = degreesOf(view);
  return sortByKey(nodes, (node) => Math.min(neighbours[node], LONG_LOOP), LONG_LOOP + 1);
}

/** Lists, for each receiver, the nodes whose edges lead to it, and counts the edges that lead from each. */
function listSenders({ graph, edges }: View, receivers: Uint32Array, senders: Lists, outDegrees: Uint32Array): void {
  const { adjacency, targets, directed } = graph;
  for (let place = 0, count = 0; place < receivers.length; senders.starts[++place] = count) {
    const node = receivers[place];
    for (let at = adjacency.starts[node], end = adjacency.starts[node + 1]; at < end; at++) {
      const edge = adjacency.items[at];
      if (edges[edge] && (!directed[edge] || targets[edge] === node))
        outDegrees[(senders.items[count++] = adjacency.others[at])]++;
    }
  }
}

/**
 * PageRank (Brin and Page, 1998) as GraphFrames has it: every node starts at 1, edges are unweighted, parallel edges
 * each count, an undirected edge runs both ways, and the result is scaled once so that it sums to the number of nodes.
 */
function rankAfter(view: View, rounds: number): Float64Array {
  const [count, ends] = [view.graph.labels.length, view.graph.adjacency.items.length];
  const { memory, addresses } = kernelMemory([8 * count, 8 * count, 4 * count, 4 * count, 4 * (count + 1), 4 * ends]);
  const [ranksAt, , outDegreesAt, receiversAt, startsAt, sendersAt] = addresses;
  const table = (address: number, length: number) => new Uint32Array(memory.buffer, address, length);
  const receivers = receiversOf(view);
  table(receiversAt, count).set(receivers);
  const senders = { starts: table(startsAt, count + 1), items: table(sendersAt, ends) };
  listSenders(view, receivers, senders, table(outDegreesAt, count));

  const ranks = new Float64Array(memory.buffer, ranksAt, count);
  for (let at = 0; at < receivers.length; at++) ranks[receivers[at]] = 1;
  const kernel = startKernel(memory);
  for (let round = 0; round < rounds; round++) kernel.passOn(count, receivers.length, RESET, ...addresses);
  const scale = receivers.length / total(ranks);
  return ranks.map((rank) => rank * scale);
}

const usualRank = memoised((view: View) => rankAfter(view, ROUNDS));

/** Unlike the measure `pagerank`, it stops after a fixed number of rounds. */
export const graphFramesRank = (view: View, rounds?: number): Float64Array =>
  rounds === undefined ? usualRank(view) : rankAfter(view, rounds);
