import { total } from "../util/arrays";
import { LIMITS } from "../util/limits";
import type { Model } from "../model/recipe";
import type { Table } from "../model/table";
import type { Assembly } from "./assembly";
import type { Filler } from "./build";
import { mentionCount, pairCount, refuseTooManyEdges } from "./edge-estimate";
import type { NodeColumn } from "./node-columns";
import type { RowEdges } from "./row-edges";
import { compileModel, type Joiner } from "./rules";

function mentionRow({ codes, starts, items }: NodeColumn, row: number, assembly: Assembly): void {
  for (let at = starts[codes[row]]; at < starts[codes[row] + 1]; at++) assembly.mention(items[at]);
}

function joinRow(joiner: Joiner, row: number, edges: RowEdges): void {
  const { from, to } = joiner;
  const fromStart = from.starts[from.codes[row]];
  const fromEnd = from.starts[from.codes[row] + 1];
  const toStart = to.starts[to.codes[row]];
  const toEnd = to.starts[to.codes[row] + 1];
  const relation = joiner.relationAt(row);
  const directed = joiner.isDirectedAt(row);
  const weight = joiner.weightAt(row);
  const isStated = !joiner.isInferredAt?.(row);
  for (let a = fromStart; a < fromEnd; a++) {
    for (let b = toStart; b < toEnd; b++) {
      // A column joined to itself pairs its values with each other, as co-authors are paired.
      if (from === to && a === b) continue;
      edges.join(from.items[a], to.items[b], relation, directed, weight, isStated);
    }
  }
}

export const rowFiller =
  (table: Table, model: Model, notice: (message: string) => void): Filler =>
  (assembly) => {
    const { columns, joiners } = compileModel(table, model, assembly.nodes, assembly.edges, notice);
    const pairs = total(joiners.map((joiner) => pairCount(table, joiner)));
    if (pairs > LIMITS.edges) refuseTooManyEdges(table, joiners);
    assembly.expect(table.rowCount, total(columns.map(mentionCount)), pairs);
    assembly.columns.push(...columns.map((column, at) => ({ ...column, name: model.nodes[at].column })));
    return (row) => {
      for (let at = 0; at < columns.length; at++) mentionRow(columns[at], row, assembly);
      for (let at = 0; at < joiners.length; at++) joinRow(joiners[at], row, assembly.edges);
    };
  };
