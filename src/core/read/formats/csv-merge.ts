// Puts the rows that several coders have read into one table, in the order of the file.
import { MOST_TEXTS } from "../../util/kernel-dictionary";
import { detached } from "../../util/strings";
import type { ColumnBuilder } from "../column-builder";
import { isFilled } from "../header";
import type { Collector } from "../types";
import { NotPlain, type CodedRows } from "./csv-cells";
import { splitRows } from "./csv-rows";

export interface Layout {
  separator: string;
  headerRow: number;
  /** Its cells, as they stand in the file. */
  header: readonly string[];
}

/** What one coder's numbers stand for. A cell gets its column's code when a row first has it, whoever read that row. */
export class Codebook {
  readonly texts = [""];
  readonly hashes = new Int32Array(MOST_TEXTS);
  /** Each code plus one, or 0 until it is known. */
  readonly codes = new Uint32Array(MOST_TEXTS).fill(1, 0, 1);
  hasForgotten = false;

  learn({ first, texts, hashes }: CodedRows): void {
    this.hasForgotten ||= first < this.texts.length;
    this.texts.length = first;
    for (const text of texts) this.texts.push(text);
    this.hashes.set(hashes, first);
    this.codes.fill(0, first, this.texts.length);
  }
}

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

function areEmpty(codes: Uint32Array, first: number, count: number): boolean {
  for (let at = first; at < first + count; at++) if (codes[at] > 0) return false;
  return true;
}

export class RowMerger {
  private number = 0;
  private builders: ColumnBuilder[];
  private names: string[];
  /** Once every wanted column has held its own header, a row may have repeated the header. */
  private echoing = new Set<number>();

  constructor(
    private layout: Layout,
    private collector: Collector,
  ) {
    this.builders = [...collector.columns.values()];
    this.names = Array.from(collector.columns.keys(), (place) => layout.header[place].trim());
  }

  /** The rows start at `start` among the bytes. Their book has learnt their texts. Their cells are used up. */
  add({ ends, cells }: CodedRows, book: Codebook, bytes: Uint8Array, start: number): void {
    const { builders, collector, layout } = this;
    const width = builders.length;
    let row = Math.min(ends.length, Math.max(0, layout.headerRow - this.number));
    const setAside = () => {
      const line = utf8.decode(bytes.subarray(row === 0 ? start : ends[row - 1], ends[row]));
      return () => splitRows(line, { separator: layout.separator }, true).rows[0];
    };
    this.recode(cells, row * width, book);
    const kept = [];
    for (; row < ends.length; row++) {
      if (areEmpty(cells, row * width, width) && !setAside()().some(isFilled)) continue;
      kept.push(row * width);
      collector.onRow(this.number + row + 1, setAside);
    }
    for (let column = 0; column < width; column++) builders[column].addCodes(cells.subarray(column), kept);
    this.number += ends.length;
  }

  /** Turns a coder's numbers into their columns' codes. */
  private recode(cells: Uint32Array, first: number, book: Codebook): void {
    const { codes } = book;
    for (let at = first; at < cells.length; at++)
      cells[at] = (codes[cells[at]] ||= 1 + this.codeOf(at % this.builders.length, book, cells[at])) - 1;
  }

  private codeOf(column: number, { texts, hashes, hasForgotten }: Codebook, cell: number): number {
    const text = texts[cell];
    if (text.trim() === this.names[column] && this.echoing.add(column).size === this.names.length) throw new NotPlain();
    // Once cells come again, one that is kept must not hold on to all the others of its batch.
    return this.builders[column].codeOfHashed(hasForgotten ? detached(text) : text, hashes[cell]);
  }
}
