// The amount that each row states, for the chart of dates.
import { memoised } from "../util/memo";
import { cellText, columnOf } from "../model/table";
import { currencySigns, soleSign } from "../text/currency-sign";
import { parseWithMarks } from "../text/numbers";
import { inputsOf, kindOf } from "../table/apply";
import { lineageOf } from "../table/lineage";
import { decimalMarksOf } from "../graph/rules";
import type { Dataset, DatasetPart } from "./dataset";

/** A part's weight column as numbers. A cell with no number adds nothing. */
const amountsOf = memoised(({ table, model, steps }: DatasetPart) => {
  const rule = model.edges.find(({ weightColumn }) => weightColumn !== undefined);
  if (!rule || !model.yearColumn) return undefined;
  const { name, codes, cells } = columnOf(table, rule.weightColumn!);
  const [texts, marks] = [cells.map(cellText), decimalMarksOf(table, rule)];
  const numbers = texts.map((text) => parseWithMarks(text, marks) || 0);
  const lineage = lineageOf(steps, name);
  const isOfItems = steps.some(
    (step) => step.step === "explode" && inputsOf(step).some((list) => lineage.headers.includes(list)),
  );
  const isCopied = !isOfItems && !lineage.steps.some((step) => kindOf(step).changesRows);
  return {
    name,
    signs: currencySigns(name, texts),
    at: (row: number) => numbers[codes[row]],
    /** Where a step has made several rows of one and copied its amount to each, the row of the file. */
    origins: isCopied ? table.origins : undefined,
  };
});

/** The first weight column of a dated source, with its currency sign if it has just one. */
export function amountOf({ parts }: Dataset): { name: string; sign: string } | undefined {
  const all = parts.flatMap((part) => amountsOf(part) ?? []);
  if (all.length === 0) return undefined;
  const [{ name }] = all;
  return { name, sign: soleSign(all.flatMap((own) => (own.name === name ? own.signs : []))) ?? "" };
}

/** The sum of the named weight column for each cell of a part's years, over the rows in `mask`, each once. */
export function amountsByCell(part: DatasetPart, name: string, mask: Uint8Array): Float64Array {
  const { codes, cells } = columnOf(part.table, part.model.yearColumn!);
  const sums = new Float64Array(cells.length);
  const amounts = amountsOf(part);
  if (amounts?.name !== name) return sums;
  const seen = new Set<number>();
  for (let row = 0; row < codes.length; row++) {
    const origin = amounts.origins?.[row];
    if (!mask[row] || (origin !== undefined && seen.has(origin))) continue;
    if (origin !== undefined) seen.add(origin);
    sums[codes[row]] += amounts.at(row);
  }
  return sums;
}
