import type { Column } from "../model/table";

/** Each row's pair of codes as one number, and the first row of each. */
function numberPairs(firsts: Uint32Array, firstCount: number, seconds: Uint32Array = new Uint32Array(firsts.length)) {
  const codes = new Uint32Array(firsts.length);
  const rows: number[] = [];
  // Most cells meet only one other, so each remembers its first partner (plus one), and only the rest are looked up.
  const partners = new Uint32Array(firstCount);
  const firstCodes = new Uint32Array(firstCount);
  const known = new Map<number, number>();
  const lookUp = (row: number) => {
    const pair = seconds[row] * firstCount + firsts[row];
    if (!known.has(pair)) known.set(pair, rows.push(row) - 1);
    return known.get(pair)!;
  };
  for (let row = 0; row < codes.length; row++) {
    const own = firsts[row];
    if (partners[own] === 0) {
      partners[own] = seconds[row] + 1;
      firstCodes[own] = rows.push(row) - 1;
    }
    codes[row] = partners[own] === seconds[row] + 1 ? firstCodes[own] : lookUp(row);
  }
  return { codes, rows };
}

/** Derives from two columns at once, working once on each distinct pair of their cells. */
export function combine<Result>(
  first: { codes: Uint32Array; cells: readonly unknown[] },
  second: Column | undefined,
  derive: (first: number, second: number) => Result,
) {
  const { codes, rows } = numberPairs(first.codes, first.cells.length, second?.codes);
  return { codes, results: rows.map((row) => derive(first.codes[row], second?.codes[row] ?? 0)) };
}
