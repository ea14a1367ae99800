import { total } from "../base/arrays";
import { InputError } from "../base/errors";
import type { Step } from "../base/recipe";
import { suggestion } from "../base/suggest";
import { columnOf, withColumn, type Table } from "../base/table";
import { counted } from "../base/wording";
import { outputOf } from "../base/edit-source";
import type { StepKind } from "./step";
import { STEPS } from "./steps";

export function kindOf({ step }: Pick<Step, "step">): StepKind {
  const kind = STEPS.find(({ name }) => name === step);
  if (!kind)
    throw new InputError(
      `There is no step "${step}".${suggestion(
        step,
        STEPS.map(({ name }) => name),
      )}`,
    );
  return kind;
}

/** The options of a kind of step that name a column. */
export const columnOptionsOf = (kind: StepKind): string[] =>
  Object.entries(kind.options.shape).flatMap(([name, schema]) =>
    (schema as { meta(): { format?: string } | undefined }).meta()?.format === "column" ? name : [],
  );

export const inputsOf = (step: Step): string[] =>
  [step.from, ...columnOptionsOf(kindOf(step)).map((option) => step[option])].filter(
    (name) => typeof name === "string",
  );

export const keptCount = ({ kept, rowCount }: Table): number => (kept ? total(kept) : rowCount);

export function applyStep(table: Table, step: Step, notice: (message: string) => void = () => {}): Table {
  const kind = kindOf(step);
  const column = columnOf(table, step.from);
  const options = kind.options.safeParse(step);
  if (!options.success) {
    const [{ path, message }] = options.error.issues;
    throw new InputError(`The step "${kind.title}" on ${column.name} has a bad "${path.join(".")}": ${message}.`);
  }
  const result = kind.run({ table, column, notice }, options.data);
  if (!("keeps" in result)) {
    const name = step.as === undefined ? column.name : outputOf(step);
    return withColumn(table, { name, codes: result.codes, cells: result.cells, kind: kind.makes ?? column.kind });
  }
  const passes = column.cells.map(result.keeps);
  const kept = Uint8Array.from(column.codes, (code, row) => Number(passes[code] && table.kept?.[row] !== 0));
  notice(`"${kind.title} ${column.name}" leaves out ${counted(keptCount(table) - total(kept), "row")}.`);
  return { ...table, kept };
}
