import * as z from "zod";
import { IntList, total } from "../../base/arrays";
import { asLabel } from "../../base/strings";
import { cellCounts, cellText, columnOf, valuesOf, type Cell } from "../../base/table";
import { counted, listed } from "../../base/wording";
import { bracketGroups } from "../../text/brackets";
import { isLastNameFirst, splitNames, suffixTest, type IsSuffix } from "../../text/names";
import { wildcardPattern } from "../pattern";
import { columnOption, defineStep, rowsWhere, type StepContext } from "../step";

export const SUFFIXES = [
  "Jr.",
  "Sr.",
  "II",
  "III",
  "IV",
  "2nd",
  "3rd",
  "Esq.",
  "PhD",
  "the Elder",
  "the Younger",
  "Inc.",
  "Ltd",
  "LLC",
  "LLP",
  "Co.",
  "Corp.",
  "GmbH",
  "S.A.",
  "S.p.A.",
  "Architects",
  "Bt",
  "CH",
  "OM",
  "OBE",
  "CBE",
  "MBE",
  "DBE",
  "KBE",
  "RA",
];

const PLACEHOLDERS = [
  "Unknown",
  "Unknown artist*",
  "Unknown photographer*",
  "Unknown designer*",
  "Unknown maker*",
  "Unknown author*",
  "* unknown",
  "Unidentified*",
  "* unidentified",
  "Anonymous",
  "Anon.",
  "Various",
  "Various Artists",
  "n/a",
];

function commasPartPeople(context: StepContext, isSuffix: IsSuffix, isPlaceholder: RegExp): boolean {
  const named = rowsWhere(context, (cell) => valuesOf(cell).some((value) => !isPlaceholder.test(value)));
  const inverted = rowsWhere(context, (cell) =>
    valuesOf(cell).some((value) => value.includes(",") && isLastNameFirst(value, isSuffix)),
  );
  return inverted < 0.8 * named;
}

export const names = defineStep({
  name: "names",
  title: "Names",
  description: "Parts the people in a cell, keeping “Henry Wessel, Jr.” and “Skidmore, Owings & Merrill” whole.",
  makes: "names",
  options: z.object({
    commas: z.enum(["guess", "part people", "belong to the name"]).default("guess").meta({ title: "Commas" }),
    countFrom: columnOption(
      "Count the people by",
      "A column with a bracket for each person, as in “(American) (German)”.",
    ),
    suffixes: z.array(z.string()).default(SUFFIXES).meta({ title: "Suffixes that stay with a name" }),
    placeholders: z
      .array(z.string())
      .default(PLACEHOLDERS)
      .meta({ title: "Placeholders that count as empty", description: "* stands for any text." }),
  }),
  run(context, options) {
    const { table, column } = context;
    const isSuffix = suffixTest(options.suffixes);
    const isPlaceholder = wildcardPattern(options.placeholders);
    const commas =
      options.commas === "guess"
        ? commasPartPeople(context, isSuffix, isPlaceholder)
        : options.commas === "part people";
    const brackets = options.countFrom === undefined ? undefined : columnOf(table, options.countFrom);
    const counts = brackets?.cells.map((cell) => bracketGroups(cellText(cell))?.length ?? 0);

    const peopleIn = (cell: Cell, count: number) => {
      const values = valuesOf(cell);
      // An array has parted its people already.
      if (values[0] !== cell && (typeof cell === "string" || values.length > 1)) return values.map(asLabel);
      return values.flatMap((value) => splitNames(asLabel(value), { isSuffix, commas, count }));
    };
    // The same cell can stand beside different counts, so the result is encoded by the pair.
    const codes = new IntList();
    const found: string[][] = [];
    const known = new Map<number, number>();
    column.codes.forEach((code, row) => {
      const count = counts?.[brackets!.codes[row]] ?? 0;
      const pair = (count > 1 ? count : 0) * column.cells.length + code;
      if (!known.has(pair)) known.set(pair, found.push(peopleIn(column.cells[code], count)) - 1);
      codes.push(known.get(pair)!);
    });

    const result = { name: column.name, codes: codes.toArray(), cells: found };
    const rows = cellCounts(result, table.kept);
    const skipped = new Map<string, number>();
    found.forEach((people, code) => {
      const placeholder = people.find((person) => isPlaceholder.test(person));
      if (placeholder && rows[code] > 0) skipped.set(placeholder, (skipped.get(placeholder) ?? 0) + rows[code]);
    });
    if (skipped.size > 0) {
      const commonest = [...skipped].sort((a, b) => b[1] - a[1]).map(([name]) => `"${name}"`);
      context.notice(
        `Placeholders in ${column.name} count as empty in ${counted(total([...skipped.values()]), "row")}: ${listed(commonest, { most: 3 })}.`,
      );
    }
    return {
      codes: result.codes,
      cells: found.map((people) => people.filter((person) => !isPlaceholder.test(person))),
    };
  },
});
