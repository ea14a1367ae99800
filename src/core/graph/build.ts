import { IntList, maskOf, type Lists } from "../base/arrays";
import type { Graph } from "../base/graph";
import { LIMITS } from "../base/limits";
import type { Model } from "../base/recipe";
import type { Table } from "../base/table";
import { adjacencyOf } from "./adjacency";
import { EdgeIndex, tooManyEdges } from "./edge-index";
import { NodeIndex } from "./node-index";
import { compileModel, describeNodes, type Joiner } from "./rules";

/** A source after its steps. */
export interface Part {
  table: Table;
  model: Model;
  notice: (message: string) => void;
}

/** Collects one list for each row, holding an item once however often the row gives it. */
class RowLists {
  private starts = new IntList();
  private items = new IntList();
  private lastRowOf = new IntList();

  startRow(): void {
    this.starts.push(this.items.length);
  }

  /** Whether the item is new to the row. */
  add(item: number): boolean {
    while (this.lastRowOf.length <= item) this.lastRowOf.push(0);
    if (this.lastRowOf.items[item] === this.starts.length) return false;
    this.lastRowOf.items[item] = this.starts.length;
    this.items.push(item);
    return true;
  }

  finish(): Lists {
    this.startRow();
    return { starts: this.starts.toArray(), items: this.items.toArray() };
  }
}

function joinRow(
  joiner: Joiner,
  row: number,
  edges: EdgeIndex,
  rowEdges: RowLists,
  amounts: number[] | undefined,
): void {
  const { from, to } = joiner;
  const [fromEnd, toStart, toEnd] = [
    from.starts[from.codes[row] + 1],
    to.starts[to.codes[row]],
    to.starts[to.codes[row] + 1],
  ];
  const fromStart = from.starts[from.codes[row]];
  if ((fromEnd - fromStart) * (toEnd - toStart) > 2 * LIMITS.edges) throw tooManyEdges();
  const relation = joiner.relationAt(row);
  const directed = joiner.isDirectedAt(row);
  const isStated = Number(!joiner.isInferredAt?.(row));
  for (let a = fromStart; a < fromEnd; a++) {
    for (let b = toStart; b < toEnd; b++) {
      // A column joined to itself pairs its values with each other, as co-authors are paired.
      if (from === to && a === b) continue;
      const edge = edges.edge(from.items[a], to.items[b], relation, directed);
      edges.stated.items[edge] |= isStated;
      if (rowEdges.add(edge)) amounts?.push(joiner.weightAt(row));
    }
  }
}

/** Renumbers the items of some lists, dropping those whose new number is -1. */
function renumber({ starts, items }: Lists, numbers: Int32Array): Lists {
  const kept = new IntList();
  const keptStarts = new Uint32Array(starts.length);
  for (let list = 1; list < starts.length; list++) {
    for (let at = starts[list - 1]; at < starts[list]; at++) if (numbers[items[at]] >= 0) kept.push(numbers[items[at]]);
    keptStarts[list] = kept.length;
  }
  return { starts: keptStarts, items: kept.toArray() };
}

/** One graph from all the parts. Their rows are numbered in one run, in the order given. */
export function buildGraph(parts: readonly Part[]): Graph {
  const nodes = new NodeIndex();
  const edges = new EdgeIndex();
  const rowNodes = new RowLists();
  const rowEdges = new RowLists();
  const amounts = parts.some(({ model }) => model.edges.some((rule) => rule.weightColumn))
    ? ([] as number[])
    : undefined;

  const described = parts.map(({ table, model }) => model.nodeTable && describeNodes(table, model.nodeTable, nodes));
  const describedCount = nodes.count;
  parts.forEach(({ table, model, notice }, part) => {
    const { columns, joiners } = compileModel(table, model, nodes, edges, notice);
    for (let row = 0; row < table.rowCount; row++) {
      rowNodes.startRow();
      rowEdges.startRow();
      if (table.kept?.[row] === 0) continue;
      const own = described[part]?.[row] ?? -1;
      if (own >= 0) rowNodes.add(own);
      for (const { codes, starts, items } of columns) {
        for (let at = starts[codes[row]]; at < starts[codes[row] + 1]; at++) rowNodes.add(items[at]);
      }
      for (const joiner of joiners) joinRow(joiner, row, edges, rowEdges, amounts);
    }
  });

  // A table gives no node without an edge. A node table lists its nodes on purpose, and keeps them.
  const isSource = maskOf(nodes.count, edges.sources.toArray());
  const isTarget = maskOf(nodes.count, edges.targets.toArray());
  const kept = nodes.finish((node) => node < describedCount || isSource[node] + isTarget[node] > 0);
  const sources = edges.sources.toArray().map((node) => kept.renumbered[node]);
  const targets = edges.targets.toArray().map((node) => kept.renumbered[node]);
  const kinds = edges.kinds.toArray();
  const stated = edges.stated.toArray();
  const evidence = {
    rowNodes: renumber(rowNodes.finish(), kept.renumbered),
    rowEdges: rowEdges.finish(),
    amounts: amounts && Float64Array.from(amounts),
  };
  const weights = new Float64Array(sources.length);
  evidence.rowEdges.items.forEach((edge, at) => (weights[edge] += amounts ? amounts[at] : 1));
  return {
    ...kept.nodes,
    relations: edges.relations,
    sources,
    targets,
    edgeRelations: kinds.map((kind) => kind >> 1),
    directed: new Uint8Array(kinds.map((kind) => kind & 1)),
    weights,
    inferred: stated.includes(0) ? new Uint8Array(stated.map((isStated) => 1 - isStated)) : undefined,
    adjacency: adjacencyOf(kept.nodes.labels.length, sources, targets),
    evidence,
  };
}
