// In an outline, a name is written once and holds for the rows beneath it.
import { itemsAt, type ColumnProfile } from "./column-profile";
import { madeColumn, type TableProfile } from "./table-profile";

/** The first column of names, if it starts the table, never repeats, and is mostly empty beside a fuller one. */
export function headingOf(table: TableProfile): ColumnProfile | undefined {
  const [first, second] = table
    .columns()
    .filter(({ holds }) => holds === "text")
    .map((column) => column.unsplit());
  const isHeading =
    second !== undefined &&
    table.judged.rowCount === table.rowCount &&
    first.counts.size > 2 &&
    first.uniqueness === 1 &&
    first.filled < 0.35 &&
    second.filled > 0.99 - first.filled &&
    itemsAt(first, 0).length > 0;
  return isHeading ? first : undefined;
}

export const filledDown = (table: TableProfile, { name, place }: ColumnProfile): ColumnProfile =>
  madeColumn(table, [{ step: "fillDown", from: name, as: name }], place);
