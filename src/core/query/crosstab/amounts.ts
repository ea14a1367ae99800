import { InputError } from "../../util/errors";
import { cellText } from "../../model/table";
import { parseWithMarks, provenDecimalMarks } from "../../text/numbers";
import type { Dataset } from "../dataset";
import { filterColumns } from "../row-filter";

/** Each row's number in a column, or NaN. */
export function amountsOf({ parts, rowCount }: Dataset, name: string): Float64Array {
  const amounts = new Float64Array(rowCount).fill(NaN);
  for (const part of parts) {
    const column = filterColumns(part, name).at(0);
    if (!column) continue;
    const texts = column.cells.map(cellText);
    const stated = part.model.edges.find(({ weightColumn }) => weightColumn === column.name)?.decimalMarks;
    const marks = stated ?? provenDecimalMarks(texts) ?? (part.table.decimalComma ? "," : ".");
    const numbers = texts.map((text) => parseWithMarks(text, marks));
    column.codes.forEach((code, row) => (amounts[part.firstRow + row] = numbers[code]));
  }
  if (amounts.every(Number.isNaN)) throw new InputError(`"${name}" holds no numbers, so it cannot be summed.`);
  return amounts;
}
