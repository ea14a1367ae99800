import { InputError } from "../util/errors";
import type { SourceRows } from "../model/filters/define";
import type { ValueFilter, ViewSpec } from "../model/recipe";
import { asLabel, fold } from "../util/strings";
import { suggestion } from "../util/suggest";
import { atRows, findColumn, valuesOf, type Cell, type Column } from "../model/table";
import { filtersOn } from "../model/view-spec";
import type { Dataset, DatasetPart } from "./dataset";
import type { PreparedView } from "./prepared-view";
import { INSIDE, placeRows } from "./row-dates";

/** A filter's column as the steps left it and as it was read: a value may be given either way. */
export const filterColumns = ({ table, source, joined }: DatasetPart, name: string): Column[] => {
  const [derived, own] = [findColumn(table, name), findColumn(source.table, name)];
  const read = own && joined(own);
  return [derived, read && read.cells !== derived?.cells ? atRows(read, table.origins) : undefined].filter(
    (column) => column !== undefined,
  );
};

function keepRows(mask: Uint8Array, columns: Column[], test: (cell: Cell) => boolean, exclude = false): void {
  const found = new Uint8Array(mask.length);
  for (const { codes, cells } of columns) {
    const passes = new Uint8Array(cells.map((cell) => Number(test(cell))));
    for (let row = 0; row < mask.length; row++) found[row] |= passes[codes[row]];
  }
  const flip = Number(exclude);
  for (let row = 0; row < mask.length; row++) mask[row] &= found[row] ^ flip;
}

/** 1 for each row that the steps and the view's row filters keep. A `change` may name only columns that are loaded. */
export function rowMask({ parts, rowCount }: Dataset, view: PreparedView, change?: Partial<ViewSpec>): Uint8Array {
  const spec = { ...view, ...change };
  const mask = new Uint8Array(rowCount).fill(1);
  for (const part of parts) {
    const { name, table, model, firstRow } = part;
    const own = mask.subarray(firstRow, firstRow + table.rowCount);
    if (table.kept) own.set(table.kept);
    const source: SourceRows = {
      name,
      dropAll: () => own.fill(0),
      keepPeriods(periods) {
        if (!model.yearColumn) return;
        const places = placeRows(part, periods);
        for (let row = 0; row < own.length; row++) if (places[row] !== INSIDE) own[row] = 0;
      },
      keepCells(column, test, exclude) {
        const columns = filterColumns(part, column);
        if (columns.length > 0) keepRows(own, columns, (cell) => test(valuesOf(cell)), exclude);
      },
    };
    for (const filter of filtersOn(spec)) filter.rows?.(source, spec);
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
