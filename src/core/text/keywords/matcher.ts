// Finds keywords of any length in a text, using the kernel. No string is made for a token.
import kernelBytes from "virtual:kernel/keyword-match";
import { kernelMemory, kernelStarter } from "../../util/kernel";
import { lazy } from "../../util/memo";
import { isFiller, tokensOf } from "./tokens";

/** See `kernels/keyword-match.ts`. */
interface Kernel {
  setUp(tokenEntries: number, trieEntries: number, ...addresses: number[]): void;
  learn: (start: number, end: number, tokensAt: number) => number;
  match: (start: number, end: number, tokensAt: number) => number;
}

const [ENTRY_BYTES, STATE_BYTES] = [16, 12];
/** In UTF-16 units. Room that is never written to costs no memory. */
const USUAL_ROOM = 2 ** 20;
const SPACE = 0x20;
const OTHER_GAP = 0x2d;

const startKernel = kernelStarter<Kernel>(kernelBytes);
const encoder = new TextEncoder();

const isSecondHalf = (code: number) => code >= 0xdc00 && code <= 0xdfff;

/** A UTF-16 unit's lower case if it is part of a token, or else an ASCII gap of its kind. */
function plainUnitOf(code: number): number {
  const unit = String.fromCharCode(code);
  if (tokensOf(unit).length > 0) return unit.toLowerCase().charCodeAt(0);
  // Mathematical letters and rarer Chinese characters take two units; emoji start with others.
  if (code === 0xd835 || (code >= 0xd840 && code <= 0xd888) || isSecondHalf(code)) return code;
  return /\s/.test(unit) ? SPACE : OTHER_GAP;
}

const plainUnits = lazy(() => new Uint16Array(2 ** 16));

/** Writes a text as the kernel takes it: ASCII, but for three high bytes to each other letter. Returns how many bytes. */
function writePlain(text: string, bytes: Uint8Array): number {
  if (encoder.encodeInto(text, bytes).written === text.length) return text.length;
  const known = plainUnits();
  let length = 0;
  for (let at = 0, unit = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x80) unit = code;
    else unit = isSecondHalf(code) && unit < 0x80 ? OTHER_GAP : (known[code] ||= plainUnitOf(code));
    bytes[length++] = unit < 0x80 ? unit : 0x80 | unit;
    if (unit < 0x80) continue;
    bytes[length++] = 0x80 | (unit >> 7);
    bytes[length++] = 0x80 | (unit >> 14);
  }
  return length;
}

/** Smaller tables stay in the processor's cache. */
const entriesFor = (keys: number) => 2 ** Math.ceil(Math.log2(2 * keys + 2));

/** A kernel that knows the keywords, and has room for a text of so many units. */
function trieOf(list: readonly string[], textRoom: number) {
  const usable = [];
  const distinct = new Set<string>();
  let [tokenCount, extra, room] = [1, 0, textRoom];
  for (const label of list) {
    const tokens = tokensOf(label);
    if (tokens.every(isFiller)) continue;
    const text = tokens.join(" ");
    for (const token of tokens) distinct.add(token);
    tokenCount += tokens.length;
    // A letter of two units that `plainUnitOf` does not know splits its token.
    if (/[\ud800-\udfff]/.test(text)) extra += text.length;
    room = Math.max(room, text.length);
    usable.push({ label, text });
  }
  const most = tokenCount + extra;
  const entries = [entriesFor(distinct.size + extra), entriesFor(most - usable.length)];
  const tables = [...entries.map((count) => ENTRY_BYTES * count), STATE_BYTES * 2 * most, 4 * most, 4 * most];
  const { memory, addresses } = kernelMemory([...tables, 3 * room, 4 * room]);
  const [foundAt, textAt, tokensAt] = addresses.slice(-3);
  const kernel = startKernel(memory);
  kernel.setUp(entries[0], entries[1], ...addresses);
  const [bytes, found] = [
    new Uint8Array(memory.buffer, textAt, 3 * room),
    new Uint32Array(memory.buffer, foundAt, most),
  ];
  const run = (task: Kernel["match"], text: string) => task(textAt, textAt + writePlain(text, bytes), tokensAt);
  return {
    room,
    labels: usable.filter(({ text }) => run(kernel.learn, text)).map(({ label }) => label),
    match: (text: string) => found.subarray(0, run(kernel.match, text)),
  };
}

export class KeywordMatcher {
  /** Each keyword's first spelling in the list. */
  readonly labels: string[];
  private trie: ReturnType<typeof trieOf>;

  constructor(list: readonly string[]) {
    this.trie = trieOf(list, USUAL_ROOM);
    this.labels = this.trie.labels;
  }

  /** The numbers of the keywords in the text, each once. The next call overwrites the result. */
  match(text: string): Uint32Array {
    if (text.length > this.trie.room) this.trie = trieOf(this.labels, 2 * text.length);
    return this.trie.match(text);
  }
}
