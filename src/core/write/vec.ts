import type { Vectors } from "../text/vectors/vectors";

/** word2vec's text form. Nine digits give back the very same 32-bit numbers. */
export function* writeVec({ words, dimensions, values }: Vectors): Generator<string> {
  yield `${words.length} ${dimensions}\n`;
  for (const [row, word] of words.entries()) {
    yield `${word} ${Array.from(values.subarray(row * dimensions, (row + 1) * dimensions), (value) => Number(value.toPrecision(9))).join(" ")}\n`;
  }
}
