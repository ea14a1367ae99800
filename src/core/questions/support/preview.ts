import { firstSorted, groupBy } from "../../util/arrays";
import type { Step } from "../../model/recipe";
import { cellAt, cellText, columnOf, valuesOf, type Table } from "../../model/table";
import { applyStep, kindOf, outputsOf } from "../../table/apply";
import { outputOf } from "../../model/edit-source";

const EXAMPLES = 8;
const MOST_EMPTIED = 200;

interface Example {
  before: string;
  after: readonly string[];
  rows: number;
}

/** What a step would do to the user's own cells: the commonest that it changes, and those that it leaves with nothing. */
export function previewStep(table: Table, step: Step) {
  const notices: string[] = [];
  let unknown: [string, number][] = [];
  const result = applyStep(
    table,
    step,
    (message) => notices.push(message),
    (values) => (unknown = values),
  );
  const input = columnOf(table, step.from);
  // A step that makes several columns shows the first that is new.
  const output = kindOf(step).filters ? input : columnOf(result, outputsOf(step).at(1) ?? outputOf(step));
  const made = result.origins && groupBy(result.origins.keys(), (row) => result.origins![row]);
  const byCell = new Map<number, Example>();
  for (let row = 0; row < table.rowCount; row++) {
    if (table.kept?.[row] === 0) continue;
    const code = input.codes[row];
    if (!byCell.has(code)) {
      const after = (made?.get(row) ?? [row]).flatMap((own) =>
        result.kept?.[own] === 0 ? [] : valuesOf(cellAt(output, own)),
      );
      byCell.set(code, { before: cellText(input.cells[code]), after, rows: 0 });
    }
    byCell.get(code)!.rows++;
  }
  const all = [...byCell.values()];
  const rowsIn = (examples: Example[]) => examples.reduce((sum, { rows }) => sum + rows, 0);
  const isChanged = ({ before, after }: Example) => Number(after.join("; ") !== before);
  const emptied = all.filter(({ after }) => after.length === 0);
  return {
    examples: firstSorted(
      all.filter(({ after }) => after.length > 0),
      (a, b) => isChanged(b) - isChanged(a) || b.rows - a.rows,
      EXAMPLES,
    ),
    emptied: firstSorted(emptied, (a, b) => b.rows - a.rows, MOST_EMPTIED),
    emptiedCells: emptied.length,
    emptiedRows: rowsIn(emptied),
    changedRows: rowsIn(all.filter(isChanged)),
    rows: rowsIn(all),
    notices,
    unknown: unknown.slice(0, MOST_EMPTIED),
  };
}
