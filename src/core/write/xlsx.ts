import writeWorkbook from "write-excel-file/universal";
import { InputError } from "../util/errors";
import { formatNumber } from "../util/wording";
import type { Rows } from "./csv";

/** Excel's own limits, the header's row among them. */
const MOST_ROWS = 1_048_576;
const LONGEST_CELL = 32_767;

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
  const header = columns.map((value) => ({ value, fontWeight: "bold" as const }));
  return writeWorkbook([header, ...rows.map((row) => [...row])], { stickyRowsCount: 1 }).toBlob();
}
