// Reads the column of a total, as numbers or as values. Each distinct cell is read once.
import { flatMapped, share, total, unique } from "../../util/arrays";
import { memoised } from "../../util/memo";
import { counted, listed, shorten } from "../../util/wording";
import type { AttributeValue } from "../../model/attribute";
import { cellCounts, findColumn, type Column } from "../../model/table";
import type { TotalKind } from "../../model/total";
import { lineageOf } from "../../table/lineage";
import { currencySigns, soleSign } from "../../text/currency-sign";
import { parseWithMarks, provenDecimalMarks } from "../../text/numbers";
import { isPlaceholder } from "../../text/placeholders";
import { yearsIn } from "../../text/years";
import { cellValues, columnFor } from "../attributes/statements";
import { typingOf } from "../attributes/typing";
import type { Dataset, DatasetPart } from "../dataset";
import { yearsOf } from "../../model/dated-cells";
import { filterColumns } from "../row-filter";

const TESTED = 200;

/** A column in one of the parts that have it. */
export interface PartColumn {
  part: DatasetPart;
  column: Column;
}

export const partColumns = ({ parts }: Dataset, name: string): PartColumn[] =>
  parts.flatMap((part) => (filterColumns(part, name).length > 0 ? { part, column: columnFor(part, name) } : []));

const textsOf = memoised((column: Column) =>
  unique(flatMapped(cellValues(column).values, (own) => own)).filter(Boolean),
);

/** The rules that take their weights from this column. */
export const rulesWeighedBy = ({ part: { model, table }, column }: PartColumn) =>
  model.edges.filter(({ weightColumn }) => weightColumn && findColumn(table, weightColumn)?.name === column.name);

/** The years that a step has found in this column, which follow the user's settings for it. */
function yearsFound({ part: { table, steps }, column: { name } }: PartColumn): Column | undefined {
  const years = table.columns.filter(({ kind }) => kind === "years");
  return (
    years.find((each) => each.name === name) ??
    years.find((each) => lineageOf(steps, each.name).steps.at(-1)?.from === name)
  );
}

/** Reads a text's year, if this is a column of dates. */
function yearReader(name: string, texts: readonly string[], parse: (text: string) => number) {
  const { kind, valueOf, quantityOf } = typingOf(name, texts, texts.length);
  if (kind === "date") return (text: string) => Math.floor(quantityOf(valueOf(text) ?? NaN));
  const step = Math.ceil(texts.length / TESTED);
  const isWordyDate = (text: string) => Number.isNaN(parse(text)) && yearsIn(text).length > 0;
  const sample = texts.filter((_, at) => at % step === 0);
  return share(sample, isWordyDate) > 0.5 ? (text: string) => yearsIn(text).at(0) ?? NaN : undefined;
}

function cellNumbers(own: PartColumn, mayBeYears: boolean) {
  const { column, part } = own;
  const rules = rulesWeighedBy(own);
  const years = mayBeYears && rules.length === 0 ? yearsFound(own) : undefined;
  if (years) return { column: years, numbers: years.cells.map(yearsOf), areYears: true, signs: [] };
  const texts = textsOf(column);
  const marks = rules[0]?.decimalMarks ?? provenDecimalMarks(texts) ?? (part.table.decimalComma ? "," : ".");
  const parse = (text: string) => parseWithMarks(text, marks);
  const signs = currencySigns(column.name, texts);
  const yearOf = mayBeYears && rules.length + signs.length === 0 ? yearReader(column.name, texts, parse) : undefined;
  const numbers = cellValues(column).values.map((values) =>
    values.map((text) => (yearOf ?? parse)(text)).filter((number) => !Number.isNaN(number)),
  );
  return { column, numbers, areYears: yearOf !== undefined, signs };
}

/** A row counts once, so a cell of several numbers gives one. */
function oneOf(numbers: readonly number[], kind: TotalKind): number {
  if (numbers.length < 2) return numbers[0] ?? NaN;
  if (kind === "min" || kind === "max") return numbers.reduce((a, b) => Math[kind](a, b));
  return total(numbers) / (kind === "mean" ? numbers.length : 1);
}

/** Each row's number, or NaN. A date gives its year, except in a sum. Undefined if no row has a number. */
export function rowNumbers({ rowCount }: Dataset, columns: readonly PartColumn[], kind: TotalKind) {
  const numbers = new Float64Array(rowCount).fill(NaN);
  const signs: string[] = [];
  let [hasAny, areYears, unread, example] = [false, true, 0, ""];
  for (const own of columns) {
    const { firstRow, table } = own.part;
    const read = cellNumbers(own, kind !== "sum");
    const byCell = Float64Array.from(read.numbers, (each) => oneOf(each, kind));
    const { codes } = read.column;
    for (let row = 0; row < codes.length; row++) numbers[firstRow + row] = byCell[codes[row]];
    if (read.numbers.some(({ length }) => length > 0)) [hasAny, areYears] = [true, areYears && read.areYears];
    signs.push(...read.signs);
    if (read.areYears) continue;
    const counts = cellCounts(read.column, table.kept);
    cellValues(read.column).values.forEach(([text], code) => {
      if (!text || counts[code] === 0 || !Number.isNaN(byCell[code]) || isPlaceholder(text)) return;
      unread += counts[code];
      example ||= text;
    });
  }
  if (!hasAny) return undefined;
  const { name } = columns[0].column;
  const caveats = [
    unread > 0 &&
      `Totals of ${name} leave out ${counted(unread, "row")} with no number, such as “${shorten(example, 30)}”.`,
    unique(signs).length > 1 && `${name} mixes ${listed(unique(signs))}, which its totals do not convert.`,
  ];
  return { numbers, areYears, sign: soleSign(signs), caveat: caveats.filter(Boolean).join(" ") || undefined };
}

/** The column's distinct values, and for each row the places of its own among them. */
export function rowValues({ rowCount }: Dataset, columns: readonly PartColumn[]) {
  const [{ column: first, part }] = columns;
  const texts = flatMapped(columns, ({ column }) => textsOf(column));
  const { valueOf, ...typing } = typingOf(first.name, texts, rowCount, part.table.decimalComma);
  const places = new Map<AttributeValue, number>();
  const placeOf = (text: string) => {
    const value = text === "" ? undefined : valueOf(text);
    return value === undefined ? [] : (places.get(value) ?? places.set(value, places.size).get(value)!);
  };
  // Cell 0 stands for the rows of parts that lack the column.
  const [cells, cellOfRow]: [number[][], Uint32Array] = [[[]], new Uint32Array(rowCount)];
  for (const { column, part: own } of columns) {
    for (let row = 0; row < column.codes.length; row++)
      cellOfRow[own.firstRow + row] = cells.length + column.codes[row];
    for (const each of cellValues(column).values)
      cells.push(each.length > 1 ? unique(each.flatMap(placeOf)) : each.flatMap(placeOf));
  }
  return { typing, values: [...places.keys()], placesAt: (row: number): readonly number[] => cells[cellOfRow[row]] };
}
