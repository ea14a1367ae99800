import type { Model } from "../model/recipe";
import type { Table } from "../model/table";
import type { Assembly } from "./assembly";
import type { Filler } from "./build";
import { refuseTooManyEdges } from "./edge-estimate";
import { compileModel, type Joiner } from "./rules";

function joinRow(joiner: Joiner, row: number, assembly: Assembly): void {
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
      assembly.support(assembly.edges.edge(from.items[a], to.items[b], relation, directed), weight, isStated);
    }
  }
}

export const rowFiller =
  (table: Table, model: Model, notice: (message: string) => void): Filler =>
  (assembly) => {
    const { columns, joiners } = compileModel(table, model, assembly.nodes, assembly.edges, notice);
    refuseTooManyEdges(table, joiners);
    assembly.columns.push(...columns.map((column, at) => ({ ...column, name: model.nodes[at].column })));
    return (row) => {
      for (const { codes, starts, items } of columns) {
        for (let at = starts[codes[row]]; at < starts[codes[row] + 1]; at++) assembly.mention(items[at]);
      }
      for (const joiner of joiners) joinRow(joiner, row, assembly);
    };
  };
