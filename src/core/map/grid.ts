// Numbers on a regular grid.
import kernelBytes from "virtual:kernel/blur";
import { kernelMemory, kernelStarter } from "../util/kernel";
import { lastValue } from "../util/memo";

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

/** See `kernels/blur.ts`. */
interface Kernel {
  blur(columns: number, rows: number, reach: number, ...addresses: number[]): void;
}

const startKernel = kernelStarter<Kernel>(kernelBytes);

/** Many grids of one size are blurred in a row, so they share a kernel's memory. */
const kernelFor = lastValue((columns: number, rows: number) => {
  const { memory, addresses } = kernelMemory([4 * columns * rows, 4 * columns * rows, 4 * columns, 8 * columns]);
  return { kernel: startKernel(memory), addresses, own: new Float32Array(memory.buffer, addresses[0], columns * rows) };
});

/** In place, by repeated means over `reach` points to either side, which comes near a Gaussian. */
export function blur({ columns, rows, values }: Grid, reach: number, passes = 2): void {
  const { kernel, addresses, own } = kernelFor(columns, rows);
  own.set(values);
  for (let pass = 0; pass < passes; pass++) kernel.blur(columns, rows, reach, ...addresses);
  values.set(own);
}
