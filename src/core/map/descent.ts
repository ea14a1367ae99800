// Places in which near means related: stochastic descent in the family of LargeVis (Tang and others, 2016). It knows
// nothing of communities, so it cannot draw them apart where the edges do not.
import kernelBytes from "virtual:kernel/map-layout";
import { clamp, IntList } from "../util/arrays";
import { kernelMemory, kernelStarter } from "../util/kernel";
import { seededRandom } from "../util/random";
import type { Task } from "../query/measures/measure";
import { arcCount, strengthOf, type Arcs } from "../query/measures/network";
import { pivotAxes } from "../placement/pivots";

const ROUNDS = 220;
/** Limits the neighbours that pull on a node in a round, so that a hub costs no more than a few leaves. */
const MOST_PULLS = 5;
const PULL = 1;
const PUSH = 4;
/** A small start lets the descent unfold the layout, where a large one would have it keep the pivots' faults. */
const START_SIZE = 0.2;
/** Components below this size untangle from any start. */
const FEWEST_FOR_PIVOTS = 12;

/** See `kernels/map-layout.ts`. */
interface Kernel {
  descend(
    first: number,
    count: number,
    firstTurn: number,
    endTurn: number,
    pull: number,
    push: number,
    ...addresses: number[]
  ): void;
}

const startKernel = kernelStarter<Kernel>(kernelBytes);

/** An arc pulls by its weight against its node's others. */
function setPulls(adjacency: Arcs, pulls: Float32Array): void {
  for (let node = 0; node + 1 < adjacency.starts.length; node++) {
    const mean = strengthOf(adjacency, node) / arcCount(adjacency, node);
    for (let at = adjacency.starts[node]; at < adjacency.starts[node + 1]; at++)
      pulls[at] = clamp(adjacency.weights[at] / mean, 0.1, 3);
  }
}

/** A node's turns are kept apart, so that the processor can begin each turn before the last has ended. */
function turnsOf(adjacency: Arcs, bounds: readonly number[]) {
  const [turns, turnBounds] = [new IntList(), [0]];
  for (let at = 0; at + 1 < bounds.length; at++) {
    for (let turn = 0; turn < MOST_PULLS; turn++)
      for (let node = bounds[at]; node < bounds[at + 1]; node++) {
        const degree = arcCount(adjacency, node);
        if (turn >= degree) continue;
        turns.push(node);
        turns.push(adjacency.starts[node] + (degree > MOST_PULLS ? 0 : turn));
        turns.push(degree > MOST_PULLS ? degree : 1);
      }
    turnBounds.push(turns.length / 3);
  }
  return { turns: turns.toArray(), turnBounds };
}

/** Pairs of x and y. The nodes must come by component, largest first, and `bounds` are where each starts and the last ends. */
export function* descend(adjacency: Arcs, bounds: readonly number[]): Task<Float32Array> {
  const { starts, items } = adjacency;
  const count = starts.length - 1;
  const { turns, turnBounds } = turnsOf(adjacency, bounds);
  const { memory, addresses } = kernelMemory([8 * count, 4 * turns.length, 4 * items.length, 4 * items.length]);
  const places = new Float32Array(memory.buffer, addresses[0], 2 * count);
  [turns, items].forEach((table, at) => new Uint32Array(memory.buffer, addresses[1 + at]).set(table));
  setPulls(adjacency, new Float32Array(memory.buffer, addresses[3], items.length));
  const kernel = startKernel(memory);

  const random = seededRandom(1);
  for (const [at, first] of bounds.slice(0, -1).entries()) {
    const size = bounds[at + 1] - first;
    const axes = size < FEWEST_FOR_PIVOTS ? undefined : pivotAxes(adjacency, first, size);
    const reach = START_SIZE * size ** 0.25;
    for (let place = 0; place < 2 * size; place++)
      places[2 * first + place] = reach * (axes?.[place % 2][place >> 1] ?? 0) + random() - 0.5;
  }
  for (let round = 0; round < ROUNDS; round++) {
    const step = 1 - round / ROUNDS;
    for (let at = 0; at + 1 < bounds.length; at++)
      kernel.descend(
        bounds[at],
        bounds[at + 1] - bounds[at],
        turnBounds[at],
        turnBounds[at + 1],
        PULL * step,
        PUSH * step,
        ...addresses,
      );
    yield { fraction: round / ROUNDS, sketch: places.subarray(0, 2 * (bounds[1] ?? 0)) };
  }
  return places.slice();
}
