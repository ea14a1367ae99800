// Lists the nodes in a table's rows and the pairs that the rows connect, using the kernel.
import kernelBytes from "virtual:kernel/row-pairs";
import { indices, shifted } from "../util/arrays";
import { kernelMemory, kernelStarter } from "../util/kernel";
import type { Table } from "../model/table";
import { BATCH, RECORD } from "./edge-index";
import type { NodeColumn } from "./node-columns";
import type { ListedRows } from "./row-lists";

/** See `kernels/row-pairs.ts`. */
interface Kernel {
  setUp(columnCount: number, ruleCount: number, ...addresses: number[]): void;
  listNodes(first: number, end: number, nodesAt: number, room: number, endsAt: number): number;
  startPairs(first: number): void;
  listPairs(end: number, base: number, pairsAt: number, room: number): number;
}

/** Joins two of the columns. Its pairs carry its `mark`. */
export interface PairRule {
  from: NodeColumn;
  to: NodeColumn;
  mark: number;
}

const startKernel = kernelStarter<Kernel>(kernelBytes);

/** Each call overwrites the previous result. A table's row 0 is the graph's row `base`. */
export class RowPairs {
  private kernel: Kernel;
  private nodes: Uint32Array;
  private ends: Uint32Array;
  private pairs: Int32Array;

  constructor({ rowCount, kept }: Table, columns: readonly NodeColumn[], rules: readonly PairRule[]) {
    const given = columns.flatMap(({ codes, starts, items }) => [codes, starts, items]);
    const ruleFields = rules.flatMap(({ from, to, mark }) => [columns.indexOf(from), columns.indexOf(to), mark]);
    // Any one row fits. Room that is never written to costs no memory.
    const room = columns.reduce((sum, { items }) => sum + items.length, BATCH);
    const lengths = [given.length, ruleFields.length, Math.ceil(rowCount / 4), room, BATCH, RECORD * BATCH];
    const { memory, addresses } = kernelMemory(
      [...lengths, ...given.map(({ length }) => length)].map((length) => 4 * length),
    );
    const [columnsAt, rulesAt, keptAt, nodesAt, endsAt, pairsAt, ...givenAt] = addresses;
    const write = (values: ArrayLike<number>, address: number) => new Uint32Array(memory.buffer, address).set(values);
    given.forEach((values, at) => write(values, givenAt[at]));
    write(givenAt, columnsAt);
    write(ruleFields, rulesAt);
    new Uint8Array(memory.buffer, keptAt, rowCount).fill(1).set(kept ?? []);
    this.nodes = new Uint32Array(memory.buffer, nodesAt, room);
    this.ends = new Uint32Array(memory.buffer, endsAt, BATCH);
    this.pairs = new Int32Array(memory.buffer, pairsAt, RECORD * BATCH);
    this.kernel = startKernel(memory);
    this.kernel.setUp(columns.length, rules.length, columnsAt, rulesAt, keptAt);
  }

  listNodes(first: number, end: number, base: number, take: (listed: ListedRows) => void): void {
    const { kernel, nodes, ends } = this;
    for (let row = first, count; row < end; row += count) {
      count = kernel.listNodes(row, Math.min(end, row + BATCH), nodes.byteOffset, nodes.length, ends.byteOffset);
      take({ rows: shifted(indices(count), base + row), ends, items: nodes.subarray(0, ends[count - 1]) });
    }
  }

  /** Lists the pairs in batches. A pair is two nodes, its rule's mark and its row. */
  listPairs(first: number, end: number, base: number, take: (pairs: Int32Array) => void): void {
    const { kernel, pairs } = this;
    kernel.startPairs(first);
    for (let count; (count = kernel.listPairs(end, base, pairs.byteOffset, BATCH));)
      take(pairs.subarray(0, RECORD * count));
  }
}
