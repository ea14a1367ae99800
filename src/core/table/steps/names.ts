import * as z from "zod";
import { flatMapped, share, total } from "../../util/arrays";
import { asLabel } from "../../util/strings";
import { cellCounts, cellText, columnOf, valuesOf, type Column } from "../../model/table";
import { counted, listed } from "../../util/wording";
import { bracketCount, splitOutsideBrackets } from "../../text/brackets";
import {
  invertedPieces,
  isLastNameFirst,
  splitNames,
  suffixTest,
  splitAtSeparators,
  type IsSuffix,
  type NameOptions,
} from "../../text/names";
import { namesNobody } from "../../text/placeholders";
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
  ..."d. Ä.|d. J.|der Ältere|der Jüngere|die Ältere|die Jüngere|le Jeune|l'Ancien|l'Aîné|le Vieux|père|fils|il Vecchio|il Giovane|el Viejo|el Joven|el Mozo|o Velho|o Moço|de Oude|de Jonge|den äldre|den yngre|Старший|Младший|Junior|Senior|Jnr|Snr|Jun.|Sen.|Filho".split(
    "|",
  ),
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

/** A list that includes the default placeholders also matches those of other languages. */
function placeholderTest(placeholders: readonly string[]): (name: string) => boolean {
  const pattern = wildcardPattern(placeholders);
  const hasUsual = PLACEHOLDERS.every((usual) => placeholders.includes(usual));
  return (name) => pattern.test(name) || (hasUsual && namesNobody(name));
}

/** Whether cells such as `Moor, Pia` are one person each. Those of `Picasso, Braque` also stand alone, or in other places. */
function hasInvertedNames({ column }: StepContext, isSuffix: IsSuffix): boolean {
  const pairs: string[][] = [];
  const others: string[] = [];
  for (const part of flatMapped(flatMapped(column.cells, valuesOf), splitAtSeparators)) {
    const pieces = part.includes(",") && invertedPieces(part, isSuffix);
    if (pieces) pairs.push(pieces);
    else others.push(part);
  }
  if (pairs.length === 0) return false;
  const people = new Set(flatMapped(others, (part) => splitOutsideBrackets(part, ",")));
  const lastNames = new Set(pairs.map(([last]) => last));
  return share(pairs, ([last, first]) => people.has(last) || people.has(first) || lastNames.has(first)) < 0.5;
}

function commasOf(
  context: StepContext,
  given: Options,
  isPlaceholder = placeholderTest(given.placeholders),
): Options["commas"] {
  if (given.commas !== "guess") return given.commas;
  const isSuffix = suffixTest(given.suffixes);
  const rowsWith = (test: (value: string) => boolean) => rowsWhere(context, (cell) => valuesOf(cell).some(test));
  const counts = cellCounts(context.column, context.table.kept);
  const areMost = (rows: number) => {
    let named = 0;
    return context.column.cells.every((cell, code) => {
      if (!valuesOf(cell).every(isPlaceholder)) named += counts[code];
      return rows >= INVERTED_SHARE * named;
    });
  };
  if (
    areMost(rowsWith((value) => value.includes(","))) &&
    areMost(rowsWith((value) => value.includes(",") && isLastNameFirst(value, isSuffix)))
  )
    return "belong to the name";
  return hasInvertedNames(context, isSuffix) ? "part full names" : "part people";
}

const options = z.object({
  commas: z
    .enum(["guess", "part people", "part full names", "belong to the name"])
    .default("guess")
    .meta({ title: "Commas" }),
  partAtAnd: z.boolean().default(false).meta({ title: "“And” separates two full names" }),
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
  commas: commasOf(context, given),
});

/** Replaces each placeholder with an empty name, and gives a notice. */
function blankPlaceholders(
  { table, column, notice }: StepContext,
  found: Column & { cells: string[][] },
  isPlaceholder: (name: string) => boolean,
): void {
  const skipped = new Map<string, number>();
  const cells: string[][] = found.cells;
  cellCounts(found, table.kept).forEach((rows, code) => {
    const placeholder = cells[code].find(isPlaceholder);
    if (placeholder === undefined) return;
    cells[code] = cells[code].map((person) => (isPlaceholder(person) ? "" : person));
    if (placeholder && rows > 0) skipped.set(placeholder, (skipped.get(placeholder) ?? 0) + rows);
  });
  if (skipped.size === 0) return;
  const commonest = [...skipped].sort((a, b) => b[1] - a[1]).map(([name]) => `"${name}"`);
  notice(
    `Placeholders in ${column.name} count as empty in ${counted(total([...skipped.values()]), "row")}: ${listed(commonest, { most: 3 })}.`,
  );
}

/** Each cell's people, in order. A placeholder leaves an empty name, so that the others keep their places. */
export function findPeople(context: StepContext, given: Options): Column {
  const { table, column } = context;
  const isSuffix = suffixTest(given.suffixes);
  const isPlaceholder = placeholderTest(given.placeholders);
  const commas = commasOf(context, given, isPlaceholder);
  const how: NameOptions = {
    isSuffix,
    commas: commas !== "belong to the name",
    mayInvert: commas === "part full names",
    partAtAnd: given.partAtAnd,
  };
  const brackets = given.countFrom === undefined ? undefined : columnOf(table, given.countFrom);
  const counts = brackets?.cells.map((cell) => bracketCount(cellText(cell)));
  const { codes, results } = combine(column, brackets, (code, bracketCode) => {
    const cell = column.cells[code];
    const values = valuesOf(cell);
    // An array has already separated its people.
    if (values[0] !== cell && (typeof cell === "string" || values.length > 1)) return values.map(asLabel);
    how.count = counts?.[bracketCode];
    return values.length === 0 ? [] : splitNames(asLabel(values[0]), how);
  });
  const inverted =
    how.mayInvert && given.commas === "guess" && results.flat().find((name) => invertedPieces(name, isSuffix));
  if (inverted)
    context.notice(`In ${column.name}, a name such as "${inverted}" is read as one person, last name first.`);
  const found = { name: column.name, codes, cells: results };
  blankPlaceholders(context, found, isPlaceholder);
  return found;
}

export const names = defineStep({
  name: "names",
  title: "Names",
  description: "Splits a cell into people, keeping “Henry Wessel, Jr.” and “Skidmore, Owings & Merrill” whole.",
  makes: "names",
  options,
  settle: settleCommas,
  run(context, given) {
    const { codes, cells } = findPeople(context, given);
    return { codes, cells: cells.map((found) => (found.includes("") ? valuesOf(found).filter(Boolean) : found)) };
  },
});
