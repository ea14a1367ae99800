// Cells that a step made from a dictionary of values. Whoever knows that can work once on each value.
import { accumulate, flatMapped, indices, type Lists } from "../util/arrays";
import { valuesOf, type Cell } from "./table";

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

/** For cells that were not made so, each value stands as often as it comes. */
function plainCoding(cells: readonly Cell[]): CodedCells {
  const parted = cells.map(valuesOf);
  const starts = new Uint32Array(cells.length + 1);
  starts.set(
    parted.map(({ length }) => length),
    1,
  );
  const values = flatMapped(parted, (own) => own);
  return { starts: accumulate(starts), items: indices(values.length), values };
}

export const codingOf = (cells: readonly Cell[]): CodedCells => codings.get(cells) ?? plainCoding(cells);
