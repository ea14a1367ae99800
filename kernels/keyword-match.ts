// Finds keywords in a text, with a trie over tokens. A token is a run of letters and digits, known by a 64-bit hash.
// Every byte past ASCII counts as a letter. Tables are passed by address.
import { digitBits, letterBits, lowerCase, mixHash, wordAt } from "./bytes";

/** A hash table entry: a 64-bit key and a state. A token is identified by the state that it leads to from the root. */
const ENTRY: usize = 16;
/** A state's record: the keyword that it ends plus one, the last text that reached it, and whether it leads on. */
const STATE: usize = 12;

let tokenTable: usize = 0;
let tokenMask: u32 = 0;
let trie: usize = 0;
let trieMask: u32 = 0;
let states: usize = 0;
let active: usize = 0;
let found: usize = 0;

let stateCount: u32 = 0;
let keywordCount: u32 = 0;
let textCount: u32 = 0;

export function setUp(
  tokenEntries: u32,
  trieEntries: u32,
  tokenTableAt: usize,
  trieAt: usize,
  statesAt: usize,
  activeAt: usize,
  foundAt: usize,
): void {
  tokenMask = tokenEntries - 1;
  trieMask = trieEntries - 1;
  tokenTable = tokenTableAt;
  trie = trieAt;
  states = statesAt;
  active = activeAt;
  found = foundAt;
}

/** The state under a key, or 0. With `learns`, an unknown key gets a new one. */
function stateAt(table: usize, mask: u32, key: u64, learns: bool): u32 {
  for (let slot = u32((key * 0x2545f491_4f6cdd1d) >> 32) & mask; ; slot = (slot + 1) & mask) {
    const entry = table + ENTRY * slot;
    const state = load<u32>(entry, 8);
    if (state !== 0 && load<u64>(entry) !== key) continue;
    if (state !== 0 || !learns) return state;
    store<u64>(entry, key);
    store<u32>(entry, ++stateCount, 8);
    return stateCount;
  }
}

function stateAfter(state: u32, token: u32, learns: bool): u32 {
  return stateAt(trie, trieMask, (u64(state) << 32) | u64(token), learns);
}

function endsClause(at: usize): bool {
  const next = load<u8>(at + 1);
  const mark = load<u8>(at);
  const isStop = mark === 0x2e || mark === 0x2c || mark === 0x3b || mark === 0x3a || mark === 0x21 || mark === 0x3f;
  return isStop && (next === 0x20 || u8(next - 9) < 5);
}

/** Writes the tokens as u32, with 0 for an unknown one and for the end of a clause. Returns how many. */
function tokenise(start: usize, end: usize, tokens: usize, learns: bool): usize {
  store<u8>(end, 0);
  lowerCase(start, end);
  let count: usize = 0;
  let tokenStart = start;
  for (let block = start; block <= end; block += 16) {
    for (let cuts = (letterBits(block) | digitBits(block)) ^ 0xffff; cuts !== 0; cuts &= cuts - 1) {
      const cut = block + ctz(cuts);
      if (cut > end) break;
      let hash: u64 = 0;
      for (let at = tokenStart; at < cut; at += 8) hash = mixHash(hash, wordAt(at, cut));
      if (cut > tokenStart) store<u32>(tokens + 4 * count++, stateAt(tokenTable, tokenMask, hash, learns));
      if (endsClause(cut)) store<u32>(tokens + 4 * count++, 0);
      tokenStart = cut + 1;
    }
  }
  return count;
}

/** Adds a keyword, and returns whether it is new. Keywords are numbered from 0. */
export function learn(start: usize, end: usize, tokens: usize): bool {
  const count = tokenise(start, end, tokens, true);
  if (count === 0) return false;
  let state = load<u32>(tokens);
  for (let at: usize = 1; at < count; at++) {
    store<u32>(states + STATE * state, 1, 8);
    state = stateAfter(state, load<u32>(tokens + 4 * at), true);
  }
  if (load<u32>(states + STATE * state) !== 0) return false;
  store<u32>(states + STATE * state, ++keywordCount);
  return true;
}

/** Writes each keyword of the text once to `found`, and returns how many there are. */
export function match(start: usize, end: usize, tokens: usize): usize {
  const count = tokenise(start, end, tokens, false);
  const text = ++textCount;
  let foundCount: usize = 0;
  let activeCount: usize = 0;
  for (let at: usize = 0; at < count; at++) {
    const token = load<u32>(tokens + 4 * at);
    let next: usize = 0;
    for (let each: usize = 0; each <= activeCount && token !== 0; each++) {
      const state = each < activeCount ? stateAfter(load<u32>(active + 4 * each), token, false) : token;
      const record = states + STATE * state;
      if (load<u32>(record, 8) !== 0) store<u32>(active + 4 * next++, state);
      if (load<u32>(record) === 0 || load<u32>(record, 4) === text) continue;
      store<u32>(record, text, 4);
      store<u32>(found + 4 * foundCount++, load<u32>(record) - 1);
    }
    activeCount = next;
  }
  return foundCount;
}
