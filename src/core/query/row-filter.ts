import { InputError } from "../base/errors";
import type { ValueFilter, ViewSpec } from "../base/recipe";
import { asLabel, fold } from "../base/strings";
import { suggestion } from "../base/suggest";
import { columnOf, findColumn, valuesOf, type Cell, type Column } from "../base/table";
import { inPeriods, yearOfLabel } from "../base/years";
import type { Dataset, DatasetPart } from "./dataset";

/** A filter's column as the steps left it and as it was read: a value may be given either way. */
export const filterColumns = ({ table, source }: DatasetPart, name: string): Column[] =>
  [...new Set([findColumn(table, name), findColumn(source.table, name)])].filter((column) => column !== undefined);

export const yearsOf = (cell: Cell): number[] =>
  valuesOf(cell)
    .map(yearOfLabel)
    .filter((year) => !Number.isNaN(year));

function holds(cell: Cell, wanted: ReadonlySet<string>): boolean {
  const values = valuesOf(cell);
  return values.length === 0 ? wanted.has("") : values.some((value) => wanted.has(value));
}

function keepRows(mask: Uint8Array, columns: Column[], test: (cell: Cell) => boolean, exclude = false): void {
  const found = new Uint8Array(mask.length);
  for (const { codes, cells } of columns) {
    const passes = Uint8Array.from(cells, (cell) => Number(test(cell)));
    for (let row = 0; row < mask.length; row++) found[row] |= passes[codes[row]];
  }
  const flip = Number(exclude);
  for (let row = 0; row < mask.length; row++) mask[row] &= found[row] ^ flip;
}

/** 1 for each row that the steps kept and the view's periods and values let through. */
export function rowMask({ parts, rowCount }: Dataset, { years, only }: Pick<ViewSpec, "years" | "only">): Uint8Array {
  const mask = new Uint8Array(rowCount).fill(1);
  for (const part of parts) {
    const { table, model, firstRow } = part;
    const own = mask.subarray(firstRow, firstRow + table.rowCount);
    if (table.kept) own.set(table.kept);
    if (years.length > 0 && model.yearColumn) {
      keepRows(own, [columnOf(table, model.yearColumn)], (cell) =>
        yearsOf(cell).some((year) => inPeriods(year, years)),
      );
    }
    for (const { column, values, exclude } of only) {
      const columns = filterColumns(part, column);
      const wanted = new Set(values);
      if (columns.length > 0) keepRows(own, columns, (cell) => holds(cell, wanted), exclude);
    }
  }
  return mask;
}

/** A filter as typed on a command line, with each value as the table spells it. */
export function resolveFilter({ parts }: Dataset, filter: ValueFilter): ValueFilter {
  const columns = parts.flatMap((part) => filterColumns(part, filter.column));
  const known = [...new Set(columns.flatMap(({ cells }) => cells.flatMap(valuesOf)))];
  const values = filter.values.flatMap((value) => {
    if (value === "" || known.includes(value)) return value;
    const alike = known.filter((other) => fold(asLabel(other)) === fold(asLabel(value)));
    if (alike.length > 0) return alike;
    throw new InputError(`No row has "${value}" in ${filter.column}.${suggestion(value, known)}`);
  });
  return { ...filter, column: columns[0].name, values };
}
