// CSV's rows and cells as bytes, by way of the kernel. Whatever is not plainly well-formed throws `NotPlain`.
import kernelBytes from "virtual:kernel/csv-scan";
import type { WorkerFactory } from "../../util/worker-pool";
import {
  DICTIONARY_SIZES,
  KernelDictionary,
  type DictionaryKernel,
  type FreshTexts,
} from "../../util/kernel-dictionary";
import { kernelMemory, kernelStarter } from "../../util/kernel";

export const LF = 0x0a;
export const QUOTE = 0x22;
export const BLOCK_BYTES = 2 ** 19;
export const LONGEST_ROW = 2 ** 17;
/** A block, after what the last one left of a row. */
const INPUT_BYTES = LONGEST_ROW + BLOCK_BYTES;
/** They end every search of the kernel's. */
const END_MARKS = [QUOTE, LF];
const BATCH_ROWS = 2 ** 11;
/** A block of shorter rows than this allows is finished by the thread that asked, batch by batch. */
const MOST_BATCHES_SENT = 32;

/** A table turns out too irregular to skim. It must be read again, in full. */
export class NotPlain extends Error {}

interface Kernel extends DictionaryKernel {
  setUp(separator: number, width: number, wantedCount: number, ...addresses: number[]): void;
  scanRows(inputAt: number, start: number, end: number, most: number, longestRow: number): number;
  hashCells(first: number, count: number, hashesAt: number): void;
}

export interface CodingPlan {
  separator: string;
  width: number;
  /** Those of the wanted columns. */
  places: readonly number[];
}

/** Some whole rows. A cell's number is its coder's own, and is 0 if it is empty. */
export interface CodedRows extends FreshTexts {
  /** That of each text, or 0 if it may need unquoting or cleaning. */
  hashes: Int32Array;
  /** Where each row ends, among the bytes that were given. */
  ends: Uint32Array;
  /** The numbers of each wanted column's cells. */
  columns: Uint32Array[];
}

const startKernel = kernelStarter<Kernel>(kernelBytes);

/** Numbers the cells of some columns. It knows recent cells by their bytes, and decodes only the others. */
export class CellCoder {
  private kernel: Kernel;
  private dictionary: KernelDictionary;
  private input: Uint8Array;
  private rowEnds: Uint32Array;
  private columns: Uint32Array[];
  private hashes: Int32Array;

  constructor({ separator, width, places }: CodingPlan) {
    const cellCount = BATCH_ROWS * places.length;
    const lengths = [places.length, width + 1, BATCH_ROWS, cellCount];
    const sizes = [
      INPUT_BYTES + END_MARKS.length,
      4 * cellCount,
      ...lengths.map((length) => 4 * length),
      ...DICTIONARY_SIZES,
    ];
    const { memory, addresses } = kernelMemory(sizes);
    const [inputAt, hashesAt, ...tablesAt] = addresses.splice(0, 2 + lengths.length);
    const tables = tablesAt.map((address, at) => new Uint32Array(memory.buffer, address, lengths[at]));
    tables[0].set(places);
    this.rowEnds = tables[2];
    this.columns = places.map((_, column) => tables[3].subarray(column * BATCH_ROWS));
    this.hashes = new Int32Array(memory.buffer, hashesAt, cellCount);
    this.input = new Uint8Array(memory.buffer, inputAt, sizes[0]);
    this.kernel = startKernel(memory);
    this.kernel.setUp(separator.charCodeAt(0), width, places.length, ...tablesAt);
    this.dictionary = new KernelDictionary(this.kernel, memory, addresses);
  }

  /** The whole rows of some bytes that start with one. */
  *code(bytes: Uint8Array): Generator<CodedRows> {
    const { input, kernel, dictionary, rowEnds, columns, hashes } = this;
    input.set(bytes);
    input.set(END_MARKS, bytes.length);
    for (let start = 0; start < bytes.length;) {
      dictionary.makeRoom(hashes.length, bytes.length);
      const rows = kernel.scanRows(input.byteOffset, start, bytes.length, BATCH_ROWS, LONGEST_ROW);
      if (rows < 0) {
        dictionary.forget();
        throw new NotPlain();
      }
      if (rows === 0) return;
      start = rowEnds[rows - 1];
      const { first, texts } = dictionary.fresh();
      kernel.hashCells(first, texts.length, hashes.byteOffset);
      yield {
        first,
        texts,
        hashes: hashes.slice(0, texts.length),
        ends: rowEnds.slice(0, rows),
        columns: columns.map((numbers) => numbers.slice(0, rows)),
      };
    }
  }
}

/** A worker's part. Its block may start within a row, so it judges nothing: it gives the rows that it is sure to read. */
export function codingApi() {
  let coder: CellCoder;
  return {
    plan: (plan: CodingPlan) => void (coder = new CellCoder(plan)),
    code(block: Uint8Array): CodedRows[] {
      const batches = [];
      try {
        for (const rows of coder.code(block)) if (batches.push(rows) === MOST_BATCHES_SENT) break;
      } catch (error) {
        if (!(error instanceof NotPlain)) throw error;
      }
      return batches;
    },
  };
}

export type CodingApi = ReturnType<typeof codingApi>;
export type CodingWorkers = WorkerFactory<CodingApi>;
