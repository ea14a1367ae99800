// CSV's rows and cells as bytes, by way of the kernel. Whatever is not plainly well-formed throws `NotPlain`.
import kernelBytes from "virtual:kernel/csv-scan";
import { kernelMemory } from "../../util/kernel-memory";
import { lazy } from "../../util/memo";
import { detached } from "../../util/strings";
import { NotPlain } from "../types";

export const LF = 0x0a;
const QUOTE = 0x22;
/** The most bytes to feed at once. */
export const PIECE_BYTES = 2 ** 18;
const LONGEST_ROW = 2 ** 17;
const INPUT_BYTES = PIECE_BYTES + LONGEST_ROW;
/** Room for the marks that end the input, and for a load of sixteen bytes there. */
const MARGIN = 32;
const BATCH_ROWS = 2 ** 11;
const MOST_CELLS = 2 ** 18;
const SLOTS = 2 * MOST_CELLS;
const STORE_BYTES = 2 ** 23;
/** Hash, column, start and end. */
const RECORD = 4;

interface Kernel extends Record<"cellCount" | "asciiEnd" | "othersStart", { value: number }> {
  setUp(separator: number, width: number, wantedCount: number, slotCount: number, ...addresses: number[]): void;
  forgetCells(storeStart: number, storeEnd: number): void;
  scanRows(start: number, end: number, most: number, longestRow: number, wantsCells: boolean): number;
}

const compiledKernel = lazy(() => new WebAssembly.Module(kernelBytes));
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

const unquoted = (text: string) =>
  text.charCodeAt(0) === QUOTE ? text.slice(1, text.lastIndexOf('"')).replaceAll('""', '"') : text;

/** Gives the cells of some columns their codes. It knows recent cells by their bytes, and decodes only the others. */
export class CellCoder {
  private kernel: Kernel;
  private bytes: Uint8Array;
  private rowEnds: Uint32Array;
  private rowCells: Uint32Array;
  private records: Uint32Array;
  private codes = new Uint32Array(MOST_CELLS);
  private inputAt: number;
  private storeAt: number;
  /** Where the last batch starts, and the input that follows it. */
  private batchStart: number;
  private start: number;
  private end: number;
  private hasForgotten = false;

  constructor(
    separator: string,
    width: number,
    private places: readonly number[],
    private codeOfText: (column: number, text: string) => number,
  ) {
    const words = [places.length, width + 1, BATCH_ROWS, BATCH_ROWS * places.length, SLOTS, RECORD * MOST_CELLS];
    const { memory, addresses } = kernelMemory([INPUT_BYTES + MARGIN, STORE_BYTES, ...words.map((count) => 4 * count)]);
    const [inputAt, storeAt, ...tablesAt] = addresses;
    const tables = tablesAt.map((address, at) => new Uint32Array(memory.buffer, address, words[at]));
    tables[0].set(places);
    [, , this.rowEnds, this.rowCells, , this.records] = tables;
    this.bytes = new Uint8Array(memory.buffer);
    this.batchStart = this.start = this.end = this.inputAt = inputAt;
    this.storeAt = storeAt;
    this.kernel = new WebAssembly.Instance(compiledKernel(), { env: { memory } }).exports as unknown as Kernel;
    this.kernel.setUp(separator.charCodeAt(0), width, places.length, SLOTS, ...tablesAt);
    this.kernel.forgetCells(storeAt, storeAt + STORE_BYTES);
  }

  /** What has been fed, and is not yet part of a row. */
  get rest(): Uint8Array {
    return this.bytes.subarray(this.start, this.end);
  }

  feed(piece: Uint8Array): void {
    const { bytes, inputAt, start, end } = this;
    if (end - start > LONGEST_ROW) throw new NotPlain();
    bytes.copyWithin(inputAt, start, end).set(piece, inputAt + end - start);
    [this.start, this.end] = [inputAt, inputAt + end - start + piece.length];
    bytes.set([QUOTE, LF], this.end);
  }

  /** Passes over a row, if there is a whole one. */
  skipRow(): boolean {
    return this.scan(1, false) > 0;
  }

  /** Takes the next batch of rows, and returns how many there are. */
  takeRows(): number {
    const { kernel, storeAt, bytes, records, codes } = this;
    const isFull =
      kernel.othersStart.value - kernel.asciiEnd.value < INPUT_BYTES ||
      kernel.cellCount.value + this.rowCells.length > MOST_CELLS;
    if (isFull) kernel.forgetCells(storeAt, storeAt + STORE_BYTES);
    this.hasForgotten ||= isFull;
    const [firstCell, asciiStart] = [kernel.cellCount.value, kernel.asciiEnd.value];
    const rows = this.scan(BATCH_ROWS, true);
    const [cellCount, asciiEnd] = [kernel.cellCount.value, kernel.asciiEnd.value];
    const ascii = utf8.decode(bytes.subarray(asciiStart, asciiEnd));
    for (let cell = firstCell; cell < cellCount; cell++) {
      const start = records[RECORD * cell + 2];
      const end = records[RECORD * cell + 3];
      const text = unquoted(
        start < asciiEnd ? ascii.slice(start - asciiStart, end - asciiStart) : utf8.decode(bytes.subarray(start, end)),
      );
      // Once cells come again, one that is kept must not hold on to all the others of its batch.
      codes[cell] = this.codeOfText(records[RECORD * cell + 1], this.hasForgotten ? detached(text) : text);
    }
    return rows;
  }

  /** For a row of the last batch, and a column counted among the wanted ones. */
  codeAt(row: number, column: number): number {
    return this.codes[this.rowCells[row * this.places.length + column]];
  }

  /** A row of the last batch, which is decoded only when it is asked for. */
  setAside(row: number): () => string {
    const line = this.bytes.slice(row === 0 ? this.batchStart : this.rowEnds[row - 1], this.rowEnds[row]);
    return () => utf8.decode(line);
  }

  private scan(most: number, wantsCells: boolean): number {
    const rows = this.kernel.scanRows(this.start, this.end, most, LONGEST_ROW, wantsCells);
    if (rows < 0) throw new NotPlain();
    this.batchStart = this.start;
    if (rows > 0) this.start = this.rowEnds[rows - 1];
    return rows;
  }
}
