import { escapeFormula } from "../text/formulas";

type Value = string | number | boolean | null;

export type Rows = readonly (readonly Value[])[];

const inQuotes = (text: string) => `"${text.replaceAll('"', '""')}"`;

const quoted = (text: string) => (/[",\r\n]/.test(text) ? inQuotes(text) : text);

/** A line of CSV as it is, for other programs to read. */
export const rawCsvLine = (values: readonly Value[]): string =>
  `${values.map((value) => (typeof value === "string" ? quoted(value) : value)).join(",")}\n`;

/**
 * Numbers need no escape. Where semicolons or tabs part the cells, as in much of Europe, what follows one would be a cell
 * of its own unless it stood in quotes.
 */
function defused(value: Value): Value {
  if (typeof value !== "string") return value;
  const text = escapeFormula(value);
  return /[;\t]\s*[=+\-@]/.test(text) ? inQuotes(text) : quoted(text);
}

const safeLine = (values: readonly Value[]) => `${values.map(defused).join(",")}\n`;

/** CSV for a spreadsheet. Excel needs the byte-order mark to take it for UTF-8. */
export async function* writeCsv(
  columns: readonly string[],
  batches: Iterable<Rows> | AsyncIterable<Rows>,
): AsyncGenerator<string> {
  yield `\ufeff${safeLine(columns)}`;
  for await (const rows of batches) yield rows.map(safeLine).join("");
}
