import { firstSorted, groupBy, total } from "../util/arrays";
import type { Step } from "../model/recipe";
import { cellAt, columnOf, valuesOf, type Table } from "../model/table";
import { applyStep, keptCount, kindOf, outputsOf } from "./apply";

const EXAMPLES = 8;
const MOST_EMPTIED = 200;

interface Example {
  before: string;
  after: readonly string[];
  isChanged: boolean;
  /** A filter left these rows out, or another step left them no value. */
  isEmptied: boolean;
  rows: number;
}

/** Groups the kept rows by the step's input and output. Equal input cells may give different outputs. */
function outcomesOf(table: Table, result: Table, step: Step): Example[] {
  const { filters, changesRows } = kindOf(step);
  const input = columnOf(table, step.from);
  // A matrix keeps its rows' names, so its headers show what has happened.
  const output = filters ? input : columnOf(result, outputsOf(step).at(changesRows ? 1 : 0) ?? outputsOf(step)[0]);
  const made = result.origins && groupBy(result.origins.keys(), (row) => result.origins![row]);
  const byText = new Map<string, Example>();
  const outcomeOf = (row: number) => {
    const rows = (made ? (made.get(row) ?? []) : [row]).filter((own) => result.kept?.[own] !== 0);
    const [before, after] = [valuesOf(cellAt(input, row)), rows.flatMap((own) => valuesOf(cellAt(output, own)))];
    const isChanged = before.length !== after.length || before.some((value, at) => value !== after[at]);
    const isEmptied = (filters ? rows : after).length === 0;
    const key = JSON.stringify([before, after]);
    if (!byText.has(key)) byText.set(key, { before: before.join("; "), after, isChanged, isEmptied, rows: 0 });
    return byText.get(key)!;
  };
  const byCodes = new Map<number, Example>();
  const outputCells = output.cells.length;
  for (let row = 0; row < table.rowCount; row++) {
    if (table.kept?.[row] === 0) continue;
    const key = made ? row : input.codes[row] * outputCells + output.codes[row];
    if (!byCodes.has(key)) byCodes.set(key, outcomeOf(row));
    byCodes.get(key)!.rows++;
  }
  return [...byText.values()];
}

/** Runs a step on the table that `stepInput` gives, and reports the commonest changes and the cells left with nothing. */
export function previewStep(table: Table, step: Step) {
  const notices: string[] = [];
  let unknown: [string, number][] = [];
  const result = applyStep(
    table,
    step,
    (message) => notices.push(message),
    (values) => (unknown = values),
  );
  const all = outcomesOf(table, result, step);
  const rowsIn = (examples: Example[]) => total(examples.map(({ rows }) => rows));
  const emptied = all.filter(({ isEmptied }) => isEmptied);
  return {
    examples: firstSorted(
      all.filter(({ isEmptied }) => !isEmptied),
      (a, b) => Number(b.isChanged) - Number(a.isChanged) || b.rows - a.rows,
      EXAMPLES,
    ),
    emptied: firstSorted(emptied, (a, b) => b.rows - a.rows, MOST_EMPTIED),
    emptiedCells: emptied.length,
    emptiedRows: rowsIn(emptied),
    changedRows: rowsIn(all.filter(({ isChanged }) => isChanged)),
    rows: keptCount(table),
    rowsAfter: keptCount(result),
    notices,
    unknown: unknown.slice(0, MOST_EMPTIED),
  };
}
