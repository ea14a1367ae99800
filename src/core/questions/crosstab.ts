import * as z from "zod";
import { unique } from "../util/arrays";
import { InputError, UsageError } from "../util/errors";
import { unusedName } from "../util/strings";
import { isViz, type AttributeKind } from "../model/attribute";
import { inBatches } from "../model/report";
import { findColumn } from "../model/table";
import { cellValues } from "../query/attributes/statements";
import { typingOf } from "../query/attributes/typing";
import { columnTitle, type DatasetPart } from "../query/dataset";
import { columnsIn, countedParts, crosstabOf } from "../context/crosstab";
import { mostShown } from "./support/options";
import { defineList, definePanel } from "./define";

const TOTAL = "Total";
/** A column with more values than this is not offered first. */
const READABLE_VALUES = 100;

const options = {
  rows: z.string().describe("the column or attribute down the side; decade(C) and year(C) take dates so").meta({
    value: "name",
  }),
  columns: z.string().describe("the column or attribute along the top").meta({ value: "name" }),
  sum: z.string().describe("sum this column of numbers, in place of counting").optional().meta({ value: "column" }),
  count: z
    .enum(["rows", "nodes"])
    .describe("what to count (default: nodes if both sides describe the same nodes, and otherwise rows)")
    .optional()
    .meta({ value: "what" }),
};

export const crosstabList = defineList({
  name: "crosstab",
  description: "cross-tabulate two columns or attributes, with totals",
  options,
  columns: "the answer's",
  check({ sum, count }) {
    if (sum !== undefined && count !== undefined) throw new UsageError("Give either --sum or --count, and not both.");
  },
  async answer(context, { view }, asked) {
    const table = await crosstabOf(context, view, asked);
    if (asked.count === "nodes" && !table.ofNodes)
      throw new InputError(
        `"${asked.rows}" and "${asked.columns}" do not describe the same nodes. Count rows instead.`,
      );
    // A value may be spelled as another heading is, and a row of the library has one field of each name.
    const columns: string[] = [];
    for (const name of [table.down, ...table.columns, TOTAL])
      columns.push(unusedName(name, (other) => columns.includes(other)));
    return {
      columns,
      notice: table.says,
      batches: inBatches([...table.labels, undefined], (label) =>
        label === undefined ? [TOTAL, ...table.totals] : [label, ...table.numbersOf(label)],
      ),
    };
  },
});

export const crosstabPanel = definePanel({
  name: "crosstab",
  options: { ...options, limit: mostShown },
  async answer(context, { view }, { limit, ...asked }) {
    const { labels, numbersOf, ...table } = await crosstabOf(context, view, asked);
    const rows = labels.slice(0, limit).map((label) => ({ label, numbers: numbersOf(label) }));
    return { ...table, rows, rowCount: labels.length };
  },
});

/** What a column holds, as far as its first rows tell, and its rank among those of its kind. */
function presetColumns(parts: readonly DatasetPart[], name: string): { kind: AttributeKind; rank: number } {
  const [column] = parts.flatMap(
    ({ source, table }) => findColumn(source.sample, name) ?? findColumn(table, name) ?? [],
  );
  if (parts.some(({ steps }) => steps.some(({ step, from }) => step === "year" && from === name)))
    return { kind: "date", rank: 0 };
  if (column?.kind === "years") return { kind: "date", rank: 1 };
  const texts = column ? unique(cellValues(column).values.flat()).filter(Boolean) : [];
  const kind = texts.length > 0 ? typingOf(name, texts, column.codes.length).kind : "text";
  if (kind !== "category") return { kind, rank: 2 };
  return texts.length > 1 && texts.length <= READABLE_VALUES ? { kind, rank: texts.length } : { kind: "text", rank: 2 };
}

/** What can stand on a side of the table, categories and dates first, and what can be summed. */
export const crosstabChoices = definePanel({
  name: "crosstabChoices",
  options: {},
  isOfMembers: true,
  async answer({ built: { dataset }, registry, preparer }, { view }) {
    const parts = countedParts(dataset);
    const columns = columnsIn(parts)
      .map((name) => ({ name, title: columnTitle(dataset, name), ...presetColumns(parts, name) }))
      .sort((a, b) => a.rank - b.rank);
    const attributes = await registry.catalogue("node", preparer.scopeOf(view));
    const all = [...columns, ...attributes.filter(({ name }) => !columns.some((column) => column.name === name))];
    const sides = all.filter(({ name }) => !isViz(name));
    const choicesOf = (isWanted: (kind: AttributeKind) => boolean) =>
      sides.filter(({ kind }) => isWanted(kind)).map(({ name, title }) => [name, title] as const);
    return {
      categories: choicesOf((kind) => kind === "category"),
      dates: choicesOf((kind) => kind === "date").flatMap(([name, title]) =>
        ["decade", "year"].map((unit) => [`${unit}(${name})`, `${title}, by ${unit}`] as const),
      ),
      others: choicesOf((kind) => kind !== "category"),
      amounts: columns.filter(({ kind, name }) => kind === "number" && !isViz(name)).map(({ name }) => name),
    };
  },
});
