// Which table's column the user means by a header.
import { unique } from "../../util/arrays";
import { sourceName } from "../../model/source-name";
import { columnNames, missingColumn } from "../../model/table";
import { resolveName } from "../../util/suggest";
import { listed } from "../../util/wording";
import type { TableProfile, TableSample } from "../profile/table-profile";
import type { Link } from "./keys";

/** A column by its header, or as `TABLE:COLUMN`. `table` is the place of its table, where that is known. */
export interface ColumnRef {
  table?: number;
  column: string;
}

type Headed = Pick<TableSample, "draft" | "sample">;

/** Its sheet, and its files with and without their folder and extension. */
const namesOf = ({ draft }: Headed) => [
  ...(draft.read.sheet === undefined ? [] : [draft.read.sheet]),
  ...draft.files
    .flatMap((file) => [file, file.replace(/.*\//, "")])
    .flatMap((file) => [file, sourceName({ files: [file] })]),
];

/** Every column that the text may mean. A header that is written so comes before a table's name and a header. */
export function placesOf(tables: readonly Headed[], text: string): Required<ColumnRef>[] {
  const find = (header: string, name?: string) =>
    tables.flatMap((each, table) => {
      const column = resolveName(header, columnNames(each.sample));
      return column && (name === undefined || resolveName(name, namesOf(each))) ? { table, column } : [];
    });
  const qualified = Array.from(text.matchAll(/[:.]/g), ({ index }) =>
    find(text.slice(index + 1), text.slice(0, index)),
  );
  return [find(text), ...qualified].find(({ length }) => length > 0) ?? [];
}

/** The ticked headers of each table. A header that several have goes to those that have most of the other ticks. */
export function tickedHeaders(
  tables: readonly TableProfile[],
  wanted: readonly ColumnRef[],
  links: readonly Link[],
): string[][] {
  const found = [...new Map(wanted.map((ref) => [`${ref.table}:${ref.column}`, ref])).values()].map(
    ({ table, column }) => {
      const places = placesOf(tables, column).filter((place) => place.table === (table ?? place.table));
      if (places.length > 0) return places;
      const prefix = (each: Headed) => (/[:.]/.test(column) && tables.length > 1 ? `${namesOf(each)[0]}:` : "");
      const known = tables.flatMap((each) => columnNames(each.sample).map((header) => prefix(each) + header));
      throw missingColumn(listed(unique(tables.map(({ sample }) => sample.name))), column, known);
    },
  );
  const ticksIn = (at: number) => found.filter((places) => places.some(({ table }) => table === at)).length;
  const isPointer = ({ table, column }: Required<ColumnRef>) =>
    links.some((link) => link.from === tables[table] && link.column.name === column && link.key.name === column);
  const meant = found.flatMap((places) => {
    const complete = places.filter(({ table }) => ticksIn(table) === found.length && found.length > 1);
    const inCompany = places.filter(({ table }) => ticksIn(table) > 1);
    return (
      [complete, inCompany, places.filter((place) => !isPointer(place))].find(({ length }) => length > 0) ?? places
    );
  });
  return tables.map((_, at) => unique(meant.flatMap(({ table, column }) => (table === at ? column : []))));
}
