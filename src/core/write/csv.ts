type Value = string | number | boolean;

type Rows = readonly (readonly Value[])[];

const quoted = (text: string) => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** A line of CSV as it is, for other programs to read. */
export const rawCsvLine = (values: readonly Value[]): string =>
  `${values.map((value) => (typeof value === "string" ? quoted(value) : value)).join(",")}\n`;

/** An apostrophe keeps a spreadsheet from running text as a formula. Numbers need none. */
const defused = (value: Value) => (typeof value === "string" && /^[\t\r ]*[=+\-@]/.test(value) ? `'${value}` : value);

/** CSV for a spreadsheet. Excel needs the byte-order mark to take it for UTF-8. */
export async function* writeCsv(
  columns: readonly string[],
  batches: Iterable<Rows> | AsyncIterable<Rows>,
): AsyncGenerator<string> {
  yield `\ufeff${rawCsvLine(columns.map(defused))}`;
  for await (const rows of batches) yield rows.map((row) => rawCsvLine(row.map(defused))).join("");
}
