// Where a row's amount is shared among its edges, a node or an edge has only its share of it.
import type { Owner } from "../../model/attribute";
import type { Side } from "../../model/total";
import type { Dataset } from "../dataset";
import { rulesWeighedBy, type PartColumn } from "./columns";
import { nodesInColumn } from "./item-rows";

/** Undefined where no edge of a sharing rule touches the item, which then has the row's whole amount. */
export type ShareAt = (item: number, row: number) => number | undefined;

/** Returns undefined if the column is shared nowhere. */
export function sharesOf(
  dataset: Dataset,
  columns: readonly PartColumn[],
  owner: Owner,
  side?: Side,
): ShareAt | undefined {
  const { sources, targets, evidence } = dataset.graph;
  const { amounts, rowEdges } = evidence;
  const rules = columns.flatMap((own) =>
    rulesWeighedBy(own)
      .filter(({ shares }) => shares)
      .map((rule) => {
        const { firstRow, table, model } = own.part;
        const [from, to] = [rule.from, rule.to].map((name) =>
          nodesInColumn(dataset, dataset.parts.indexOf(own.part), name),
        );
        function gave(edge: number, row: number): boolean {
          if (model.edges.length === 1) return true;
          const [starts, ends] = [from(row - firstRow), to(row - firstRow)];
          const joins = (a: number, b: number) => starts.includes(a) && ends.includes(b);
          return (
            joins(sources[edge], targets[edge]) ||
            (!dataset.graph.directed[edge] && joins(targets[edge], sources[edge]))
          );
        }
        return { firstRow, end: firstRow + table.rowCount, gave };
      }),
  );
  if (!amounts || rules.length === 0) return undefined;
  const touches = (edge: number, item: number) =>
    owner === "edge"
      ? edge === item
      : (side !== "in" && sources[edge] === item) || (side !== "out" && targets[edge] === item);
  return (item, row) => {
    // Each rule hands out the whole amount, so only the first that reaches the item counts.
    for (const { firstRow, end, gave } of rules) {
      if (row < firstRow || row >= end) continue;
      let share: number | undefined;
      for (let at = rowEdges.starts[row]; at < rowEdges.starts[row + 1]; at++)
        if (touches(rowEdges.items[at], item) && gave(rowEdges.items[at], row)) share = (share ?? 0) + amounts[at];
      if (share !== undefined) return share;
    }
    return undefined;
  };
}
