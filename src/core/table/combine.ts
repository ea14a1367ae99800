import type { Column } from "../model/table";

/** Derives from two columns at once, working once on each distinct pair of their cells. */
export function combine<Result>(
  first: { codes: Uint32Array; cells: readonly unknown[] },
  second: Column | undefined,
  derive: (first: number, second: number) => Result,
) {
  const codes = new Uint32Array(first.codes.length);
  const results: Result[] = [];
  // Most cells meet only one other, so each remembers its first partner (plus one), and only the rest are looked up.
  const [partners, firstCodes] = [new Uint32Array(first.cells.length), new Uint32Array(first.cells.length)];
  const known = new Map<number, number>();
  for (let row = 0; row < codes.length; row++) {
    const own = first.codes[row];
    const other = second?.codes[row] ?? 0;
    const pair = other * first.cells.length + own;
    const code = partners[own] === other + 1 ? firstCodes[own] : known.get(pair);
    codes[row] = code ?? results.push(derive(own, other)) - 1;
    if (code !== undefined) continue;
    if (partners[own] > 0) known.set(pair, codes[row]);
    else [partners[own], firstCodes[own]] = [other + 1, codes[row]];
  }
  return { codes, results };
}
