import { arrayAt } from "../util/arrays";
import type { Graph } from "../model/graph";
import type { Model } from "../model/recipe";
import type { Table } from "../model/table";
import { Assembly } from "./assembly";
import { renumberMentions, type Mentions } from "./mentions";
import { NodeIndex } from "./node-index";
import { describeNodes } from "./node-tables";

/** Adds the nodes and edges of a table's rows from `first` to before `end`. Its row 0 is the graph's row `base`. */
export type Fill = (first: number, end: number, base: number) => void;

/** Prepares a function that adds a table's rows to a graph. */
export type Filler = (assembly: Assembly) => Fill;

/** Calls a function for each row that no step has filtered out. */
export const rowByRow =
  (assembly: Assembly, { kept }: Table, addRow: (row: number) => void): Fill =>
  (first, end, base) => {
    for (let row = first; row < end; row++) {
      assembly.goTo(base + row);
      if (kept?.[row] !== 0) addRow(row);
    }
  };

/** A source after its steps. */
export interface Part {
  table: Table;
  model: Model;
  /** Parts with the same number share their nodes, as an edge table and its node table do. */
  group: number;
  /** Its rows were written by hand, so its nodes stay even with no edge. */
  isByHand?: boolean;
  fillers: readonly Filler[];
  notice: (message: string) => void;
}

/**
 * One graph of all the parts, side by side, with each node's group. Their rows are numbered in one run. `isPartial` says
 * that other rows are built elsewhere, which may give an edge to a node that has none here.
 */
export function buildGraph(
  parts: readonly Part[],
  { isPartial = false } = {},
): { graph: Graph; sourceOf: Uint32Array; mentions: readonly Mentions[]; foundNames: Map<number, number[]> } {
  const assembly = new Assembly(
    parts.some(({ model }) => model.edges.some((rule) => rule.weightColumn)),
    new NodeIndex(isPartial),
  );
  const { nodes, foundNames } = assembly;
  const described = parts.map(
    ({ table, model, group, notice }) =>
      model.nodeTable && describeNodes(table, model.nodeTable, nodes.within(group), notice),
  );
  const describedCount = nodes.count;
  const mentions = described.flatMap((own, part): Mentions[] => (own ? [{ part, nodesAt: (row) => [own[row]] }] : []));
  let base = 0;
  parts.forEach(({ table, group, fillers }, part) => {
    nodes.within(group);
    const fills = fillers.map((filler) => filler(assembly));
    for (const column of assembly.columns.splice(0))
      mentions.push({ part, column: column.name, nodesAt: (row) => arrayAt(column, column.codes[row]) });
    const own = described[part];
    if (own) fills.unshift(rowByRow(assembly, table, (row) => own[row] >= 0 && assembly.mention(own[row])));
    // A row's nodes and edges must be stored together, so several fillers take turns.
    const stride = fills.length > 1 ? 1 : table.rowCount;
    for (let row = 0; row < table.rowCount; row += stride) for (const fill of fills) fill(row, row + stride, base);
    base += table.rowCount;
  });
  const handGroup = parts.find(({ isByHand }) => isByHand)?.group;
  // A table gives no node without an edge. A node table lists its nodes on purpose, and keeps them.
  const { graph, renumbered } = assembly.finish(
    base,
    (node) => isPartial || node < describedCount || foundNames.has(node) || nodes.groups.items[node] === handGroup,
  );
  return {
    graph,
    sourceOf: nodes.groups.toArray().filter((_, node) => renumbered[node] >= 0),
    mentions: renumberMentions(mentions, renumbered),
    foundNames: new Map([...foundNames].map(([node, like]) => [renumbered[node], like.map((own) => renumbered[own])])),
  };
}
