// The sources that connect the columns which the user named, in whichever tables they are.
import { InputError } from "../../util/errors";
import type { Source } from "../../model/recipe";
import { columnNames, missingColumn } from "../../model/table";
import { listed } from "../../util/wording";
import { resolveName } from "../../util/suggest";
import { chosenColumns } from "../connect/chosen-columns";
import { connect } from "../connect/connect";
import { NOTHING } from "../connect/part";
import { withAmountsShared } from "../connect/share-amounts";
import { isList } from "../profile/column-profile";
import { ownKeysOf } from "../profile/own-keys";
import { profileTable, type TableProfile, type TableSample } from "../profile/table-profile";

/** A column by its header. Where tables share a header, `table` is the place of the one that is meant. */
export interface ColumnRef {
  table?: number;
  column: string;
}

function partFor(table: TableProfile, headers: readonly string[]) {
  const columns = chosenColumns(table, headers);
  const [first, second] = columns;
  const empty = columns.find(({ holds }) => holds === "nothing");
  if (empty) throw new InputError(`${empty.name} is empty, so it cannot be connected.`);
  if (!second && !isList(first) && !ownKeysOf(table)?.pointers.some(({ name }) => name === first.name))
    throw new InputError(`${listed(headers)} names one thing in each row. Choose another column to connect it with.`);
  return connect(table, columns);
}

export function connectedSources(samples: readonly TableSample[], wanted: readonly ColumnRef[]): Source[] {
  const tables = samples.map(profileTable);
  const headersIn = (at: number) =>
    wanted.flatMap(({ table = at, column }) => (table === at && resolveName(column, columnNames(tables[at].sample))) || []);
  const headers = tables.map((_, at) => headersIn(at));
  const known = tables.flatMap(({ sample }) => columnNames(sample));
  const missing = wanted.find(({ column }) => !resolveName(column, known));
  if (missing) throw missingColumn(listed(tables.map(({ sample }) => sample.name)), missing.column, known);
  return tables.map((table, at) =>
    withAmountsShared({ ...table.draft, ...(headers[at].length > 0 ? partFor(table, headers[at]) : NOTHING) }, table.sample),
  );
}
