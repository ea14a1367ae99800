// Pairs of whole numbers as text that JSON need not escape: five bits a letter, lowest first, and a sixth for "more".
const LETTERS = new TextEncoder().encode("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const VALUES = new Uint8Array(128);
LETTERS.forEach((letter, value) => (VALUES[letter] = value));
const MORE = 32;
const LONGEST_PAIR = 14;

export class NumberPacker {
  private letters = new Uint8Array(2 ** 16);
  private length = 0;
  private decoder = new TextDecoder();

  add(first: number, second: number): void {
    if (this.length + LONGEST_PAIR > this.letters.length) {
      const larger = new Uint8Array(2 * this.letters.length);
      larger.set(this.letters);
      this.letters = larger;
    }
    this.write(first);
    this.write(second);
  }

  take(): string {
    const text = this.decoder.decode(this.letters.subarray(0, this.length));
    this.length = 0;
    return text;
  }

  private write(value: number): void {
    for (; value >= MORE; value >>>= 5) this.letters[this.length++] = LETTERS[MORE | (value & 31)];
    this.letters[this.length++] = LETTERS[value];
  }
}

export function unpackPairs(text: string, visit: (first: number, second: number) => void): void {
  let first = -1;
  for (let at = 0, value = 0, scale = 1; at < text.length; at++) {
    const bits = VALUES[text.charCodeAt(at)];
    value += (bits & 31) * scale;
    scale *= 32;
    if (bits & MORE) continue;
    if (first >= 0) visit(first, value);
    first = first < 0 ? value : -1;
    value = 0;
    scale = 1;
  }
}
