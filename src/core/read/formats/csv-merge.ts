// Puts the rows that several coders have read into one table, in the order of the file.
import { indices, IntList, pick, shifted } from "../../util/arrays";
import { MOST_TEXTS } from "../../util/kernel-dictionary";
import { detached } from "../../util/strings";
import { hashOf, TextIndex } from "../../util/text-index";
import { isFilled } from "../header";
import type { Collector } from "../types";
import { NotPlain, QUOTE, type CodedRows } from "./csv-cells";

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
  readonly codes = new Uint32Array(MOST_TEXTS);
  hasForgotten = false;
  private isMet = new Uint8Array(MOST_TEXTS).fill(1, 0, 1);

  learn({ first, texts, hashes }: CodedRows): void {
    this.hasForgotten ||= first < this.texts.length;
    this.texts.length = first;
    for (let at = 0; at < texts.length; at++) this.texts.push(texts[at]);
    this.hashes.set(hashes, first);
    this.isMet.fill(0, first, this.texts.length);
  }

  /** Those of some numbers that no row has had before, each once. The caller gives them their codes. */
  meet(numbers: Uint32Array): number[] {
    const { isMet } = this;
    const fresh = [];
    for (let at = 0; at < numbers.length; at++) {
      if (isMet[numbers[at]]) continue;
      isMet[numbers[at]] = 1;
      fresh.push(numbers[at]);
    }
    return fresh;
  }
}

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

const unquoted = (text: string) => (text.charCodeAt(0) === QUOTE ? text.slice(1, -1).replaceAll('""', '"') : text);

/** Code 0 is the empty cell. */
class SkimmedColumn {
  readonly codes = new IntList();
  readonly cells = [""];
  hasHeldHeader = false;
  private index = new TextIndex(this.cells);

  constructor(
    private header: string,
    private clean: Collector["clean"],
  ) {}

  /** The column's codes for a coder's numbers. */
  recode(numbers: Uint32Array, book: Codebook): Uint32Array {
    for (const number of book.meet(numbers)) {
      // Once cells come again, one that is kept must not hold on to all the others of its batch.
      const text = book.hasForgotten ? detached(book.texts[number]) : book.texts[number];
      const isPlain = book.hashes[number] !== 0 && text[0] !== "'";
      book.codes[number] = isPlain ? this.codeOfPlain(text, book.hashes[number]) : this.codeOfRaw(text);
    }
    return pick(book.codes, numbers);
  }

  private codeOfPlain(text: string, hash: number): number {
    if (text === this.header) this.hasHeldHeader = true;
    return this.index.numberOf(text, hash);
  }

  private codeOfRaw(raw: string): number {
    const text = unquoted(raw);
    if (text.trim() === this.header) this.hasHeldHeader = true;
    const cell = this.clean(text);
    return this.index.numberOf(cell, hashOf(cell));
  }
}

/** The rows in which every one of the columns is empty. */
function emptyRows([first, ...others]: readonly Uint32Array[]): number[] {
  const found = [];
  for (let row = first.indexOf(0); row >= 0; row = first.indexOf(0, row + 1))
    if (others.every((codes) => codes[row] === 0)) found.push(row);
  return found;
}

export class RowMerger {
  private rowsBefore = 0;
  private columns: SkimmedColumn[];
  /** Finds the cells of a row that the kernel has found well-formed. */
  private cellPattern: RegExp;

  constructor(
    private layout: Layout,
    private collector: Collector,
  ) {
    this.cellPattern = new RegExp(
      `(?<=^|[${layout.separator}])(?:"[^"]*(?:""[^"]*)*"|[^${layout.separator}\r\n]*)`,
      "g",
    );
    this.columns = collector.places.map((place) => new SkimmedColumn(layout.header[place].trim(), collector.clean));
  }

  /** The rows start at `start` among the bytes. Their book has learnt their texts. */
  add({ ends, columns: numbers }: CodedRows, book: Codebook, bytes: Uint8Array, start: number): void {
    const { columns, layout, rowsBefore } = this;
    const above = Math.min(ends.length, Math.max(0, layout.headerRow - rowsBefore));
    const codes = columns.map((column, at) => column.recode(numbers[at].subarray(above), book));
    // Once every wanted column has held its own header, a row may have repeated the header.
    if (columns.every(({ hasHeldHeader }) => hasHeldHeader)) throw new NotPlain();
    const setAside = (row: number) => {
      const line = bytes.slice(above + row === 0 ? start : ends[above + row - 1], ends[above + row]);
      return () => utf8.decode(line).match(this.cellPattern)!.map(unquoted);
    };
    const blank = new Set(emptyRows(codes).filter((row) => !setAside(row)().some(isFilled)));
    const all = indices(ends.length - above);
    const kept = blank.size > 0 ? all.filter((row) => !blank.has(row)) : all;
    columns.forEach((column, at) => column.codes.pushAll(blank.size > 0 ? pick(codes[at], kept) : codes[at]));
    this.collector.addRows(shifted(kept, rowsBefore + above + 1), (at) => setAside(kept[at]));
    this.rowsBefore += ends.length;
  }

  finish(): void {
    this.collector.takeColumns(this.columns.map(({ codes, cells }) => ({ codes: codes.toArray(), cells })));
  }
}
