import * as z from "zod";
import { best, IntList } from "../../util/arrays";
import { cellAt, cellText, columnOf, type Column } from "../../model/table";
import { counted } from "../../util/wording";
import { bracketGroups } from "../../text/brackets";
import { ColumnBuilder } from "../../read/column-builder";
import { columnsOption, defineStep } from "../step";
import { findPeople, names, settleCommas } from "./names";

/** A cell's part for each person: its brackets, or a list of ids. */
function partsOf(text: string): string[] {
  if (text === "") return [];
  return bracketGroups(text) ?? (/^\d+(, \d+)+$/.test(text) ? text.split(", ") : [text]);
}

/** Finds who a lone bracket belongs to: the person whose brackets it repeats most, as "French, 1900" repeats (French). */
function ownerOf(lone: string, lists: readonly string[][], people: number): number | undefined {
  const full = lists.filter(({ length }) => length === people);
  const echoes = Array.from(
    { length: people },
    (_, place) => full.filter((list) => list[place].length > 2 && lone.includes(list[place])).length,
  );
  const owner = best(echoes.keys(), (place) => echoes[place])!;
  return echoes[owner] > 0 && echoes.lastIndexOf(echoes[owner]) === echoes.indexOf(echoes[owner]) ? owner : undefined;
}

/** A list with a part for each person, unless the parts cannot be matched to people. */
function sharedOut(list: string[], lists: readonly string[][], people: number): string[] | undefined {
  if (list.length === 0 || list.length === people) return list;
  const owner = list.length === 1 ? ownerOf(list[0], lists, people) : undefined;
  return owner === undefined
    ? undefined
    : Array.from({ length: people }, (_, place) => (place === owner ? list[0] : ""));
}

export const people = defineStep({
  name: "people",
  title: "A row for each person",
  description:
    "Splits a cell into people, and gives each the bracketed value that belongs to them in the other columns.",
  makes: "names",
  changesRows: true,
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
    let [unclear, ofFirst] = [0, 0];
    for (let row = 0; row < table.rowCount; row++) {
      const persons = cellAt(found, row).length > 0 ? (cellAt(found, row) as string[]) : [""];
      const lists = shared.map(({ codes }, at) => parts[at][codes[row]]);
      // Some catalogues describe only the first person in every column. That differs from omitting one biography.
      const isOfFirst =
        persons.length > 1 &&
        lists.every(({ length }) => length < 2) &&
        shared.filter((each) => cellText(cellAt(each, row)).startsWith("(")).length > 1;
      if (isOfFirst) ofFirst++;
      const own = isOfFirst ? lists : lists.map((list) => sharedOut(list, lists, persons.length));
      if (own.includes(undefined)) unclear++;
      persons.forEach((person, place) => {
        origins.push(row);
        builders[0].add(person);
        own.forEach((list, at) => builders[at + 1].add(list?.[place] ?? ""));
      });
    }
    if (ofFirst > 0)
      context.notice(
        `${counted(ofFirst, "row has", "rows have")} several people but one bracket in each column, taken as the first person's.`,
      );
    if (unclear > 0)
      context.notice(
        `${counted(unclear, "row has", "rows have")} more or fewer brackets than people, so those facts are left out.`,
      );
    const [own, ...others]: Column[] = builders.map((builder) => builder.finish(origins.length));
    return { ...own, origins: origins.toArray(), others };
  },
});
