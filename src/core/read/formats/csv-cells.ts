// CSV's cells as bytes. Whatever is not plainly well-formed throws `NotPlain`.
import { NotPlain } from "../types";

export const LF = 0x0a;
const CR = 0x0d;
const QUOTE = 0x22;

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Where the cell that starts at `start` ends: at a separator or a line end, or at the bytes' end if it is cut short. */
export function endOfCell(bytes: Uint8Array, start: number, separator: number): number {
  const { length } = bytes;
  let at = start;
  if (at < length && bytes[at] !== QUOTE) {
    while (at < length && bytes[at] !== separator && bytes[at] !== LF && bytes[at] !== CR) at++;
  } else {
    do {
      for (at++; at < length && bytes[at] !== QUOTE;) at++;
    } while (++at < length && bytes[at] === QUOTE);
  }
  if (at < length && (bytes[at] === separator || bytes[at] === LF)) return at;
  if (at + 1 >= length) return length;
  if (bytes[at] === CR && bytes[at + 1] === LF) return at + 1;
  throw new NotPlain();
}

export function textOfCell(bytes: Uint8Array, start: number, end: number): string {
  if (bytes[start] !== QUOTE) return utf8.decode(bytes.subarray(start, end));
  return utf8.decode(bytes.subarray(start + 1, end - (bytes[end - 1] === CR ? 2 : 1))).replaceAll('""', '"');
}

const SLOT_BITS = 16;
/** A slot holds where its cell's bytes start and end in the store, and the cell's code. */
const SLOT = 3;
const STORE_BYTES = 2 ** 22;
const LONGEST_REMEMBERED = 1000;

/** Gives one column's cells their codes. It knows recent cells by their bytes, and decodes only the others. */
export class CellCoder {
  private slots = new Int32Array(SLOT * 2 ** SLOT_BITS);
  private store = new Uint8Array(STORE_BYTES);
  private used = 0;

  constructor(private codeOfText: (text: string) => number) {}

  codeOf(bytes: Uint8Array, start: number, end: number): number {
    if (start === end) return 0;
    if (end - start > LONGEST_REMEMBERED) return this.codeOfText(textOfCell(bytes, start, end));
    const { slots, store } = this;
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x9e3779b1);
    const slot = SLOT * (hash >>> (32 - SLOT_BITS));
    const shift = slots[slot] - start;
    if (slots[slot + 1] === end + shift) {
      let at = start;
      while (at < end && bytes[at] === store[at + shift]) at++;
      if (at === end) return slots[slot + 2];
    }
    // A newer cell takes the slot of an older, and a full store starts again.
    if (this.used + LONGEST_REMEMBERED > STORE_BYTES) slots.fill((this.used = 0));
    slots[slot] = this.used;
    for (let at = start; at < end; at++) store[this.used++] = bytes[at];
    slots[slot + 1] = this.used;
    return (slots[slot + 2] = this.codeOfText(textOfCell(bytes, start, end)));
  }
}
