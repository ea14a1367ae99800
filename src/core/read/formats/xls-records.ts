import { asLatin1, joinBytes } from "../bytes";
import { createDecoder } from "../decode";

const CONTINUE = 0x3c;
const FLAGS = { wide: 1, phonetic: 4, rich: 8 };

const utf16 = new TextDecoder("utf-16le");

/** A record of a workbook, with those that continue it. */
export class BiffRecord {
  private part = 0;
  private at = 0;

  constructor(
    readonly type: number,
    private parts: Uint8Array[],
  ) {}

  /** The bytes left in this part. */
  get left(): number {
    return this.parts[this.part].length - this.at;
  }

  get isRead(): boolean {
    return this.left === 0 && this.part === this.parts.length - 1;
  }

  bytes(count: number): Uint8Array {
    if (count <= this.left) return this.parts[this.part].subarray(this.at, (this.at += count));
    const first = this.bytes(this.left);
    if (++this.part === this.parts.length) throw new RangeError("The record is too short.");
    this.at = 0;
    return joinBytes([first, this.bytes(count - first.length)]);
  }

  skip(count: number): this {
    this.bytes(count);
    return this;
  }

  uint(size: 1 | 2 | 4): number {
    return this.bytes(size).reduceRight((value, byte) => 256 * value + byte, 0);
  }

  /** When a text continues in the next part, that part states again whether its characters are wide. */
  text(lengthSize: 1 | 2, codePage?: string): string {
    const length = this.uint(lengthSize);
    if (codePage) return createDecoder(codePage)(this.bytes(length), true);
    let flags = this.uint(1);
    const after = (flags & FLAGS.rich ? 4 * this.uint(2) : 0) + (flags & FLAGS.phonetic ? this.uint(4) : 0);
    const pieces = [];
    for (let left = length; left > 0;) {
      if (this.left === 0) flags = this.uint(1);
      const size = flags & FLAGS.wide ? 2 : 1;
      const count = Math.max(1, Math.min(left, Math.floor(this.left / size)));
      pieces.push(size === 2 ? utf16.decode(this.bytes(2 * count)) : asLatin1(this.bytes(count)));
      left -= count;
    }
    this.skip(after);
    return pieces.join("");
  }
}

export function* recordsIn(stream: Uint8Array, start: number): Generator<BiffRecord> {
  const wordAt = (at: number) => stream[at] + 256 * stream[at + 1];
  for (let at = start; at + 4 <= stream.length;) {
    const [type, parts] = [wordAt(at), [] as Uint8Array[]];
    do parts.push(stream.subarray(at + 4, (at += 4 + wordAt(at + 2))));
    while (wordAt(at) === CONTINUE);
    yield new BiffRecord(type, parts);
  }
}
