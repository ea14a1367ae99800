// A fast way through well-formed UTF-8 CSV, in which only the wanted columns are ever decoded. Helpers may share it.
// It gives up at the first oddity, and the file is then read by `splitRows`, which can mend or explain it.
import { Team, type Hand } from "../../util/crew";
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
  type CodingCrew,
  type CodingPlan,
} from "./csv-cells";
import { Codebook, RowMerger, type Layout } from "./csv-merge";

const CTRL_Z = 0x1a;
/** Less than this is read sooner than a helper starts. */
const LEAST_SHARED = 64 * MB;
/** A helper has the next blocks at hand while it answers one. */
const QUEUE = 4;

const hasByteOrderMark = (bytes: Uint8Array) => bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;

/** Takes the blocks in order. A helper's rows count only if the block before ended with a row, and so was well cut. */
class BlockReader {
  /** What the blocks so far have left of a row. */
  rest: Uint8Array = new Uint8Array();
  private bookOf = memoised<object, Codebook>(() => new Codebook());

  constructor(
    private coder: CellCoder,
    private merger: RowMerger,
  ) {}

  read(block: Uint8Array, helper?: object, answer: readonly CodedRows[] = []): void {
    const isWellCut = this.rest.length === 0;
    // A helper has numbered its cells, whether or not its rows are of use.
    if (helper && !isWellCut) for (const rows of answer) this.bookOf(helper).learn(rows);
    const left = isWellCut ? this.merge(answer, helper ?? this, block) : joinBytes([this.rest, block]);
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

export async function skimCsv({ file }: Input, layout: Layout, collector: Collector, crew?: CodingCrew) {
  const plan: CodingPlan = {
    separator: layout.separator,
    width: layout.header.length,
    places: collector.places,
  };
  const merger = new RowMerger(layout, collector);
  const reader = new BlockReader(new CellCoder(plan), merger);
  const spare: ArrayBufferLike[] = [];
  const waiting: { block: Uint8Array; hand?: Hand<CodingApi>; answer?: Promise<CodedRows[] | undefined> }[] = [];
  async function readFirstWaiting() {
    const { block, hand, answer } = waiting.shift()!;
    reader.read(block, hand, await answer);
    spare.push(block.buffer);
  }

  let team: Team<CodingApi> | undefined;
  let size = 0;
  try {
    for await (const whole of blocksOf(file, plan, spare)) {
      const block = size === 0 && hasByteOrderMark(whole) ? whole.subarray(3) : whole;
      size += whole.length;
      if (crew && Math.max(size, file.size) >= LEAST_SHARED)
        team ??= new Team(crew, (api) => api.plan(plan));
      const hand = team?.free(QUEUE);
      waiting.push({ block, hand, answer: hand?.ask((api) => api.code(block)) });
      while (waiting.length > QUEUE * (team?.size ?? 0)) await readFirstWaiting();
    }
    while (waiting.length > 0) await readFirstWaiting();
  } finally {
    team?.dismiss();
  }
  reader.read(Uint8Array.of(LF));
  if (reader.rest.length > 0) throw new NotPlain();
  merger.finish();
}
