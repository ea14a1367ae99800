import { IntList } from "../base/arrays";
import type { Column } from "../base/table";

/** Derives from two columns at once, working once on each distinct pair of their cells. */
export function combine<Result>(
  first: Column,
  second: Column | undefined,
  derive: (first: number, second: number) => Result,
) {
  const codes = new IntList();
  const results: Result[] = [];
  const known = new Map<number, number>();
  first.codes.forEach((code, row) => {
    const other = second?.codes[row] ?? 0;
    const pair = other * first.cells.length + code;
    if (!known.has(pair)) known.set(pair, results.push(derive(code, other)) - 1);
    codes.push(known.get(pair)!);
  });
  return { codes: codes.toArray(), results };
}
