// Finds the rows and cells of well-formed CSV, sixteen bytes at a time, and numbers the distinct cells of some columns.
// Tables are passed by address, and hold u32. The input is followed by a quote and a line feed, which end every search.

const LF: u8 = 0x0a;
const CR: u8 = 0x0d;
const QUOTE: u8 = 0x22;
const NOT_PLAIN: i32 = -1;
/** A known cell's record: its hash, its place among the wanted columns, and where its bytes start and end. */
const RECORD: usize = 16;

let separator: u8 = 0;
let width: usize = 0;
let wantedCount: usize = 0;
let slotMask: u32 = 0;
let wanted: usize = 0;
let cellStarts: usize = 0;
let rowEnds: usize = 0;
let rowCells: usize = 0;
let slots: usize = 0;
let records: usize = 0;

/** Number 0 is the empty cell. */
export let cellCount: u32 = 1;
/** ASCII cells fill the store from its start, so that they can be decoded at once. The others fill it from its end. */
export let asciiEnd: usize = 0;
export let othersStart: usize = 0;

export function setUp(
  separatorByte: u8,
  columnCount: usize,
  wantedColumnCount: usize,
  slotCount: u32,
  wantedAt: usize,
  cellStartsAt: usize,
  rowEndsAt: usize,
  rowCellsAt: usize,
  slotsAt: usize,
  recordsAt: usize,
): void {
  separator = separatorByte;
  width = columnCount;
  wantedCount = wantedColumnCount;
  slotMask = slotCount - 1;
  wanted = wantedAt;
  cellStarts = cellStartsAt;
  rowEnds = rowEndsAt;
  rowCells = rowCellsAt;
  slots = slotsAt;
  records = recordsAt;
}

export function forgetCells(storeStart: usize, storeEnd: usize): void {
  if (cellCount > 1) memory.fill(slots, 0, 4 * (slotMask + 1));
  cellCount = 1;
  asciiEnd = storeStart;
  othersStart = storeEnd;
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

/** Eight bytes, with zeros for those at `end` and after. */
function wordAt(at: usize, end: usize): u64 {
  const word = load<u64>(at);
  return end - at >= 8 ? word : word & ((u64(1) << (8 * u64(end - at))) - 1);
}

function isStored(record: usize, start: usize, end: usize): bool {
  const from: usize = load<u32>(record, 8);
  const to: usize = load<u32>(record, 12);
  if (to - from !== end - start) return false;
  for (let at: usize = 0; at < end - start; at += 8)
    if (wordAt(from + at, to) !== wordAt(start + at, end)) return false;
  return true;
}

function numberOfCell(column: u32, start: usize, end: usize): u32 {
  if (start === end) return 0;
  let mixed = u64(column);
  let allBits: u64 = 0;
  for (let at = start; at < end; at += 8) {
    const word = wordAt(at, end);
    allBits |= word;
    mixed = (rotl(mixed, 29) ^ word) * 0x2545f491_4f6cdd1d;
  }
  const hash = u32(((mixed ^ (mixed >> 32)) * 0x2545f491_4f6cdd1d) >> 32);
  let slot = hash & slotMask;
  for (let known = load<u32>(slots + 4 * slot); known !== 0; known = load<u32>(slots + 4 * slot)) {
    const record = records + RECORD * known;
    if (load<u32>(record) === hash && load<u32>(record, 4) === column && isStored(record, start, end)) return known;
    slot = (slot + 1) & slotMask;
  }
  const length = end - start;
  const isAscii = (allBits & 0x80808080_80808080) === 0;
  const stored = isAscii ? (asciiEnd += length) - length : (othersStart -= length);
  memory.copy(stored, start, length);
  const record = records + RECORD * cellCount;
  store<u32>(record, hash);
  store<u32>(record, column, 4);
  store<u32>(record, stored, 8);
  store<u32>(record, stored + length, 12);
  store<u32>(slots + 4 * slot, cellCount);
  return cellCount++;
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

/** Takes up to `most` whole rows, and returns how many. It notes where each ends, and its wanted cells' numbers. */
export function scanRows(start: usize, end: usize, most: i32, longestRow: usize, wantsCells: bool): i32 {
  let at = start;
  let rows = 0;
  for (; rows < most; rows++) {
    const count = findCells(at, end);
    if (count === NOT_PLAIN) return NOT_PLAIN;
    if (count === 0) break;
    const next: usize = load<u32>(cellStarts + 4 * count);
    if (next - at > longestRow) return NOT_PLAIN;
    store<u32>(rowEnds + 4 * rows, (at = next));
    for (let column: usize = 0; wantsCells && column < wantedCount; column++) {
      const place = load<i32>(wanted + 4 * column);
      const cell = cellStarts + 4 * place;
      const number = place < count ? numberOfCell(u32(column), load<u32>(cell), load<u32>(cell, 4) - 1) : 0;
      store<u32>(rowCells + 4 * (rows * wantedCount + column), number);
    }
  }
  return isUtf8(start, at) ? rows : NOT_PLAIN;
}
