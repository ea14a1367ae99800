// A fast way through well-formed UTF-8 CSV, in which only the wanted columns are ever decoded. Workers may share it.
// It gives up at the first oddity, and the file is then read by `splitRows`, which can mend or explain it.
import { WorkerPool, type Job } from "../../util/worker-pool";
import { MB } from "../../util/limits";
import { memoised } from "../../util/memo";
import { joinBytes } from "../bytes";
import type { Collector, Input } from "../types";
import { blocksOf } from "./csv-blocks";
import {
  CellCoder,
  LF,
  LONGEST_ROW,
  NotPlain,
  type CodedRows,
  type CodingApi,
  type CodingWorkers,
  type CodingPlan,
} from "./csv-cells";
import { Codebook, RowMerger, type Layout } from "./csv-merge";

const CTRL_Z = 0x1a;
/** Less than this is read sooner than a worker starts. */
const LEAST_SHARED = 64 * MB;

const hasByteOrderMark = (bytes: Uint8Array) => bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;

/** Takes the blocks in order. A worker's rows count only if the block before ended with a row, and so was well cut. */
class BlockReader {
  /** What the blocks so far have left of a row. */
  rest: Uint8Array = new Uint8Array();
  private bookOf = memoised<object, Codebook>(() => new Codebook());

  constructor(
    private coder: CellCoder,
    private merger: RowMerger,
  ) {}

  read(block: Uint8Array, worker?: object, answer: readonly CodedRows[] = []): void {
    const isWellCut = this.rest.length === 0;
    // A worker has numbered its cells, whether or not its rows are of use.
    if (worker && !isWellCut) for (const rows of answer) this.bookOf(worker).learn(rows);
    const left = isWellCut ? this.merge(answer, worker ?? this, block) : joinBytes([this.rest, block]);
    this.rest = this.merge(this.coder.code(left), this, left).slice();
    if (this.rest.length > LONGEST_ROW || this.rest.includes(CTRL_Z)) throw new NotPlain();
  }

  /** Returns the bytes after the rows. */
  private merge(batches: Iterable<CodedRows>, coder: object, bytes: Uint8Array): Uint8Array {
    const book = this.bookOf(coder);
    let start = 0;
    for (const rows of batches) {
      book.learn(rows);
      this.merger.add(rows, book, bytes, start);
      start = rows.ends.at(-1)!;
    }
    return bytes.subarray(start);
  }
}

export async function skimCsv({ file }: Input, layout: Layout, collector: Collector, workers?: CodingWorkers) {
  const plan: CodingPlan = {
    separator: layout.separator,
    width: layout.header.length,
    places: collector.places,
  };
  const merger = new RowMerger(layout, collector);
  const reader = new BlockReader(new CellCoder(plan), merger);
  const spare: ArrayBufferLike[] = [];
  const waiting: { block: Uint8Array; job?: Job<CodedRows[]> }[] = [];
  async function readFirstWaiting() {
    const { block, job } = waiting.shift()!;
    reader.read(block, job?.worker, await job?.result);
    spare.push(block.buffer);
  }

  let pool: WorkerPool<CodingApi> | undefined;
  let size = 0;
  try {
    for await (const whole of blocksOf(file, plan, spare)) {
      const block = size === 0 && hasByteOrderMark(whole) ? whole.subarray(3) : whole;
      size += whole.length;
      if (workers && Math.max(size, file.size) >= LEAST_SHARED)
        pool ??= new WorkerPool(workers, (api) => api.plan(plan));
      waiting.push({ block, job: pool?.tryRun((api) => api.code(block)) });
      while (waiting.length > (pool?.capacity ?? 0)) await readFirstWaiting();
    }
    while (waiting.length > 0) await readFirstWaiting();
  } finally {
    pool?.close();
  }
  reader.read(Uint8Array.of(LF));
  if (reader.rest.length > 0) throw new NotPlain();
  merger.finish();
}
