import writeWorkbook from "write-excel-file/universal";
import { InputError } from "../util/errors";
import { formatNumber } from "../util/wording";
import type { Rows } from "./csv";

/** Excel's own limits, the header's row among them. */
const MOST_ROWS = 1_048_576;
const LONGEST_CELL = 32_767;

/** What XML cannot hold or the library would drop, and text that looks like the code that a workbook has for those. */
// eslint-disable-next-line no-control-regex -- these are what it looks for
const NEEDS_CODE = /[\0-\x08\x0b-\x1f\x7f-\x9f\ufdd0-\ufdef\ufffd-\uffff]|_(?=x[\da-fA-F]{4})/g;

function asCell(text: string): string {
  // The library looks text up in a plain object. A NUL keeps `constructor` from being found there, and is not written.
  if (text in Object.prototype) return `\0${text}`;
  return text.replace(NEEDS_CODE, (mark) => `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`);
}

/** One sheet. Text is written as text, so that none of it can run as a formula. */
export async function writeXlsx(
  columns: readonly string[],
  batches: Iterable<Rows> | AsyncIterable<Rows>,
): Promise<Blob> {
  const rows: Rows[number][] = [];
  for await (const batch of batches) {
    if (rows.push(...batch) >= MOST_ROWS)
      throw new InputError(
        `A workbook holds ${formatNumber(MOST_ROWS - 1)} rows at most. Save the table as CSV, or filter it first.`,
      );
  }
  if (rows.some((row) => row.some((cell) => typeof cell === "string" && cell.length > LONGEST_CELL)))
    throw new InputError(
      `A workbook's cell holds ${formatNumber(LONGEST_CELL)} characters at most. Save the table as CSV, or leave the long column out.`,
    );
  const header = columns.map((name) => ({ value: asCell(name), fontWeight: "bold" as const }));
  const body = rows.map((row) => row.map((cell) => (typeof cell === "string" ? asCell(cell) : cell)));
  return writeWorkbook([header, ...body], { stickyRowsCount: 1 }).toBlob();
}
