// What the user means by the headers that they tick: a surname stands for its person, and one numbered column for its series.
import { unique } from "../../util/arrays";
import { isList, itemsAt, subjectWords, type ColumnProfile } from "../profile/column-profile";
import { entitiesOf, type Entity } from "../profile/entities";
import { withFullNames } from "../profile/full-names";
import { filledDown } from "../profile/headings";
import { idOf } from "../profile/namesakes";
import { areTwins } from "../profile/pairs";
import { listOfSeries, seriesAmong } from "../profile/series";
import { headersOf, type TableProfile } from "../profile/table-profile";

/** Whether a name is written once for the rows beneath it: it starts the table, and the rows that lack it have little else. */
function standsAbove(column: ColumnProfile, others: readonly ColumnProfile[], table: TableProfile): boolean {
  const isOutline = column.filled < 0.6 && column.uniqueness > 0.7 && itemsAt(column, 0).length > 0 && !column.madeBy;
  const before = table.columns().filter(({ place, holds }) => place < column.place && holds === "text");
  return (
    isOutline &&
    before.every(({ filled }) => filled < 0.6) &&
    others.some((other) => other.place > column.place && other.filled > Math.max(0.6, 0.95 - column.filled))
  );
}

/** An id stands for the name beside it, and keeps namesakes apart. */
function nameOf(id: ColumnProfile, columns: readonly ColumnProfile[], headers: readonly string[]): Entity | undefined {
  if (id.holds !== "code" || !id.hints.has("id") || isList(id)) return undefined;
  const isOwn = (name: ColumnProfile) =>
    subjectWords(name).join() === subjectWords(id).join() || (subjectWords(id).length === 0 && name.hints.has("title"));
  const name = columns.find(
    (other) =>
      other.holds === "text" &&
      other.filled >= id.filled &&
      isOwn(other) &&
      !headers.includes(other.name) &&
      areTwins(id, other),
  );
  return name && { ...name.unsplit(), id: name.counts.size < id.counts.size ? id : undefined };
}

/** One column for each thing that these headers name. */
export function chosenColumns(table: TableProfile, headers: readonly string[]): Entity[] {
  const whole = withFullNames(table);
  const series = seriesAmong(whole);
  const isTicked = (column: ColumnProfile) => headersOf(column).some((header) => headers.includes(header));
  const columns = headers.map((header): ColumnProfile => {
    const own = table.columns().find(({ name }) => name === header)!;
    const column = whole.find((each) => headersOf(each).includes(header)) ?? own;
    const members = series.find((each) => each.includes(column));
    const ticked = members?.filter(isTicked) ?? [];
    // Two members that are ticked by themselves are the ends of an edge.
    if (!members || (ticked.length === 2 && headers.length === 2)) return column;
    return listOfSeries(table, ticked.length === 1 ? members : ticked);
  });
  const distinct = unique(columns.map(({ name }) => name)).map((name) => columns.find((each) => each.name === name)!);
  const chosen = distinct.map((column): Entity => {
    if (standsAbove(column, distinct, table)) return filledDown(table, column);
    const known = column.madeBy ? undefined : entitiesOf(table).find(({ name }) => name === column.name);
    return nameOf(column, whole, headers) ?? known ?? { ...column, id: idOf(column, whole) };
  });
  // A name and its own id are one thing, where there is another to connect it with.
  const isIdOfAnother = ({ name }: Entity) => chosen.length > 2 && chosen.some(({ id }) => id?.name === name);
  return chosen.filter((column) => !isIdOfAnother(column));
}
