// Gives each edge its number while a graph is built, by way of the kernel.
import kernelBytes from "virtual:kernel/edge-index";
import { InputError } from "../util/errors";
import { kernelMemory, reserveBytes } from "../util/kernel-memory";
import { LIMITS } from "../util/limits";
import { lazy } from "../util/memo";

export const tooManyEdges = (): InputError =>
  new InputError(
    `This graph would have over ${LIMITS.edges / 1e6} million edges, which is the limit. ` +
      "Join fewer columns, or keep fewer rows or words.",
  );

/** So many pairs are looked up together. What they touch then still fits the cache. */
export const BATCH = 512;
/** Source, target, kind and row. */
export const RECORD = 4;
const FULLEST = 0.7;
const FIRST_SLOTS = 2 ** 11;
/** Slots are written all over, so a larger table than this waits until its edges have come. */
const MOST_SLOTS_AHEAD = 2 ** 19;

/** See `kernels/edge-index.ts`. */
interface Kernel {
  edgeCount: { value: number };
  moveSlots(recordsAt: number, slotsAt: number, slotCount: number): void;
  numberPairs(pairsAt: number, count: number, numbersAt: number): void;
}

const compiledKernel = lazy(() => new WebAssembly.Module(kernelBytes));

export const kindOf = (relation: number, directed: boolean): number => 2 * relation + (directed ? 1 : 0);

export class EdgeIndex {
  count = 0;
  private kernel: Kernel;
  private memory: WebAssembly.Memory;
  private addresses: number[];
  private slotCount = 0;

  constructor() {
    ({ memory: this.memory, addresses: this.addresses } = kernelMemory([4 * RECORD * BATCH, 4 * BATCH, 0]));
    this.kernel = new WebAssembly.Instance(compiledKernel(), { env: { memory: this.memory } })
      .exports as unknown as Kernel;
  }

  /** Up to so many more edges are coming. */
  expect(most: number): void {
    this.growTo(Math.min(2 ** Math.ceil(Math.log2((this.count + most) / FULLEST)), MOST_SLOTS_AHEAD));
  }

  /** The edge of each pair, or `~edge` where its row has given that before. The answer lasts until the next question. */
  numbersOf(pairs: Int32Array, pairCount: number): Int32Array {
    if (this.count + pairCount >= FULLEST * this.slotCount) this.growTo(2 * this.slotCount);
    const [pairsAt, numbersAt] = this.addresses;
    new Int32Array(this.memory.buffer, pairsAt).set(pairs);
    this.kernel.numberPairs(pairsAt, pairCount, numbersAt);
    if ((this.count = this.kernel.edgeCount.value) > LIMITS.edges) throw tooManyEdges();
    return new Int32Array(this.memory.buffer, numbersAt, pairCount);
  }

  finish() {
    const { count } = this;
    const records = new Int32Array(this.memory.buffer, this.addresses[2]);
    const [sources, targets, edgeRelations] = [new Uint32Array(count), new Uint32Array(count), new Uint32Array(count)];
    const directed = new Uint8Array(count);
    const edges = { sources, targets, edgeRelations, directed };
    for (let edge = 0; edge < count; edge++) {
      sources[edge] = records[RECORD * edge];
      targets[edge] = records[RECORD * edge + 1];
      edgeRelations[edge] = records[RECORD * edge + 2] >> 1;
      directed[edge] = records[RECORD * edge + 2] & 1;
    }
    return edges;
  }

  /** The records stay where they are, and grow over the old slots. The new ones lie beyond, in memory that is still zeros. */
  private growTo(wanted: number): void {
    const slotCount = Math.max(wanted, FIRST_SLOTS);
    if (slotCount <= this.slotCount) return;
    const recordsAt = this.addresses[2];
    const slotsAt = recordsAt + 4 * RECORD * Math.ceil(FULLEST * slotCount);
    reserveBytes(this.memory, slotsAt + 4 * slotCount);
    this.kernel.moveSlots(recordsAt, slotsAt, (this.slotCount = slotCount));
  }
}
