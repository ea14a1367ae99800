import { lazy } from "../../util/memo";
import { isFiller, tokensOf } from "./tokens";

const OTHER = 0;
const SPACE = 1;
const STOP = 2;

const encoder = new TextEncoder();

/** For each UTF-16 unit, its lower case if it is part of a token, or else what kind of gap it is. */
const unitTable = lazy(() =>
  new Uint16Array(2 ** 16).map((_, code) => {
    const unit = String.fromCharCode(code);
    if (/[\p{L}\p{N}]/u.test(unit)) return unit.toLowerCase().charCodeAt(0);
    // Mathematical letters and rarer Chinese characters take two units; emoji start with others.
    if (code === 0xd835 || (code >= 0xd840 && code <= 0xd888) || (code >= 0xdc00 && code <= 0xdfff)) return code;
    return /\s/.test(unit) ? SPACE : ".,;:!?".includes(unit) ? STOP : OTHER;
  }),
);

/** An open-addressed map from two 32-bit numbers to a positive one. */
class PairTable {
  private cells: Int32Array;
  private mask: number;

  constructor(most: number) {
    this.mask = 2 ** Math.ceil(Math.log2(2 * most + 2)) - 1;
    this.cells = new Int32Array(4 * (this.mask + 1));
  }

  get(a: number, b: number): number {
    return this.cells[this.placeOf(a, b) + 2];
  }

  set(a: number, b: number, value: number): number {
    this.cells.set([a, b, value], this.placeOf(a, b));
    return value;
  }

  private placeOf(a: number, b: number): number {
    const { cells, mask } = this;
    let slot = (Math.imul(a ^ Math.imul(b, 0x85ebca6b), 0x9e3779b1) >>> 7) & mask;
    while (cells[4 * slot + 2] !== 0 && (cells[4 * slot] !== a || cells[4 * slot + 1] !== b)) slot = (slot + 1) & mask;
    return 4 * slot;
  }
}

/**
 * Finds keywords of any length in a text, with a trie over tokens. A token is known by a 64-bit hash of its letters,
 * so that no string is made for it.
 */
export class KeywordMatcher {
  /** Each keyword's first spelling in the list. */
  readonly labels: string[] = [];
  private tokenNumbers: PairTable;
  private trie: PairTable;
  /** The state that each token leads to from the root, and the keyword that each state ends, or -1. */
  private firstStates: Int32Array;
  private ends: Int32Array;
  private leadsOn: Uint8Array;
  private lastSeenIn: Uint32Array;
  private active: Int32Array;
  private texts = 0;
  private tokens = new Int32Array(1024);
  private bytes = new Uint8Array(1024);
  private codes = new Uint16Array(1024);

  constructor(list: readonly string[]) {
    const usable = list
      .map((label) => ({ label, tokens: tokensOf(label) }))
      .filter(({ tokens }) => !tokens.every(isFiller));
    const most = usable.reduce((sum, { tokens }) => sum + tokens.length, 1);
    // Tables no larger than they must be stay in the processor's cache.
    [this.tokenNumbers, this.trie] = [
      new PairTable(new Set(usable.flatMap(({ tokens }) => tokens)).size),
      new PairTable(most - usable.length),
    ];
    this.leadsOn = new Uint8Array(most);
    [this.firstStates, this.ends, this.active] = [
      new Int32Array(most),
      new Int32Array(most).fill(-1),
      new Int32Array(most),
    ];
    let [tokenCount, stateCount] = [0, 0];
    for (const { label, tokens } of usable) {
      const length = this.tokenise(tokens.join(" "), (a, b) => this.tokenNumbers.set(a, b, ++tokenCount));
      let state = (this.firstStates[this.tokens[0]] ||= ++stateCount);
      for (const token of this.tokens.subarray(1, length)) {
        this.leadsOn[state] = 1;
        state = this.trie.get(state, token) || this.trie.set(state, token, ++stateCount);
      }
      if (this.ends[state] < 0) this.ends[state] = this.labels.push(label) - 1;
    }
    this.lastSeenIn = new Uint32Array(this.labels.length);
  }

  /** Calls `found` once with the number of each keyword in the text. */
  match(text: string, found: (keyword: number) => void): void {
    const length = this.tokenise(text);
    const { tokens, active, ends, trie, firstStates, leadsOn, lastSeenIn } = this;
    const stamp = ++this.texts;
    let activeCount = 0;
    for (let at = 0; at < length; at++) {
      const token = tokens[at];
      let next = 0;
      for (let each = 0; each <= activeCount && token !== 0; each++) {
        const state = each < activeCount ? trie.get(active[each], token) : firstStates[token];
        if (state === 0) continue;
        if (leadsOn[state]) active[next++] = state;
        const keyword = ends[state];
        if (keyword < 0 || lastSeenIn[keyword] === stamp) continue;
        lastSeenIn[keyword] = stamp;
        found(keyword);
      }
      activeCount = next;
    }
  }

  /** Fills `tokens`, with 0 for an unknown token and for the end of a clause, and returns how many there are. */
  private tokenise(text: string, learn?: (a: number, b: number) => number): number {
    const { length } = text;
    if (this.tokens.length <= length)
      [this.tokens, this.bytes, this.codes] = [
        new Int32Array(2 * length),
        new Uint8Array(2 * length),
        new Uint16Array(2 * length),
      ];
    const { tokens, tokenNumbers, bytes, codes } = this;
    // Reading from an array is several times as fast as from a string, and ASCII can be copied there in one go.
    const { read, written } = encoder.encodeInto(text, bytes);
    if (read === length && written === length) codes.set(bytes.subarray(0, length));
    else for (let at = 0; at < length; at++) codes[at] = text.charCodeAt(at);
    codes[length] = 0;
    const units = unitTable();
    let count = 0;
    let before = OTHER;
    let a = 0;
    let b = 0;
    for (let at = 0; at <= length; at++) {
      let unit = units[codes[at]];
      if (unit >= 0xdc00 && unit <= 0xdfff && before <= STOP) unit = OTHER;
      if (unit > STOP) {
        a = Math.imul(a ^ unit, 0x01000193);
        b = Math.imul((b << 5) + (b >>> 27) + unit, 0x2c1b3c6d);
      } else if (before > STOP) {
        tokens[count++] = tokenNumbers.get(a, b) || (learn?.(a, b) ?? 0);
        a = b = 0;
      } else if (before === STOP && unit === SPACE) {
        tokens[count++] = 0;
      }
      before = unit;
    }
    return count;
  }
}
