import type { Source } from "../model/recipe";
import { tableName } from "../model/source-name";
import type { Table } from "../model/table";

/** Gives each table access to the others, under the names by which a step joins them. */
export function sideBySide(sources: readonly Source[], tables: readonly Table[]): Table[] {
  const named = tables.map((table, at) => ({ ...table, name: tableName(sources[at]) }));
  return tables.map((table, at) => ({ ...table, beside: named.toSpliced(at, 1) }));
}
