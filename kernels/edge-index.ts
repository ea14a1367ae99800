// Numbers the distinct edges among pairs of nodes, in an open-addressed hash table. Tables are passed by address, and hold u32.

/** The layout of an edge or a pair: source, target, kind, and the last row that gave it. It fits one cache line. */
const RECORD: usize = 16;
/** A slot holds an edge's number plus one, and some bits of its hash, which rule out most other edges unread. */
const NUMBER_MASK: u32 = (1 << 25) - 1;

let records: usize = 0;
let slots: usize = 0;
let slotMask: u32 = 0;

export let edgeCount: u32 = 0;
/** Written to, or the compiler would drop the early loads. */
export let fetched: u32 = 0;

function hashOf(record: usize): u32 {
  const mixed = (load<u64>(record) ^ (u64(load<u32>(record, 8)) * 0x9e3779b1)) * 0x2545f491_4f6cdd1d;
  return u32(((mixed ^ (mixed >> 32)) * 0x2545f491_4f6cdd1d) >> 32);
}

/** Finds a slot for each of the records that are there already. */
export function setUp(recordCount: u32, slotCount: u32, recordsAt: usize, slotsAt: usize): void {
  edgeCount = recordCount;
  records = recordsAt;
  slots = slotsAt;
  slotMask = slotCount - 1;
  for (let edge: u32 = 0; edge < edgeCount; edge++) {
    const hash = hashOf(records + RECORD * edge);
    let slot = hash & slotMask;
    while (load<u32>(slots + 4 * slot) !== 0) slot = (slot + 1) & slotMask;
    store<u32>(slots + 4 * slot, (hash & ~NUMBER_MASK) | (edge + 1));
  }
}

/** A look-up mostly waits for memory. Loading many slots without a branch between them lets the waits overlap. */
function fetchAhead(hashes: usize, count: usize): void {
  let early: u32 = 0;
  for (let at: usize = 0; at < count; at++) early ^= load<u32>(slots + 4 * (load<u32>(hashes + 4 * at) & slotMask));
  for (let at: usize = 0; at < count; at++) {
    const slot = load<u32>(slots + 4 * (load<u32>(hashes + 4 * at) & slotMask));
    early ^= load<u32>(records + RECORD * (slot & NUMBER_MASK) - RECORD);
  }
  fetched = early;
}

/** An odd kind is directed. An undirected edge starts at its lower-numbered node. */
function orderEnds(pair: usize): void {
  const from = load<u32>(pair);
  const to = load<u32>(pair, 4);
  const isDirected = (load<u32>(pair, 8) & 1) !== 0;
  store<u32>(pair, select(from, min(from, to), isDirected));
  store<u32>(pair, select(to, max(from, to), isDirected), 4);
}

/** Writes the edge of each pair, or `~edge` where its row has given that before. There is room for all to be new. */
export function numberPairs(pairs: usize, count: usize, numbers: usize): void {
  for (let at: usize = 0; at < count; at++) orderEnds(pairs + RECORD * at);
  for (let at: usize = 0; at < count; at++) store<u32>(numbers + 4 * at, hashOf(pairs + RECORD * at));
  fetchAhead(numbers, count);
  for (let at: usize = 0; at < count; at++) {
    const pair = pairs + RECORD * at;
    const hash = load<u32>(numbers + 4 * at);
    let number: u32;
    for (let slot = hash & slotMask; ; slot = (slot + 1) & slotMask) {
      const known = load<u32>(slots + 4 * slot);
      if (known === 0) {
        number = edgeCount++;
        store<u32>(slots + 4 * slot, (hash & ~NUMBER_MASK) | edgeCount);
        v128.store(records + RECORD * number, v128.load(pair));
        break;
      }
      if (((known ^ hash) & ~NUMBER_MASK) !== 0) continue;
      number = (known & NUMBER_MASK) - 1;
      const record = records + RECORD * number;
      if (load<u64>(record) !== load<u64>(pair) || load<u32>(record, 8) !== load<u32>(pair, 8)) continue;
      if (load<u32>(record, 12) === load<u32>(pair, 12)) number = ~number;
      store<u32>(record, load<u32>(pair, 12), 12);
      break;
    }
    store<u32>(numbers + 4 * at, number);
  }
}

/** Writes the edges that their rows had not given before, and for each of those rows its number and where its edges end. */
export function listByRow(pairs: usize, count: usize, numbers: usize, edges: usize, rows: usize, ends: usize): usize {
  let listed: u32 = 0;
  let rowCount: usize = 0;
  for (let at: usize = 0; at < count; at++) {
    const number = load<i32>(numbers + 4 * at);
    store<u32>(edges + 4 * listed, number);
    listed += u32(number >= 0);
    const row = load<u32>(pairs + RECORD * at, 12);
    store<u32>(rows + 4 * rowCount, row);
    store<u32>(ends + 4 * rowCount, listed);
    rowCount += usize(at + 1 === count || load<u32>(pairs + RECORD * (at + 1), 12) !== row);
  }
  return rowCount;
}
