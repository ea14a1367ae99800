// Numbers the edges while a graph is built, using the kernel.
import kernelBytes from "virtual:kernel/edge-index";
import { InputError } from "../util/errors";
import { kernelMemory, kernelStarter } from "../util/kernel";
import { LIMITS } from "../util/limits";
import type { ListedRows } from "./row-lists";

export const tooManyEdges = (): InputError =>
  new InputError(
    `This graph would have over ${LIMITS.edges / 1e6} million edges, which is the limit. ` +
      "Join fewer columns, or keep fewer rows or words.",
  );

/** The number of pairs looked up together, chosen so that the memory they touch fits the cache. */
export const BATCH = 2048;
/** Source, target, kind and row. */
export const RECORD = 4;
const FULLEST = 0.7;
const FIRST_SLOTS = 4 * BATCH;
/** Slots are written at random, so a table larger than this is not allocated until its edges arrive. */
const MOST_SLOTS_AHEAD = 2 ** 19;

/** See `kernels/edge-index.ts`. */
interface Kernel {
  edgeCount: { value: number };
  setUp(recordCount: number, slotCount: number, recordsAt: number, slotsAt: number): void;
  numberPairs(pairsAt: number, count: number, numbersAt: number): void;
  listByRow(pairsAt: number, count: number, ...addresses: number[]): number;
}

const startKernel = kernelStarter<Kernel>(kernelBytes);

export const kindOf = (relation: number, directed: boolean): number => 2 * relation + (directed ? 1 : 0);

/** A hash table with the given number of slots and initial edges. */
function tableOf(slotCount: number, known: Int32Array) {
  const lengths = [RECORD * BATCH, BATCH, RECORD * Math.ceil(FULLEST * slotCount), slotCount];
  const { memory, addresses } = kernelMemory([...lengths, BATCH, BATCH, BATCH].map((length) => 4 * length));
  const [pairs, numbers, records, slots] = lengths.map(
    (length, at) => new Int32Array(memory.buffer, addresses[at], length),
  );
  const [items, rows, ends] = addresses.slice(lengths.length).map((at) => new Uint32Array(memory.buffer, at, BATCH));
  const kernel = startKernel(memory);
  records.set(known);
  kernel.setUp(known.length / RECORD, slotCount, records.byteOffset, slots.byteOffset);
  return { kernel, pairs, numbers, records, slotCount, listed: { items, rows, ends } };
}

export class EdgeIndex {
  count = 0;
  private table = tableOf(FIRST_SLOTS, new Int32Array());

  /** Reserves room for more edges. */
  expect(most: number): void {
    this.growTo(Math.min(2 ** Math.ceil(Math.log2((this.count + most) / FULLEST)), MOST_SLOTS_AHEAD));
  }

  /** The edge of each pair, or `~edge` if its row has already given it. The next call overwrites the result. */
  numbersOf(given: Int32Array, pairCount: number): Int32Array {
    const { slotCount } = this.table;
    // Each resize copies all edges so far, so a small table grows by a large factor.
    if (this.count + pairCount >= FULLEST * slotCount) this.growTo(slotCount * (slotCount < MOST_SLOTS_AHEAD ? 4 : 2));
    const { kernel, pairs, numbers } = this.table;
    pairs.set(given);
    kernel.numberPairs(pairs.byteOffset, pairCount, numbers.byteOffset);
    if ((this.count = kernel.edgeCount.value) > LIMITS.edges) throw tooManyEdges();
    return numbers;
  }

  /** Lists by row the edges just numbered, without repeats within a row. The next call overwrites the result. */
  byRow(pairCount: number): ListedRows {
    const { kernel, pairs, numbers, listed } = this.table;
    const { items, rows, ends } = listed;
    const count = kernel.listByRow(
      pairs.byteOffset,
      pairCount,
      ...[numbers, items, rows, ends].map(({ byteOffset }) => byteOffset),
    );
    return { rows: rows.subarray(0, count), ends, items: items.subarray(0, count && ends[count - 1]) };
  }

  finish() {
    const { count } = this;
    const { records } = this.table;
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

  private growTo(slotCount: number): void {
    if (slotCount > this.table.slotCount)
      this.table = tableOf(slotCount, this.table.records.subarray(0, RECORD * this.count));
  }
}
