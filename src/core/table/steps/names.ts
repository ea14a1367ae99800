import * as z from "zod";
import { total } from "../../base/arrays";
import { asLabel } from "../../base/strings";
import { cellCounts, cellText, columnOf, valuesOf, type Column } from "../../base/table";
import { counted, listed } from "../../base/wording";
import { bracketGroups } from "../../text/brackets";
import { isLastNameFirst, splitNames, suffixTest } from "../../text/names";
import { combine } from "../combine";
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

/** A column is written "Last, First" where this share of it reads so. */
const INVERTED_SHARE = 0.8;

function commasPartPeople(context: StepContext, given: Options): boolean {
  if (given.commas !== "guess") return given.commas === "part people";
  const [isSuffix, isPlaceholder] = [suffixTest(given.suffixes), wildcardPattern(given.placeholders)];
  const named = rowsWhere(context, (cell) => valuesOf(cell).some((value) => !isPlaceholder.test(value)));
  if (rowsWhere(context, (cell) => valuesOf(cell).some((value) => value.includes(","))) < INVERTED_SHARE * named)
    return true;
  const inverted = rowsWhere(context, (cell) =>
    valuesOf(cell).some((value) => value.includes(",") && isLastNameFirst(value, isSuffix)),
  );
  return inverted < INVERTED_SHARE * named;
}

const options = z.object({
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
});

type Options = z.infer<typeof options>;

export const settleCommas = (context: StepContext, given: Options): Pick<Options, "commas"> => ({
  commas: commasPartPeople(context, given) ? "part people" : "belong to the name",
});

function reportPlaceholders({ table, notice }: StepContext, found: Column, isPlaceholder: RegExp): void {
  const skipped = new Map<string, number>();
  cellCounts(found, table.kept).forEach((rows, code) => {
    const placeholder = valuesOf(found.cells[code]).find((person) => isPlaceholder.test(person));
    if (placeholder && rows > 0) skipped.set(placeholder, (skipped.get(placeholder) ?? 0) + rows);
  });
  if (skipped.size === 0) return;
  const commonest = [...skipped].sort((a, b) => b[1] - a[1]).map(([name]) => `"${name}"`);
  notice(
    `Placeholders in ${found.name} count as empty in ${counted(total([...skipped.values()]), "row")}: ${listed(commonest, { most: 3 })}.`,
  );
}

/** Each cell's people, in order. A placeholder leaves an empty name, so that the others keep their places. */
export function findPeople(context: StepContext, given: Options): Column {
  const { table, column } = context;
  const isSuffix = suffixTest(given.suffixes);
  const isPlaceholder = wildcardPattern(given.placeholders);
  const commas = commasPartPeople(context, given);
  const brackets = given.countFrom === undefined ? undefined : columnOf(table, given.countFrom);
  const counts = brackets?.cells.map((cell) => bracketGroups(cellText(cell))?.length ?? 0);
  const { codes, results } = combine(column, brackets, (code, bracketCode) => {
    const cell = column.cells[code];
    const values = valuesOf(cell);
    // An array has parted its people already.
    if (values[0] !== cell && (typeof cell === "string" || values.length > 1)) return values.map(asLabel);
    return values.flatMap((value) => splitNames(asLabel(value), { isSuffix, commas, count: counts?.[bracketCode] }));
  });
  reportPlaceholders(context, { name: column.name, codes, cells: results }, isPlaceholder);
  return {
    name: column.name,
    codes,
    cells: results.map((found) => found.map((person) => (isPlaceholder.test(person) ? "" : person))),
  };
}

export const names = defineStep({
  name: "names",
  title: "Names",
  description: "Parts the people in a cell, keeping “Henry Wessel, Jr.” and “Skidmore, Owings & Merrill” whole.",
  makes: "names",
  options,
  settle: settleCommas,
  run(context, given) {
    const { codes, cells } = findPeople(context, given);
    return { codes, cells: cells.map((found) => valuesOf(found).filter(Boolean)) };
  },
});
