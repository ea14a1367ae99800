import type { Column } from "../model/table";

/** Derives from two columns at once, working once on each distinct pair of their cells. */
export function combine<Result>(
  first: { codes: Uint32Array; cells: readonly unknown[] },
  second: Column | undefined,
  derive: (first: number, second: number) => Result,
) {
  const codes = new Uint32Array(first.codes.length);
  const results: Result[] = [];
  const known = new Map<number, number>();
  for (let row = 0; row < codes.length; row++) {
    const other = second?.codes[row] ?? 0;
    const pair = other * first.cells.length + first.codes[row];
    let code = known.get(pair);
    if (code === undefined) known.set(pair, (code = results.push(derive(first.codes[row], other)) - 1));
    codes[row] = code;
  }
  return { codes, results };
}
