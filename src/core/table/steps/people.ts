import * as z from "zod";
import { IntList } from "../../base/arrays";
import { cellAt, cellText, columnOf, type Column } from "../../base/table";
import { counted } from "../../base/wording";
import { bracketGroups } from "../../text/brackets";
import { ColumnBuilder } from "../../read/column-builder";
import { columnsOption, defineStep } from "../step";
import { findPeople, names, settleCommas } from "./names";

/** A cell's part for each person: its brackets, or a list of ids. */
function partsOf(text: string): string[] {
  if (text === "") return [];
  return bracketGroups(text) ?? (/^\d+(, \d+)+$/.test(text) ? text.split(", ") : [text]);
}

export const people = defineStep({
  name: "people",
  title: "A row for each person",
  description:
    "Parts the people in a cell, and gives each their own bracket of the other columns, without the brackets.",
  makes: "names",
  options: z.object({
    columns: columnsOption("Columns with a bracket for each person"),
    ...names.options.shape,
  }),
  settle: settleCommas,
  run(context, options) {
    const { table, column } = context;
    const found = findPeople(context, options);
    const shared = options.columns.map((name) => columnOf(table, name));
    const parts = shared.map(({ cells }) => cells.map((cell) => partsOf(cellText(cell))));
    const origins = new IntList();
    const builders = [column, ...shared].map(({ name }) => new ColumnBuilder(name, (cell) => cell));
    let unclear = 0;
    for (let row = 0; row < table.rowCount; row++) {
      const persons = cellAt(found, row).length > 0 ? (cellAt(found, row) as string[]) : [""];
      const own = shared.map(({ codes }, at) => parts[at][codes[row]]);
      // One bracket for several people is the first one's. With any other mismatch, nobody can tell whose is whose.
      const isClear = (list: string[]) => list.length <= 1 || list.length === persons.length;
      if (!own.every(isClear)) unclear++;
      persons.forEach((person, place) => {
        origins.push(row);
        builders[0].add(person);
        own.forEach((list, at) => builders[at + 1].add(isClear(list) ? (list[place] ?? "") : ""));
      });
    }
    if (unclear > 0)
      context.notice(
        `${counted(unclear, "row has", "rows have")} more or fewer brackets than people, so those facts are left out.`,
      );
    const [own, ...others]: Column[] = builders.map((builder) => builder.finish(origins.length));
    return { ...own, origins: origins.toArray(), others };
  },
});
