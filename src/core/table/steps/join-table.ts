import * as z from "zod";
import { InputError } from "../../util/errors";
import { resolveName, suggestion } from "../../util/suggest";
import { cellAt, cellCounts, columnOf, valuesOf, type Table } from "../../model/table";
import { otherSpelling } from "../../text/numbers";
import { counted, shorten } from "../../util/wording";
import { defineStep, mapValues } from "../step";

function tableNamed({ beside = [] }: Table, name: string): Table {
  const names = beside.map((other) => other.name);
  const found = resolveName(name, names);
  if (found === undefined) throw new InputError(`There is no table "${name}" to join.${suggestion(name, names)}`);
  return beside[names.indexOf(found)];
}

export const joinTable = defineStep({
  name: "joinTable",
  title: "Join a table",
  description: "Follows each key to its row in another open table, and takes a column from there.",
  options: z.object({
    table: z.string().min(1).optional().meta({ title: "Table", format: "table" }),
    key: z.string().min(1).optional().meta({ title: "Its column of keys", format: "column of that table" }),
    take: z.string().min(1).optional().meta({ title: "Its column to take", format: "column of that table" }),
  }),
  run({ table, column, notice }, { table: name, key, take }) {
    if (name === undefined || key === undefined || take === undefined)
      throw new InputError("Choose a table, its column of keys and the column to take.");
    const other = tableNamed(table, name);
    const [keys, taken] = [columnOf(other, key), columnOf(other, take)];
    const partners = new Map<string, Set<string>>();
    for (let row = 0; row < other.rowCount; row++) {
      for (const id of valuesOf(cellAt(keys, row))) {
        const known = partners.get(id) ?? partners.set(id, new Set()).get(id)!;
        for (const value of valuesOf(cellAt(taken, row))) known.add(value);
      }
    }
    const counts = cellCounts(column, table.kept);
    const used = new Set(column.cells.flatMap((cell, code) => (counts[code] > 0 ? valuesOf(cell) : [])));
    const partnersOf = (id: string) => partners.get(id) ?? partners.get(otherSpelling(id));
    const strays = [...used].filter((id) => !partnersOf(id));
    if (strays.length > 0)
      notice(
        `${counted(strays.length, "key")} in ${column.name} (such as "${shorten(strays[0], 40)}") found no partner in ${other.name}.`,
      );
    return mapValues(column, (id) => [...(partnersOf(id) ?? [])]);
  },
});
