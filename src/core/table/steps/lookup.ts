import * as z from "zod";
import { fold } from "../../util/strings";
import { cellCounts, valuesOf } from "../../model/table";
import { counted, formatNumber, listed } from "../../util/wording";
import { BUILT_IN_TABLES, type BuiltInName } from "../../text/country-tables";
import { defineStep, mapValues, pairsOption, trimmed, type StepContext } from "../step";

/** `U.S.A.` is `USA`, and `the Netherlands` is `Netherlands`. */
const lookupKey = (text: string) =>
  fold(text)
    .replace(/^the /, "")
    .replace(/[\s.,'‘`–-]+/g, "") || text;

function reportUnknown(
  { table, column, notice, unknown }: StepContext,
  isKnown: (value: string) => boolean,
  tableName?: string,
): void {
  const rows = new Map<string, number>();
  cellCounts(column, table.kept).forEach((count, code) => {
    for (const value of count > 0 ? valuesOf(column.cells[code]) : [])
      if (!isKnown(value)) rows.set(value, (rows.get(value) ?? 0) + count);
  });
  const values = [...rows].sort((a, b) => b[1] - a[1]);
  unknown(values);
  if (values.length === 0 || tableName === undefined) return;
  const named = values.map(([value, count]) => `${value} (${formatNumber(count)})`);
  notice(
    `The table "${tableName}" lacks ${counted(values.length, "value")} of ${column.name}: ${listed(named, { most: 4 })}.`,
  );
}

export const lookup = defineStep({
  name: "lookup",
  title: "Look up",
  description: "Swaps values for others from a table, whatever their case, accents and punctuation.",
  options: z.object({
    builtIn: z
      .enum(Object.keys(BUILT_IN_TABLES) as BuiltInName[])
      .optional()
      .meta({ title: "Start from a built-in table" }),
    others: z.enum(["keep", "empty"]).default("keep").meta({ title: "Values that are not in the table" }),
    table: pairsOption("Your own rows, which come first"),
  }),
  run(context, { table, builtIn, others }) {
    const pairs = [...table, ...(builtIn ? BUILT_IN_TABLES[builtIn]() : [])];
    const known = new Map(pairs.reverse().map(([from, to]) => [lookupKey(from.trim()), to]));
    if (builtIn || others === "empty")
      reportUnknown(
        context,
        (value) => known.has(lookupKey(value)),
        // An unknown country has been reported already, where its name was looked up.
        builtIn === "Nationality of each country" ? undefined : builtIn,
      );
    return mapValues(context.column, (value) =>
      trimmed([known.get(lookupKey(value)) ?? (others === "keep" ? value : "")]),
    );
  },
});
