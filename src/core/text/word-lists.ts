// Finds the words of many texts using the kernel. It matches `wordFinder`, but handles each distinct piece only once.
import kernelBytes from "virtual:kernel/word-scan";
import { IntList, type Lists } from "../util/arrays";
import { DICTIONARY_SIZES, KernelDictionary, type DictionaryKernel } from "../util/kernel-dictionary";
import { kernelMemory, kernelStarter } from "../util/kernel";
import { isKeptWord, NOT_ASCII, wordFinder, type WordOptions } from "./words";

/** In UTF-16 units, each of which takes up to three bytes. */
const RUN_LENGTH = 2 ** 16;
const INPUT_BYTES = 3 * RUN_LENGTH;
/** The kernel ends a text at a zero. And a capital sigma's lower case depends on what stands around its word. */
const CANNOT_BE_CUT = /[\0Σ]/;

interface Kernel extends DictionaryKernel {
  scanWords(start: number, end: number, numbersAt: number): number;
}

/** For each text, the indices of its words in `values`. Values are in order of first occurrence, and may repeat. */
export interface WordLists extends Lists {
  values: string[];
}

const startKernel = kernelStarter<Kernel>(kernelBytes);

class WordScanner {
  readonly values: string[] = [];
  readonly starts = new IntList();
  readonly items = new IntList();
  /** Where the words of each piece start among the values. */
  private pieceStarts = new IntList();
  private pieceEnds = new IntList();
  private find: (text: string) => string[];
  private kernel: Kernel;
  private dictionary: KernelDictionary;
  private input: Uint8Array;
  private numbers: Uint32Array;

  constructor(private options: WordOptions) {
    const { memory, addresses } = kernelMemory([INPUT_BYTES, 4 * RUN_LENGTH, ...DICTIONARY_SIZES]);
    const [inputAt, numbersAt] = addresses.splice(0, 2);
    this.input = new Uint8Array(memory.buffer, inputAt, INPUT_BYTES);
    this.numbers = new Uint32Array(memory.buffer, numbersAt, RUN_LENGTH);
    this.kernel = startKernel(memory);
    this.dictionary = new KernelDictionary(this.kernel, memory, addresses);
    this.find = wordFinder(options);
    this.starts.push(0);
  }

  /** Adds texts that fit in one run, counting a terminator for each. */
  addRun(texts: readonly string[]): void {
    if (texts.length === 0) return;
    const joined = `${texts.join("\0")}\0`;
    const { input, numbers, dictionary } = this;
    const { written } = new TextEncoder().encodeInto(joined, input);
    dictionary.makeRoom(RUN_LENGTH, INPUT_BYTES);
    const count = this.kernel.scanWords(input.byteOffset, input.byteOffset + written, numbers.byteOffset);
    const { first, texts: pieces } = dictionary.fresh();
    pieces.forEach((piece, at) => this.learn(first + at, piece));
    this.listWords(count);
  }

  addWhole(text: string): void {
    for (const word of this.find(text)) this.items.push(this.values.push(word) - 1);
    this.starts.push(this.items.length);
  }

  private learn(number: number, piece: string): void {
    const { values } = this;
    this.pieceStarts.mark(number, values.length);
    if (NOT_ASCII.test(piece)) for (const word of this.find(piece)) values.push(word);
    else if (isKeptWord(piece, this.options, piece.length)) values.push(piece);
    this.pieceEnds.mark(number, values.length);
  }

  private listWords(count: number): void {
    const { numbers, starts, items } = this;
    const [firsts, ends] = [this.pieceStarts.items, this.pieceEnds.items];
    for (let at = 0; at < count; at++) {
      const piece = numbers[at];
      if (piece === 0) starts.push(items.length);
      else for (let value = firsts[piece]; value < ends[piece]; value++) items.push(value);
    }
  }
}

export function wordListsOf(texts: readonly string[], options: WordOptions): WordLists {
  const scanner = new WordScanner(options);
  let [start, length] = [0, 0];
  texts.forEach((text, at) => {
    const isApart = text.length >= RUN_LENGTH || CANNOT_BE_CUT.test(text);
    if (isApart || length + text.length >= RUN_LENGTH) {
      scanner.addRun(texts.slice(start, at));
      [start, length] = [isApart ? at + 1 : at, 0];
    }
    if (isApart) scanner.addWhole(text);
    else length += text.length + 1;
  });
  scanner.addRun(texts.slice(start));
  return { values: scanner.values, starts: scanner.starts.toArray(), items: scanner.items.toArray() };
}
