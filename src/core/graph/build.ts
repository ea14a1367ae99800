import type { Graph } from "../base/graph";
import { LIMITS } from "../base/limits";
import type { Model } from "../base/recipe";
import type { Table } from "../base/table";
import type { Vectors } from "../text/vectors/vectors";
import { Assembly } from "./assembly";
import { tooManyEdges } from "./edge-index";
import { NodeIndex } from "./node-index";
import { describeNodes } from "./node-tables";
import { compileModel, type Joiner } from "./rules";
import { trioJoiner } from "./trios";

/** A source after its steps. */
export interface Part {
  table: Table;
  model: Model;
  /** Parts with the same number share their nodes, as an edge table and its node table do. */
  group: number;
  /** For a model of word trios. */
  vectors?: Vectors;
  notice: (message: string) => void;
}

function joinRow(joiner: Joiner, row: number, assembly: Assembly): void {
  const { from, to } = joiner;
  const fromStart = from.starts[from.codes[row]];
  const fromEnd = from.starts[from.codes[row] + 1];
  const toStart = to.starts[to.codes[row]];
  const toEnd = to.starts[to.codes[row] + 1];
  if ((fromEnd - fromStart) * (toEnd - toStart) > 2 * LIMITS.edges) throw tooManyEdges();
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

/**
 * One graph of all the parts, side by side, with each node's group. Their rows are numbered in one run. `isPartial` says
 * that other rows are built elsewhere, which may give an edge to a node that has none here.
 */
export function buildGraph(
  parts: readonly Part[],
  { isPartial = false } = {},
): { graph: Graph; sourceOf: Uint32Array } {
  const assembly = new Assembly(
    parts.some(({ model }) => model.edges.some((rule) => rule.weightColumn)),
    new NodeIndex(isPartial),
  );
  const { nodes, edges } = assembly;
  const described = parts.map(
    ({ table, model, group, notice }) =>
      model.nodeTable && describeNodes(table, model.nodeTable, nodes.within(group), notice),
  );
  const describedCount = nodes.count;
  parts.forEach(({ table, model, group, vectors, notice }, part) => {
    const { columns, joiners } = compileModel(table, model, nodes.within(group), edges, notice);
    const joinTrios = model.trios && vectors && trioJoiner(table, model.trios, vectors, assembly);
    for (let row = 0; row < table.rowCount; row++) {
      assembly.startRow();
      if (table.kept?.[row] === 0) continue;
      const own = described[part]?.[row] ?? -1;
      if (own >= 0) assembly.mention(own);
      for (const { codes, starts, items } of columns) {
        for (let at = starts[codes[row]]; at < starts[codes[row] + 1]; at++) assembly.mention(items[at]);
      }
      for (const joiner of joiners) joinRow(joiner, row, assembly);
      joinTrios?.(row);
    }
  });
  // A table gives no node without an edge. A node table lists its nodes on purpose, and keeps them.
  const { graph, renumbered } = assembly.finish((node) => isPartial || node < describedCount);
  return { graph, sourceOf: nodes.groups.toArray().filter((_, node) => renumbered[node] >= 0) };
}
