// Numbers on a regular grid.
export interface Grid {
  columns: number;
  rows: number;
  values: Float32Array;
}

export const emptyGrid = (columns: number, rows: number): Grid => ({
  columns,
  rows,
  values: new Float32Array(columns * rows),
});

/** Shares an amount among the four points around a place, which must lie inside the grid. */
export function deposit({ columns, values }: Grid, x: number, y: number, amount: number): void {
  const right = x - (x | 0);
  const down = y - (y | 0);
  const at = (y | 0) * columns + (x | 0);
  values[at] += amount * (1 - right) * (1 - down);
  values[at + 1] += amount * right * (1 - down);
  values[at + columns] += amount * (1 - right) * down;
  values[at + columns + 1] += amount * right * down;
}

/** How much the values rise from `step` places before a point of the grid to as many after, at a place between points. */
export function slopeAt({ columns, values }: Grid, x: number, y: number, step: number): number {
  const right = x - (x | 0);
  const down = y - (y | 0);
  const at = (y | 0) * columns + (x | 0);
  const below = at + columns;
  return (
    (1 - down) *
      ((1 - right) * (values[at + step] - values[at - step]) +
        right * (values[at + 1 + step] - values[at + 1 - step])) +
    down *
      ((1 - right) * (values[below + step] - values[below - step]) +
        right * (values[below + 1 + step] - values[below + 1 - step]))
  );
}

/** Blurs each of the lines, and writes them as columns, so that a second call blurs the other way and turns them back. */
function blurAndTurn(from: Float32Array, to: Float32Array, lines: number, length: number, reach: number): void {
  const share = 1 / (2 * reach + 1);
  // The margins stay 0, which spares the loop its tests.
  const padded = new Float32Array(length + 2 * reach + 1);
  for (let line = 0; line < lines; line++) {
    padded.set(from.subarray(line * length, (line + 1) * length), reach + 1);
    let sum = 0;
    for (let at = 0; at <= 2 * reach; at++) sum += padded[at];
    for (let at = 0, ahead = 2 * reach + 1, into = line; at < length; at++, ahead++, into += lines)
      to[into] = (sum += padded[ahead] - padded[at]) * share;
  }
}

/** In place, by repeated means over `reach` points to either side, which comes near a Gaussian. */
export function blur({ columns, rows, values }: Grid, reach: number, passes = 2): void {
  const turned = new Float32Array(values.length);
  for (let pass = 0; pass < passes; pass++) {
    blurAndTurn(values, turned, rows, columns, reach);
    blurAndTurn(turned, values, columns, rows, reach);
  }
}
