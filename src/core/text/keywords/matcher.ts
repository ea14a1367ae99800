// Finds keywords of any length in a text, by way of the kernel. No string is made for a token.
import kernelBytes from "virtual:kernel/keyword-match";
import { kernelMemory, reserveBytes } from "../../util/kernel-memory";
import { lazy } from "../../util/memo";
import { isFiller, tokensOf } from "./tokens";

/** See `kernels/keyword-match.ts`. */
interface Kernel {
  setUp(tokenEntries: number, trieEntries: number, ...addresses: number[]): void;
  learn(start: number, end: number, tokensAt: number): number;
  match(start: number, end: number, tokensAt: number): number;
}

const [ENTRY_BYTES, STATE_BYTES] = [16, 12];
/** Room for a load of sixteen bytes past a text's end. */
const MARGIN = 32;
const SPACE = 0x20;
const OTHER_GAP = 0x2d;

const compiledKernel = lazy(() => new WebAssembly.Module(kernelBytes));
const encoder = new TextEncoder();

const isSecondHalf = (code: number) => code >= 0xdc00 && code <= 0xdfff;

/** A UTF-16 unit's lower case if it is part of a token, or else an ASCII gap of its kind. */
function plainUnitOf(code: number): number {
  const unit = String.fromCharCode(code);
  if (/[\p{L}\p{N}]/u.test(unit)) return unit.toLowerCase().charCodeAt(0);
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

/** Tables no larger than they must be stay in the processor's cache. */
const entriesFor = (keys: number) => 2 ** Math.ceil(Math.log2(2 * keys + 2));

export class KeywordMatcher {
  /** Each keyword's first spelling in the list. */
  readonly labels: string[] = [];
  private kernel: Kernel;
  private memory: WebAssembly.Memory;
  private foundAt: number;
  private textAt: number;
  private bytes = new Uint8Array();

  constructor(list: readonly string[]) {
    const usable = [];
    const distinct = new Set<string>();
    let [most, extra] = [1, 0];
    for (const label of list) {
      const tokens = tokensOf(label);
      if (tokens.every(isFiller)) continue;
      for (const token of tokens) distinct.add(token);
      most += tokens.length;
      // A letter of two units that `plainUnitOf` does not know parts its token.
      if (/[\ud800-\udfff]/.test(label)) extra += label.length;
      usable.push({ label, text: tokens.join(" ") });
    }
    most += extra;
    const entries = [entriesFor(distinct.size + extra), entriesFor(most - usable.length)];
    const sizes = [...entries.map((count) => ENTRY_BYTES * count), STATE_BYTES * 2 * most, 4 * most, 4 * most, 0];
    const { memory, addresses } = kernelMemory(sizes);
    this.memory = memory;
    [, , , , this.foundAt, this.textAt] = addresses;
    this.kernel = new WebAssembly.Instance(compiledKernel(), { env: { memory } }).exports as unknown as Kernel;
    this.kernel.setUp(entries[0], entries[1], ...addresses);
    for (const { label, text } of usable) if (this.run("learn", text)) this.labels.push(label);
  }

  /** The number of each keyword in the text, once. The answer lasts until the next question. */
  match(text: string): Uint32Array {
    const count = this.run("match", text);
    return new Uint32Array(this.memory.buffer, this.foundAt, count);
  }

  private run(task: "learn" | "match", text: string): number {
    const { memory, textAt } = this;
    if (this.bytes.length <= 3 * text.length) {
      // The bytes are followed by their tokens, of which there is at most one for each unit.
      const units = 2 * text.length + MARGIN;
      reserveBytes(memory, textAt + 7 * units + MARGIN);
      this.bytes = new Uint8Array(memory.buffer, textAt, 3 * units);
    }
    return this.kernel[task](textAt, textAt + writePlain(text, this.bytes), textAt + this.bytes.length + MARGIN);
  }
}
