// The texts that a kernel has numbered. See `kernels/dictionary.ts`.

export const MOST_TEXTS = 2 ** 18;
const MOST_SLOTS = 2 * MOST_TEXTS;
const STORE_BYTES = 2 ** 23;
/** Hash, group, start and end. */
const RECORD = 4;

/** The sizes of its tables, in bytes. */
export const DICTIONARY_SIZES = [4 * MOST_SLOTS, 4 * RECORD * MOST_TEXTS, STORE_BYTES];

export interface DictionaryKernel extends Record<"textCount" | "asciiEnd" | "othersStart", { value: number }> {
  startDictionary(...addresses: number[]): void;
}

/** The texts numbered from `first` on. They replace any earlier texts with those numbers. */
export interface FreshTexts {
  first: number;
  texts: string[];
}

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

export class KernelDictionary {
  private bytes: Uint8Array;
  private records: Uint32Array;
  private told = 1;
  private asciiTold = 0;

  constructor(
    private kernel: DictionaryKernel,
    { buffer }: WebAssembly.Memory,
    private addresses: readonly number[],
  ) {
    this.bytes = new Uint8Array(buffer);
    this.records = new Uint32Array(buffer, addresses[1], RECORD * MOST_TEXTS);
    this.forget();
  }

  /** Clears the dictionary, unless the given amount still fits. */
  makeRoom(textCount: number, byteCount: number): void {
    const { kernel } = this;
    const isFull =
      kernel.textCount.value + textCount > MOST_TEXTS || kernel.othersStart.value - kernel.asciiEnd.value < byteCount;
    if (isFull) this.forget();
  }

  /** Those that have been numbered since the last call. */
  fresh(): FreshTexts {
    const { bytes, records, told: first, asciiTold: asciiStart } = this;
    const [count, asciiEnd] = [this.kernel.textCount.value, this.kernel.asciiEnd.value];
    [this.told, this.asciiTold] = [count, asciiEnd];
    const ascii = utf8.decode(bytes.subarray(asciiStart, asciiEnd));
    const texts = [];
    for (let number = first; number < count; number++) {
      const start = records[RECORD * number + 2];
      const end = records[RECORD * number + 3];
      texts.push(
        start < asciiEnd ? ascii.slice(start - asciiStart, end - asciiStart) : utf8.decode(bytes.subarray(start, end)),
      );
    }
    return { first, texts };
  }

  forget(): void {
    const [slotsAt, recordsAt, storeAt] = this.addresses;
    this.kernel.startDictionary(slotsAt, recordsAt, storeAt, storeAt + STORE_BYTES);
    [this.told, this.asciiTold] = [1, storeAt];
  }
}
