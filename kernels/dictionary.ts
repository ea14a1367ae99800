// Numbers distinct runs of bytes, for the kernels that cut them out. Tables are passed by address, and hold u32.
import { mixHash, wordAt } from "./bytes";

/** A known text's record: its hash, its group, and where its bytes start and end. */
const RECORD: usize = 16;
/** Slots double whenever half are taken, so that a table of few texts stays in the cache. */
const FIRST_SLOTS: u32 = 1 << 15;
/** A slot holds a text's number and some bits of its hash, which rule out most other texts without reading them. */
const NUMBER_MASK: u32 = (1 << 20) - 1;

let slotMask: u32 = 0;
let slots: usize = 0;
let records: usize = 0;

/** Number 0 is the empty text. */
export let textCount: u32 = 1;
/** ASCII texts fill the store from its start, so that they can be decoded at once. The others fill it from its end. */
export let asciiEnd: usize = 0;
export let othersStart: usize = 0;

export function startDictionary(slotsAt: usize, recordsAt: usize, storeStart: usize, storeEnd: usize): void {
  memory.fill(slotsAt, 0, 4 * FIRST_SLOTS);
  slotMask = FIRST_SLOTS - 1;
  slots = slotsAt;
  records = recordsAt;
  textCount = 1;
  asciiEnd = storeStart;
  othersStart = storeEnd;
}

export function startOfText(number: u32): usize {
  return load<u32>(records + RECORD * number, 8);
}

export function endOfText(number: u32): usize {
  return load<u32>(records + RECORD * number, 12);
}

function isStored(record: usize, start: usize, end: usize): bool {
  const from: usize = load<u32>(record, 8);
  const to: usize = load<u32>(record, 12);
  if (to - from !== end - start) return false;
  for (let at: usize = 0; at < end - start; at += 8)
    if (wordAt(from + at, to) !== wordAt(start + at, end)) return false;
  return true;
}

/** Cheaper than looking the bytes up, where their number can be guessed. */
export function isText(number: u32, start: usize, end: usize): bool {
  return number !== 0 && isStored(records + RECORD * number, start, end);
}

function doubleSlots(): void {
  slotMask = 2 * slotMask + 1;
  memory.fill(slots, 0, 4 * (slotMask + 1));
  for (let number: u32 = 1; number < textCount; number++) {
    const hash = load<u32>(records + RECORD * number);
    let slot = hash & slotMask;
    while (load<u32>(slots + 4 * slot) !== 0) slot = (slot + 1) & slotMask;
    store<u32>(slots + 4 * slot, (hash & ~NUMBER_MASK) | number);
  }
}

/** Equal bytes in different groups get different numbers. */
export function numberOfText(group: u32, start: usize, end: usize): u32 {
  if (start === end) return 0;
  let mixed = u64(group);
  let allBits: u64 = 0;
  for (let at = start; at < end; at += 8) {
    const word = wordAt(at, end);
    allBits |= word;
    mixed = mixHash(mixed, word);
  }
  const hash = u32(mixHash(mixed, 0) >> 32);
  let slot = hash & slotMask;
  for (let known = load<u32>(slots + 4 * slot); known !== 0; known = load<u32>(slots + 4 * slot)) {
    const record = records + RECORD * (known & NUMBER_MASK);
    if ((known ^ hash) <= NUMBER_MASK && load<u32>(record, 4) === group && isStored(record, start, end))
      return known & NUMBER_MASK;
    slot = (slot + 1) & slotMask;
  }
  const length = end - start;
  const isAscii = (allBits & 0x80808080_80808080) === 0;
  const stored = isAscii ? (asciiEnd += length) - length : (othersStart -= length);
  memory.copy(stored, start, length);
  const record = records + RECORD * textCount;
  store<u32>(record, hash);
  store<u32>(record, group, 4);
  store<u32>(record, stored, 8);
  store<u32>(record, stored + length, 12);
  store<u32>(slots + 4 * slot, (hash & ~NUMBER_MASK) | textCount++);
  if (textCount * 2 > slotMask + 1) doubleSlots();
  return textCount - 1;
}
