// Where the titles of a catalogue are nodes, each work is a node of its own, however many are called "Untitled".
import { best, share } from "../../util/arrays";
import { IMAGE_EXTENSION } from "../../model/images";
import { isList, type ColumnProfile } from "./column-profile";
import type { Entity } from "./entities";
import { idOf } from "./namesakes";
import { freeName, madeColumn, type TableProfile } from "./table-profile";

interface WorkColumns {
  title: ColumnProfile;
  maker?: ColumnProfile;
  date?: ColumnProfile;
}

/** Its image, its page or its size tells a work from the maker's others of that title and year. A subject or an exhibition would not. */
const describesObject = ({ holds, hints, examples }: ColumnProfile) =>
  holds === "web address" || hints.has("artwork") || share(examples, (value) => IMAGE_EXTENSION.test(value)) > 0.8;

/** The file's own id, or else what a caption would say. Row numbers would name other works in next month's file. */
function keyOf(table: TableProfile, { title, maker, date }: WorkColumns): ColumnProfile | undefined {
  const columns = table.columns();
  const isId = (column: ColumnProfile) =>
    column.holds === "code" &&
    column.hints.has("id") &&
    column.filled >= title.filled &&
    column.uniqueness === 1 &&
    !isList(column);
  const id = idOf(title, columns) ?? columns.find(isId);
  if (id) return id;
  const detail = best(
    columns.filter(
      (column) => describesObject(column) && !isList(column) && column !== date && column.uniqueness > 0.5,
    ),
    ({ counts }) => counts.size,
  );
  const others = [maker, date, detail].flatMap((column) => column?.name ?? []);
  const step = {
    step: "joinColumns",
    from: title.name,
    with: others,
    separator: ", ",
    as: freeName(table, "Work key"),
  };
  return others.length > 0 ? madeColumn(table, [step], title.place) : undefined;
}

/** The titles as works. A title is never a list, whatever its punctuation. */
export const worksOf = (table: TableProfile, { title, maker, date }: WorkColumns): Entity => ({
  ...title.unsplit(),
  uniqueness: 1,
  id: keyOf(table, { title: title.unsplit(), maker, date }),
  maker,
});
