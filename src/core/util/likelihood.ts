const part = (count: number, expected: number) => (count > 0 ? count * Math.log(count / expected) : 0);

/** Dunning's (1993) G² for `a` of `firstSize` against `b` of `secondSize`: negative where the first has the lesser share. */
export function signedLikelihood(a: number, firstSize: number, b: number, secondSize: number): number {
  const rate = (a + b) / (firstSize + secondSize);
  const side = (count: number, size: number) => part(count, size * rate) + part(size - count, size * (1 - rate));
  return Math.sign(a * secondSize - b * firstSize) * 2 * (side(a, firstSize) + side(b, secondSize));
}
