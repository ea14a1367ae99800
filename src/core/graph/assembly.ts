import { IntList, maskOf, rewriteLists, type Lists } from "../util/arrays";
import { LIMITS } from "../util/limits";
import type { Evidence, Graph } from "../model/graph";
import { adjacencyOf } from "./adjacency";
import type { NodeColumn } from "./node-columns";
import { NodeIndex } from "./node-index";
import { RowEdges } from "./row-edges";

/** Collects one list for each row, holding an item once however often the row gives it. */
class RowLists {
  private starts = new IntList();
  private items = new IntList();
  private lastRowOf = new IntList();

  expect(rows: number, items: number): void {
    this.starts.reserve(this.starts.length + rows + 1);
    this.items.reserve(this.items.length + items);
  }

  startRow(): void {
    this.starts.push(this.items.length);
  }

  add(item: number): void {
    if (this.lastRowOf.mark(item, this.starts.length)) this.items.push(item);
  }

  finish(): Lists {
    this.startRow();
    return { starts: this.starts.handOver(), items: this.items.handOver() };
  }
}

function renumberEnds(ends: Uint32Array, numbers: Int32Array): void {
  for (let edge = 0; edge < ends.length; edge++) ends[edge] = numbers[ends[edge]];
}

function weightsOf({ rowEdges: { items }, amounts, fixedWeights }: Evidence, edgeCount: number): Float64Array {
  const weights = new Float64Array(edgeCount);
  for (let at = 0; at < items.length; at++) weights[items[at]] += amounts ? amounts[at] : 1;
  fixedWeights?.forEach((weight, edge) => (weights[edge] = weight));
  return weights;
}

/** Puts a graph together row by row, keeping what each row gave. */
export class Assembly {
  readonly edges: RowEdges;
  /** The columns of nodes that have been met, for whoever wants to know which column named a node. */
  readonly columns: (NodeColumn & { name: string })[] = [];
  private rowNodes = new RowLists();

  /** Without amounts, an edge's weight is the number of its rows. */
  constructor(
    hasAmounts: boolean,
    readonly nodes = new NodeIndex(),
  ) {
    this.edges = new RowEdges(hasAmounts);
  }

  /** So many rows are coming, which name nodes and pairs of nodes at most so many times. */
  expect(rows: number, mentions: number, pairs: number): void {
    this.rowNodes.expect(rows, Math.min(mentions, LIMITS.edges));
    this.edges.expect(rows, pairs);
  }

  startRow(): void {
    this.rowNodes.startRow();
    this.edges.startRow();
  }

  mention(node: number): void {
    this.rowNodes.add(node);
  }

  /** A node with no edge goes, unless `keepsLoner` says otherwise. Also gives each node's final number, or -1. */
  finish(keepsLoner: (node: number) => boolean): { graph: Graph; renumbered: Int32Array } {
    const { nodes } = this;
    const { edges, evidence: ofEdges } = this.edges.finish();
    const { sources, targets } = edges;
    const [isSource, isTarget] = [sources, targets].map((ends) => maskOf(nodes.count, ends));
    const { renumbered, nodes: kept } = nodes.finish((node) => isSource[node] + isTarget[node] > 0 || keepsLoner(node));
    for (const ends of [sources, targets]) renumberEnds(ends, renumbered);
    const evidence = { rowNodes: rewriteLists(this.rowNodes.finish(), (node) => renumbered[node]), ...ofEdges };
    const graph = {
      ...kept,
      ...edges,
      weights: weightsOf(evidence, sources.length),
      adjacency: adjacencyOf(kept.labels.length, sources, targets),
      evidence,
    };
    return { graph, renumbered };
  }
}
