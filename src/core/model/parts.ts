// A text has no dates, so the numbers of its chapters or parts stand in for years.
import type { Source } from "./recipe";
import { findColumn, type Table } from "./table";

type Shaped = Pick<Source, "steps" | "model"> & { table: Table };

export const passagesStep = ({ steps }: { steps: Readonly<Source["steps"]> }) =>
  steps.findLast(({ step }) => step === "passages");

/** The column of each passage's heading, if the source has one. */
export function headingColumn(part: Shaped) {
  const name = passagesStep(part)?.headingAs;
  return typeof name === "string" ? findColumn(part.table, name) : undefined;
}

/** What the dated rows are counted in, where that is not time. */
export function partUnitOf(parts: readonly Shaped[]): "chapter" | "part" | undefined {
  const dated = parts.filter(({ model }) => model.yearColumn !== undefined);
  if (dated.length === 0 || dated.some((part) => passagesStep(part)?.partAs !== part.model.yearColumn))
    return undefined;
  return dated.every((part) => headingColumn(part)?.cells.some(Boolean)) ? "chapter" : "part";
}
