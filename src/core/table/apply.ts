import { pick, total } from "../util/arrays";
import { InputError } from "../util/errors";
import { identityOf, Cache } from "../util/cache";
import type { Step } from "../model/recipe";
import { suggestion } from "../util/suggest";
import { columnOf, findColumn, withColumn, type Table } from "../model/table";
import { counted } from "../util/wording";
import { withCellsOf } from "../model/coded-cells";
import { outputOf } from "../model/edit-source";
import type { StepContext, StepKind } from "./step";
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

/** A step's title as the list of steps shows it, for messages. */
export const stepTitle = (step: Step): string => `"${kindOf(step).title}: ${step.from}"`;

/** The options of a kind of step that name a column. */
export const columnOptionsOf = (kind: StepKind): string[] =>
  Object.entries(kind.options.shape).flatMap(([name, schema]) =>
    (schema as { meta(): { format?: string } | undefined }).meta()?.format === "column" ? name : [],
  );

export const inputsOf = (step: Step): string[] =>
  [step.from, ...columnOptionsOf(kindOf(step)).flatMap((option) => step[option])].filter(
    (name) => typeof name === "string",
  );

export function outputsOf(step: Step): string[] {
  const kind = kindOf(step);
  const others = kind.alsoMakes && kind.options.safeParse(step).data;
  return kind.filters ? [] : [outputOf(step), ...(others ? kind.alsoMakes!(others) : [])];
}

export const keptCount = ({ kept, rowCount }: Table): number => (kept ? total(kept) : rowCount);

const withRows = (table: Table, rows: Uint32Array, cache: Cache): Table => {
  const picked = <Items extends Uint8Array | Uint32Array>(items: Items, make: () => Items) =>
    cache.keep(["rows", identityOf(items), identityOf(rows)], make);
  const { kept, origins } = table;
  return {
    ...table,
    rowCount: rows.length,
    columns: table.columns.map((column) => ({
      ...column,
      codes: picked(column.codes, () => pick(column.codes, rows)),
    })),
    kept: kept && picked(kept, () => Uint8Array.from(rows, (row) => kept[row])),
    origins: origins ? picked(origins, () => pick(origins, rows)) : rows,
  };
};

/** The table reduced to what the step may read. */
export function tableForStep(table: Table, step: Step): Table {
  const columns = kindOf(step).takesWholeRows ? table.columns : inputsOf(step).map((name) => columnOf(table, name));
  const lent = (other: Table) => ({
    ...other,
    columns: [step.key, step.take].flatMap((name) => (typeof name === "string" && findColumn(other, name)) || []),
  });
  const beside = step.step === "joinTable" ? table.beside?.map(lent) : undefined;
  return { ...table, columns, beside };
}

/** All that a step's result depends on. */
function inputsKey(table: Table, step: Step): unknown[] {
  const { columns: own, beside = [] } = tableForStep(table, step);
  const columns = [...own, ...beside.flatMap((other) => other.columns)].map(({ name, codes, cells }) => [
    name,
    identityOf(codes),
    identityOf(cells),
  ]);
  return [Object.entries(step).sort(), columns, identityOf(table.kept), table.decimalComma];
}

function runStep(table: Table, step: Step, notice: StepContext["notice"], unknown: StepContext["unknown"]) {
  const kind = kindOf(step);
  const column = columnOf(table, step.from);
  const options = kind.options.safeParse(step);
  if (!options.success) {
    const [{ path, message }] = options.error.issues;
    throw new InputError(`The step "${kind.title}" on ${column.name} has a bad "${path.join(".")}": ${message}.`);
  }
  const result = kind.run({ table, column, notice, unknown }, options.data);
  if (!("keeps" in result)) return result;
  const passes = column.cells.map(result.keeps);
  const kept = Uint8Array.from(column.codes, (code, row) => Number(passes[code] && table.kept?.[row] !== 0));
  const { test, value } = step;
  const condition = [kind.title, column.name, test, value].filter((part) => typeof part === "string" && part).join(" ");
  notice(`"${condition}" leaves out ${counted(keptCount(table) - total(kept), "row")}.`);
  return { kept };
}

export function applyStep(
  table: Table,
  step: Step,
  notice: StepContext["notice"] = () => {},
  unknown: StepContext["unknown"] = () => {},
  cache = new Cache(),
): Table {
  const result = cache.keepWithNotices(inputsKey(table, step), notice, (own) => runStep(table, step, own, unknown));
  if ("kept" in result) return { ...table, kept: result.kept };
  const column = columnOf(table, step.from);
  const name = step.as === undefined ? column.name : outputOf(step);
  const { codes, inferred, origins, others = [], drops = [] } = result;
  const used = new Set(drops.map((dropped) => dropped.name));
  const rest = { ...table, columns: table.columns.filter((other) => !used.has(other.name)) };
  return [...others, withCellsOf({ name, codes, inferred, kind: kindOf(step).makes ?? column.kind }, result)].reduce(
    withColumn,
    origins ? withRows(rest, origins, cache) : rest,
  );
}

/** The step with its guesses about this table written out as options. */
export function settledStep(table: Table, step: Step): Step {
  const kind = kindOf(step);
  const context = { table, column: columnOf(table, step.from), notice() {}, unknown() {} };
  return { ...step, ...kind.settle?.(context, kind.options.parse(step)) };
}
