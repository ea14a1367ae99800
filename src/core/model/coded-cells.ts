// Cells that a step made from a dictionary of values. Whoever knows that can work once on each value.
import type { Lists } from "../util/arrays";
import type { Cell } from "./table";

/** For each cell, the places of its values. Those stand in the order in which they first come. */
export interface CodedCells extends Lists {
  values: readonly string[];
}

const codings = new WeakMap<readonly Cell[], CodedCells>();

export function cellsOf(coded: CodedCells): readonly Cell[] {
  const { values, starts, items } = coded;
  const cells = Array.from({ length: starts.length - 1 }, (_, code) => {
    const cell = new Array<string>(starts[code + 1] - starts[code]);
    for (let at = 0; at < cell.length; at++) cell[at] = values[items[starts[code] + at]];
    return cell;
  });
  codings.set(cells, coded);
  return cells;
}

export const codingOf = (cells: readonly Cell[]): CodedCells | undefined => codings.get(cells);
