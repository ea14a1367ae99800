// The values that a row or a node has on one side of a cross-tabulation.
import { listAt, unique } from "../../util/arrays";
import { memoised } from "../../util/memo";
import { formatValue, type Attribute } from "../../model/attribute";
import { valuesOf } from "../../model/table";
import { decadeLabel, yearLabel } from "../../model/years";
import { yearsIn } from "../../text/years";
import { cellValues, columnFor } from "../attributes/statements";
import { partOf, type Dataset, type DatasetPart } from "../dataset";
import { yearsOf } from "../../model/dated-cells";
import { filterColumns } from "../row-filter";

export const DATE_UNITS = { year: yearLabel, decade: decadeLabel };

export type DateUnit = keyof typeof DATE_UNITS;

/** An item's distinct values. It has none if its value is missing. */
export type Axis = (item: number) => readonly string[];

export function attributeAxis(attribute: Attribute, unit?: DateUnit): Axis {
  const { kind, quantityOf } = attribute;
  return (node) => {
    const values = attribute.valuesAt(node);
    if (!unit) return values.map((value) => (kind === "number" ? String(value) : formatValue(value, kind)));
    const years = values.map(quantityOf).filter((year) => !Number.isNaN(year));
    return unique(years.map((year) => DATE_UNITS[unit](Math.floor(year))));
  };
}

/** A row has the values of all the nodes that it mentions. */
export function throughNodes({ graph }: Dataset, ofNode: Axis): Axis {
  const known: (readonly string[] | undefined)[] = graph.labels.map(() => undefined);
  return (row) => {
    const values = new Set<string>();
    for (const node of listAt(graph.evidence.rowNodes, row))
      for (const value of (known[node] ??= ofNode(node))) values.add(value);
    return [...values];
  };
}

function cellsOf(part: DatasetPart, name: string, unit?: DateUnit) {
  const columns = filterColumns(part, name);
  if (columns.length === 0) return undefined;
  if (!unit) {
    const column = columnFor(part, name);
    return { codes: column.codes, values: cellValues(column).values.map((own) => unique(own.filter(Boolean))) };
  }
  // The years that a step has found are those that the Years chart shows.
  const step = part.steps.find(({ step, from }) => step === "year" && from === columns[0].name);
  const found = filterColumns(part, step?.as ?? name).find(({ kind }) => kind === "years");
  const { codes, cells } = found ?? columns[0];
  const years = cells.map((cell) => (found ? yearsOf(cell) : valuesOf(cell).flatMap((text) => yearsIn(text)[0] ?? [])));
  return { codes, values: years.map((own) => unique(own.map(DATE_UNITS[unit]))) };
}

export function columnAxis(dataset: Dataset, name: string, unit?: DateUnit): Axis {
  const cellsIn = memoised((part: DatasetPart) => cellsOf(part, name, unit));
  return (row) => {
    const part = partOf(dataset, row);
    const cells = cellsIn(part);
    return cells?.values[cells.codes[row - part.firstRow]] ?? [];
  };
}
