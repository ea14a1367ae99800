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
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const [right, down, at] = [x - column, y - row, row * columns + column];
  values[at] += amount * (1 - right) * (1 - down);
  values[at + 1] += amount * right * (1 - down);
  values[at + columns] += amount * (1 - right) * down;
  values[at + columns + 1] += amount * right * down;
}

function blurLines(
  from: Float32Array,
  to: Float32Array,
  lines: number,
  lineStep: number,
  length: number,
  step: number,
  reach: number,
) {
  const share = 1 / (2 * reach + 1);
  for (let line = 0, start = 0; line < lines; line++, start += lineStep)
    for (let at = -reach, sum = 0; at < length; at++) {
      if (at + reach < length) sum += from[start + (at + reach) * step];
      if (at > reach) sum -= from[start + (at - reach - 1) * step];
      if (at >= 0) to[start + at * step] = sum * share;
    }
}

/** In place, by repeated means over `reach` points to either side, which comes near a Gaussian. */
export function blur({ columns, rows, values }: Grid, reach: number, passes = 2): void {
  const across = new Float32Array(values.length);
  for (let pass = 0; pass < passes; pass++) {
    blurLines(values, across, rows, columns, columns, 1, reach);
    blurLines(across, values, columns, 1, rows, columns, reach);
  }
}
