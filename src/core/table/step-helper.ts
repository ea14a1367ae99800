// A helper's part in the steps. Only those are here that work long on each cell, and whose result is soon sent back.
import { withNotices, type WithNotices } from "../util/cache";
import { columnOf, type Table } from "../model/table";
import type { Derived, StepKind } from "./step";
import { names } from "./steps/names";
import { year } from "./steps/year";

export const SHARED_STEPS: readonly StepKind[] = [names, year];

export interface StepTask {
  step: string;
  /** With only the columns that the step reads. */
  table: Table;
  from: string;
  /** Checked, and with their defaults. */
  options: Record<string, unknown>;
}

export type StepOutcome = WithNotices<Derived>;

export const stepApi = () => ({
  greet() {},
  derive({ step, table, from, options }: StepTask): StepOutcome {
    const kind = SHARED_STEPS.find(({ name }) => name === step)!;
    return withNotices(
      (notice) => kind.run({ table, column: columnOf(table, from), notice, unknown() {} }, options) as Derived,
    );
  },
});

export type StepApi = ReturnType<typeof stepApi>;
