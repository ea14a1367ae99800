import { memoised } from "../util/memo";
import { respellingOf, type Respelling } from "../model/joined-values";
import type { ValueJoin } from "../model/recipe";
import { valuesOf, type Cell, type Column, type Table } from "../model/table";
import { bracketGroups } from "../text/brackets";

function respeltCell(cell: Cell, respelling: Respelling): Cell {
  const respelt = (value: string) => respelling.get(value) ?? value;
  const before = valuesOf(cell);
  const after = before.map((value) => {
    // In `(female) (Male)`, each of the row's people has a value.
    const groups = respelling.has(value) ? undefined : bracketGroups(value);
    return groups?.some((own) => respelling.has(own))
      ? groups.map((own) => `(${respelt(own)})`).join(" ")
      : respelt(value);
  });
  if (after.every((value, at) => value === before[at])) return cell;
  return before[0] === cell ? after[0] : after;
}

/** Gives the same column again for the same one, so that what is known about its cells can be kept. */
export function valueJoiner(joins: readonly ValueJoin[] = []): (column: Column) => Column {
  return memoised((column: Column) => {
    const respelling = respellingOf(joins, column.name);
    return respelling ? { ...column, cells: column.cells.map((cell) => respeltCell(cell, respelling)) } : column;
  });
}

export function withValuesJoined(table: Table, joined: (column: Column) => Column): Table {
  const columns = table.columns.map(joined);
  return columns.every((column, at) => column === table.columns[at]) ? table : { ...table, columns };
}
