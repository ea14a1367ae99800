// What became of a weight in the rows whose cells list several nodes.
import { indicesWhere, unique } from "../util/arrays";
import { counted } from "../util/wording";
import type { EdgeRule } from "../model/recipe";
import { columnOf, valuesOf, type Table } from "../model/table";
import type { DatasetPart } from "../query/dataset";
import { isAmount } from "../propose/profile/amounts";

/** Tests whether a row gives several edges by a rule. */
function severalTest(table: Table, rule: EdgeRule): (row: number) => boolean {
  const [from, to] = [rule.from, rule.to].map((name) => {
    const { codes, cells } = columnOf(table, name);
    const counts = cells.map((cell) => (typeof cell === "string" ? valuesOf(cell) : unique(cell)).length);
    return (row: number) => counts[codes[row]];
  });
  return (row) => table.kept?.[row] !== 0 && (rule.from === rule.to ? from(row) > 2 : from(row) * to(row) > 1);
}

/** A sentence for each column of weights that is shared, or that is an amount and counts more than once. */
export function sharingIn({ table, model }: DatasetPart) {
  return unique(model.edges.flatMap(({ weightColumn }) => weightColumn ?? [])).flatMap((column) =>
    [true, false].flatMap((isShared) => {
      const matters = ({ shares, from, to }: EdgeRule) =>
        shares !== undefined || (from !== to && isAmount(columnOf(table, column)));
      const tests = model.edges
        .filter((rule) => rule.weightColumn === column && (rule.shares ?? false) === isShared && matters(rule))
        .map((rule) => severalTest(table, rule));
      if (tests.length === 0) return [];
      const { length: rows } = indicesWhere(table.rowCount, (row) => tests.some((test) => test(row)));
      if (rows === 0) return [];
      const outcome = isShared
        ? "is shared equally among them"
        : "counts in full for each, so the weights add up to more than the file has";
      return {
        column,
        isShared,
        words: `In ${counted(rows, "row")} a cell lists several names, and ${column} ${outcome}.`,
      };
    }),
  );
}
