import { total } from "../util/arrays";
import { LIMITS } from "../util/limits";
import type { Model } from "../model/recipe";
import type { Table } from "../model/table";
import type { Assembly } from "./assembly";
import type { Filler } from "./build";
import { mentionCount, pairCount, refuseTooManyEdges } from "./edge-estimate";
import { RECORD } from "./edge-index";
import { RowPairs } from "./row-pairs";
import { compileModel, type Joiner } from "./rules";

/** Handles pairs whose rows give edge details such as a weight. Each pair is marked with the index of its rule. */
function joinEach(pairs: Int32Array, joiners: readonly Joiner[], base: number, assembly: Assembly): void {
  for (let at = 0; at < pairs.length; at += RECORD) {
    const joiner = joiners[pairs[at + 2]];
    const row = pairs[at + 3] - base;
    assembly.goTo(base + row);
    const isStated = !joiner.isInferredAt?.(row);
    const sharers = joiner.sharersAt?.(row) ?? 1;
    assembly.edges.join(
      pairs[at],
      pairs[at + 1],
      joiner.relationAt(row),
      joiner.isDirectedAt(row),
      joiner.weightAt(row) / sharers,
      isStated,
    );
    if (sharers > 1) assembly.edges.markShare();
  }
}

export const rowFiller =
  (table: Table, model: Model, notice: (message: string) => void): Filler =>
  (assembly) => {
    const { columns, joiners } = compileModel(table, model, assembly.nodes, assembly.edges, notice);
    // A node table may have no rule of its own.
    if (columns.length === 0) return () => {};
    const pairs = total(joiners.map((joiner) => pairCount(table, joiner)));
    if (pairs > LIMITS.edges) refuseTooManyEdges(table, joiners);
    assembly.expect(table.rowCount, total(columns.map(mentionCount)), pairs);
    assembly.columns.push(...columns.map((column, at) => ({ ...column, name: model.nodes[at].column })));
    const arePlain = joiners.every(({ plainKind }) => plainKind !== undefined);
    const rules = joiners.map(({ from, to, plainKind }, at) => ({ from, to, mark: arePlain ? plainKind! : at }));
    const rows = new RowPairs(table, columns, rules);
    return (first, end, base) => {
      rows.listNodes(first, end, base, (nodes) => assembly.mentionAll(nodes));
      rows.listPairs(first, end, base, (batch) =>
        arePlain ? assembly.edges.joinAll(batch) : joinEach(batch, joiners, base, assembly),
      );
    };
  };
