// Finds the rows and cells of well-formed CSV, sixteen bytes at a time, and numbers the distinct cells of some columns.
// Tables are passed by address, and hold u32. The input is followed by a quote and a line feed, which end every search.
import { endOfText, isText, numberOfText, startOfText } from "./dictionary";

export { asciiEnd, othersStart, startDictionary, textCount } from "./dictionary";

const LF: u8 = 0x0a;
const CR: u8 = 0x0d;
const SPACE: u8 = 0x20;
const QUOTE: u8 = 0x22;
const NOT_PLAIN: i32 = -1;

let separator: u8 = 0;
let width: usize = 0;
let wantedCount: usize = 0;
let wanted: usize = 0;
let cellStarts: usize = 0;
let rowEnds: usize = 0;
let numbers: usize = 0;

export function setUp(
  separatorByte: u8,
  columnCount: usize,
  wantedColumnCount: usize,
  wantedAt: usize,
  cellStartsAt: usize,
  rowEndsAt: usize,
  numbersAt: usize,
): void {
  separator = separatorByte;
  width = columnCount;
  wantedCount = wantedColumnCount;
  wanted = wantedAt;
  cellStarts = cellStartsAt;
  rowEnds = rowEndsAt;
  numbers = numbersAt;
}

function nextOf(start: usize, a: u8, b: u8, c: u8): usize {
  let at = start;
  let found = 0;
  for (; found === 0; at += 16) {
    const bytes = v128.load(at);
    const isA = i8x16.eq(bytes, i8x16.splat(a));
    found = i8x16.bitmask(v128.or(isA, v128.or(i8x16.eq(bytes, i8x16.splat(b)), i8x16.eq(bytes, i8x16.splat(c)))));
  }
  return at - 16 + ctz(found);
}

/** The separator or line feed that ends a cell; `end` if the cell is cut short; 0 if it is not well-formed. */
function endOfCell(start: usize, end: usize): usize {
  if (start >= end) return end;
  let at = start;
  if (load<u8>(at) !== QUOTE) at = nextOf(at, separator, LF, CR);
  else
    do at = nextOf(at + 1, QUOTE, QUOTE, QUOTE) + 1;
    while (at < end && load<u8>(at) === QUOTE);
  if (at >= end) return end;
  const byte = load<u8>(at);
  if (byte === separator || byte === LF) return at;
  if (at + 1 === end) return end;
  return byte === CR && load<u8>(at + 1) === LF ? at + 1 : 0;
}

/** By table 3-7 of the Unicode Standard. The bytes end in a line feed, so no sequence runs past them. */
function isUtf8(start: usize, end: usize): bool {
  for (let at = start; at < end;) {
    const high = i8x16.bitmask(v128.load(at));
    at += high === 0 ? 16 : ctz(high);
    if (high === 0 || at >= end) continue;
    const lead = load<u8>(at);
    const second = load<u8>(at + 1);
    if (lead < 0xc2 || lead > 0xf4) return false;
    if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return false;
    if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return false;
    const after = at + (lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);
    for (at += 2; at < after; at++) if ((load<u8>(at) & 0xc0) !== 0x80) return false;
  }
  return true;
}

/** Notes where each cell of a row starts, and after them the next row. Returns how many, or 0 if the row is cut short. */
function findCells(start: usize, end: usize): i32 {
  store<u32>(cellStarts, start);
  let at = start;
  for (let count: usize = 1; count <= width; count++) {
    at = endOfCell(at, end);
    if (at === 0) return NOT_PLAIN;
    if (at === end) return 0;
    store<u32>(cellStarts + 4 * count, ++at);
    if (load<u8>(at - 1) === LF) return i32(count);
  }
  return NOT_PLAIN;
}

/** Looks a cell up without its CR or plain outer quotes. The cell `above` is tried first, as sorted files repeat it. */
function numberOfCell(column: u32, cellStart: usize, cellEnd: usize, above: u32): u32 {
  const end = cellEnd - usize(cellEnd > cellStart && load<u8>(cellEnd - 1) === CR);
  const quotes = usize(load<u8>(cellStart) === QUOTE && nextOf(cellStart + 1, QUOTE, QUOTE, QUOTE) === end - 1);
  if (isText(above, cellStart + quotes, end - quotes)) return above;
  return numberOfText(column, cellStart + quotes, end - quotes);
}

/** Takes up to `most` whole rows, and returns how many. It notes where each ends, and each wanted column's numbers. */
export function scanRows(input: usize, offset: usize, length: usize, most: i32, longestRow: usize): i32 {
  const start = input + offset;
  const end = input + length;
  let at = start;
  let rows = 0;
  for (; rows < most; rows++) {
    const count = findCells(at, end);
    if (count === NOT_PLAIN) return NOT_PLAIN;
    if (count === 0) break;
    const next: usize = load<u32>(cellStarts + 4 * count);
    if (next - at > longestRow) return NOT_PLAIN;
    store<u32>(rowEnds + 4 * rows, next - input);
    at = next;
    for (let column: usize = 0; column < wantedCount; column++) {
      const place = load<i32>(wanted + 4 * column);
      const cell = cellStarts + 4 * place;
      const numberAt = numbers + 4 * (column * most + rows);
      const above = rows > 0 ? load<u32>(numberAt - 4) : 0;
      const number = place < count ? numberOfCell(u32(column), load<u32>(cell), load<u32>(cell, 4) - 1, above) : 0;
      store<u32>(numberAt, number);
    }
  }
  return isUtf8(start, at) ? rows : NOT_PLAIN;
}

/** What `hashOf` gives for a cell's text, if that is ASCII with no control code or quote, and no space at an end. Else 0. */
function hashOfPlain(start: usize, end: usize): u32 {
  if (load<u8>(start) === SPACE || load<u8>(end - 1) === SPACE) return 0;
  let hash: u32 = 0x811c9dc5;
  for (let at = start; at < end; at++) {
    const byte = load<i8>(at);
    if (byte < i8(SPACE) || byte === i8(QUOTE)) return 0;
    hash = (hash ^ u32(byte)) * 0x01000193;
  }
  return hash ^ (hash >>> 15);
}

export function hashCells(first: u32, count: u32, hashes: usize): void {
  for (let at: u32 = 0; at < count; at++)
    store<u32>(hashes + 4 * at, hashOfPlain(startOfText(first + at), endOfText(first + at)));
}
