// A partition's lines as tables. Each line is its row's place in the input, a tab, and the row.
import { unique } from "../core/util/arrays";
import { MB } from "../core/util/limits";
import type { Source } from "../core/model/recipe";
import { resolveName } from "../core/util/suggest";
import type { Table } from "../core/model/table";
import { shorten } from "../core/util/wording";
import { createCleaner, UNREADABLE } from "../core/read/clean";
import { ColumnBuilder } from "../core/read/column-builder";
import { Headers } from "../core/read/columns";
import { createDecoder, isUtf8 } from "../core/read/decode";
import { objectOnLine } from "../core/read/formats/jsonl";
import { paragraphsOf } from "../core/read/formats/text";
import { createFlattener } from "../core/read/objects";
import { columnsRead, deriveTable } from "../core/table/derive";
import type { Job, Reading, Task } from "./plan";

const BATCH = { rows: 200_000, characters: 64 * MB };

export const columnsNeeded = (source: Source): string[] =>
  unique([...columnsRead(source), ...(source.model.keywords ? [source.model.keywords.text] : [])]);

/** A header as the readers would name its columns. */
export function namesOfHeader(cells: readonly string[], { read }: Source): string[] {
  const headers = new Headers("The input", read);
  for (const cell of cells) headers.add(cell);
  return headers.names;
}

/** Text comes as hexadecimal, since Spark would spoil any that is not UTF-8. */
export function decodeText(hex: string, { encoding = "utf-8" }: Source["read"]): string {
  const bytes = new Uint8Array(hex.length / 2);
  const digit = (at: number) => (hex.charCodeAt(at) & 15) + 9 * (hex.charCodeAt(at) >> 6);
  for (let at = 0; at < bytes.length; at++) bytes[at] = 16 * digit(2 * at) + digit(2 * at + 1);
  return createDecoder(isUtf8(bytes) ? "utf-8" : encoding === "utf-8" ? "windows-1252" : encoding)(bytes, true);
}

/** Spark prints `1920.0`, `1.0E7` and `1.50` where the Parquet reader has `1920`, `10000000` and `1.5`. */
const withPlainNumbers = (json: string) =>
  json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.E+-]*/g, (token) => {
    if (token.startsWith('"') || !/[.E]/.test(token)) return token;
    return token.includes("E") ? String(Number(token)) : token.replace(/\.?0*$/, "");
  });

type Parse = (text: string) => { columns: readonly string[]; rows: readonly (readonly (string | null)[])[] };

function parserOf(source: Source, { format, headers }: Task, { paragraphEnd }: Reading): Parse {
  if (format === "text") return (hex) => paragraphsOf("The input", decodeText(hex, source.read), paragraphEnd !== "\n");
  if (format === "csv" || format === "cells") {
    const columns = format === "csv" ? headers : columnsNeeded(source);
    return (text) => ({ columns, rows: [JSON.parse(text) as string[]] });
  }
  const flatten = createFlattener("The input", source.read);
  return (text) => {
    const json = format === "parquet" ? withPlainNumbers(text) : text;
    const object = objectOnLine(`The input's line that starts ${shorten(text, 40)}`, json);
    return flatten(object === undefined ? [] : [object], [1]);
  };
}

export interface PartialTable {
  table: Table;
  /** Applies the steps. Spark finds repeated rows itself. */
  derive(): Table;
  /** Each row's place in the input. */
  orders: number[];
  /** The needed columns that some row so far has had. */
  found: string[];
  /** How many rows hold the mark that Spark leaves for bytes that it cannot decode. */
  unreadable: number;
}

export async function* tablesOf(
  { recipe, plan }: Job,
  task: Task,
  lines: AsyncIterable<string>,
): AsyncGenerator<PartialTable> {
  const source = recipe.sources[task.source];
  const [needed, parse] = [columnsNeeded(source), parserOf(source, task, plan.sources[task.source])];
  // Cells have been cleaned once, and must not lose a second apostrophe.
  const { clean } = createCleaner(task.format === "cells" ? { ...source.read, escapedFormulas: false } : source.read);
  const start = () => ({
    builders: needed.map((name) => new ColumnBuilder(name, clean)),
    orders: [] as number[],
    size: 0,
    unreadable: 0,
  });
  let batch = start();
  let known = { count: 0, places: needed.map(() => -1) };
  const finish = ({ builders, orders, unreadable }: typeof batch): PartialTable => ({
    table: {
      name: "The input",
      rowCount: orders.length,
      columns: builders.map((builder) => builder.finish(orders.length)),
      decimalComma: source.read.separator?.trim() === ";",
    },
    derive() {
      return deriveTable(this.table, { ...source, distinct: false }, () => {});
    },
    orders,
    unreadable,
    found: needed.filter((_, at) => known.places[at] >= 0),
  });

  for await (const line of lines) {
    const tab = line.indexOf("\t");
    const { columns, rows } = parse(line.slice(tab + 1));
    if (columns.length !== known.count)
      known = { count: columns.length, places: needed.map((name) => columns.indexOf(resolveName(name, columns)!)) };
    for (const row of rows) {
      batch.builders.forEach((builder, at) => builder.add(row[known.places[at]] ?? ""));
      batch.orders.push(Number(line.slice(0, tab)));
    }
    if (line.includes(UNREADABLE)) batch.unreadable++;
    if ((batch.size += line.length) < BATCH.characters && batch.orders.length < BATCH.rows) continue;
    yield finish(batch);
    batch = start();
  }
  if (batch.orders.length > 0) yield finish(batch);
}

/** Counts for the driver to add up and report. */
export const talliesOf = ({ table, found, unreadable }: PartialTable, { source }: Task, kept: number) =>
  [
    ["rows", table.rowCount],
    ["used", kept],
    ["unreadable", unreadable],
    ...found.map((name) => [`column ${name}`, 1]),
  ].map(([tally, count]) => ({
    source,
    tally,
    count,
  }));
