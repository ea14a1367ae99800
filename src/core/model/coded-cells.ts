// Cells that a step made from a dictionary of values. Later work can then run once for each value, and rarely needs the
// cells themselves.
import { accumulate, flatMapped, indices, type Lists } from "../util/arrays";
import { lazy } from "../util/memo";
import { valuesOf, type Cell, type Column } from "./table";

/** For each cell, the indices of its values. The values are in order of first occurrence. */
export interface CodedCells extends Lists {
  values: readonly string[];
}

type WithCells = Pick<Column, "cells">;

interface Coding {
  coded: CodedCells;
  cells: () => readonly Cell[];
}

/** Keyed by object identity, since a copy may be given other cells. */
const codings = new WeakMap<WithCells, Coding>();

export const cellsOf = ({ values, starts, items }: CodedCells): Cell[] =>
  Array.from({ length: starts.length - 1 }, (_, code) => {
    const cell = new Array<string>(starts[code + 1] - starts[code]);
    for (let at = 0; at < cell.length; at++) cell[at] = values[items[starts[code] + at]];
    return cell;
  });

function withCoding<Fields>(fields: Fields, coding: Coding): Fields & WithCells {
  const made = {
    ...fields,
    get cells() {
      return coding.cells();
    },
  };
  codings.set(made, coding);
  return made;
}

/** A column whose cells are built only when they are first read. */
export const withCodedCells = <Fields>(fields: Fields, coded: CodedCells): Fields & WithCells =>
  withCoding(fields, { coded, cells: lazy(() => cellsOf(coded)) });

/** A column with another column's cells, which are not read. */
export function withCellsOf<Fields>(fields: Fields, other: WithCells): Fields & WithCells {
  const coding = codings.get(other);
  return coding ? withCoding(fields, coding) : { ...fields, cells: other.cells };
}

/** A coding that repeats each value as often as it occurs. */
function plainCoding(cells: readonly Cell[]): CodedCells {
  const parted = cells.map(valuesOf);
  const starts = new Uint32Array(cells.length + 1);
  for (let code = 0; code < cells.length; code++) starts[code + 1] = parted[code].length;
  const values = flatMapped(parted, (own) => own);
  return { starts: accumulate(starts), items: indices(values.length), values };
}

export const codingOf = (column: WithCells): CodedCells => codings.get(column)?.coded ?? plainCoding(column.cells);
