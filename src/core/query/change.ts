// How each node's share of the rows differs between two periods.
import { listAt, total } from "../util/arrays";
import { signedLikelihood } from "../util/likelihood";
import type { Dataset } from "./dataset";
import { rowMask } from "./row-filter";
import { rowsAround } from "./rows";
import type { PreparedView } from "./prepared-view";

export interface Change {
  first: number;
  second: number;
  firstShare: number;
  secondShare: number;
  /** G², which is negative where the share has fallen. */
  change: number;
}

/** Compares the view's two periods. If the view is around some nodes, only their rows count. */
export function changesOf(dataset: Dataset, view: PreparedView) {
  const { graph, parts } = dataset;
  const among = rowsAround(dataset, view.around);
  const [first, second] = view.years.map((period) => {
    const mask = rowMask(dataset, view, { years: [period] }).map((isIn, row) => isIn & (among?.[row] ?? 1));
    for (const { model, firstRow, table } of parts)
      if (!model.yearColumn) mask.fill(0, firstRow, firstRow + table.rowCount);
    const counts = new Uint32Array(graph.labels.length);
    const lastRows = new Int32Array(graph.labels.length).fill(-1);
    mask.forEach((isIn, row) => {
      for (const node of isIn ? listAt(graph.evidence.rowNodes, row) : []) {
        counts[node] += Number(lastRows[node] !== row);
        lastRows[node] = row;
      }
    });
    return { counts, rows: total(mask) };
  });
  const of = (node: number): Change => ({
    first: first.counts[node],
    second: second.counts[node],
    firstShare: first.counts[node] / (first.rows || 1),
    secondShare: second.counts[node] / (second.rows || 1),
    change: signedLikelihood(second.counts[node], second.rows, first.counts[node], first.rows) || 0,
  });
  return { of, rows: [first.rows, second.rows] };
}
