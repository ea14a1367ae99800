import { maskOf, renumberLists } from "../util/arrays";
import { LIMITS } from "../util/limits";
import type { Evidence, Graph } from "../model/graph";
import { adjacencyOf } from "./adjacency";
import type { NodeColumn } from "./node-columns";
import { NodeIndex } from "./node-index";
import { RowEdges } from "./row-edges";
import { RowLists, type ListedRows } from "./row-lists";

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
  /** The node columns seen so far, which record which column named a node. */
  readonly columns: (NodeColumn & { name: string })[] = [];
  /** The names that were found in prose, each with those that it may be the same as. They stay even without an edge. */
  readonly foundNames = new Map<number, number[]>();
  private rowNodes = new RowLists();

  /** Without amounts, an edge's weight is the number of its rows. */
  constructor(
    hasAmounts: boolean,
    readonly nodes = new NodeIndex(),
  ) {
    this.edges = new RowEdges(hasAmounts);
  }

  /** Reserves room for the coming rows, given upper bounds on their nodes and pairs. */
  expect(rows: number, mentions: number, pairs: number): void {
    this.rowNodes.expect(rows, Math.min(mentions, LIMITS.edges));
    this.edges.expect(rows, pairs);
  }

  /** Sets the row that later nodes and edges come from. Rows are numbered across all parts, and only increase. */
  goTo(row: number): void {
    this.edges.row = row;
  }

  mention(node: number): void {
    this.rowNodes.add(this.edges.row, node);
  }

  mentionAll(nodes: ListedRows): void {
    this.rowNodes.addAll(nodes);
  }

  /** Drops each node with no edge, unless `keepsAlone` accepts it. Also returns each node's final number, or -1. */
  finish(rowCount: number, keepsAlone: (node: number) => boolean): { graph: Graph; renumbered: Int32Array } {
    const { nodes } = this;
    const { edges, evidence: ofEdges } = this.edges.finish(rowCount);
    const { sources, targets } = edges;
    const [isSource, isTarget] = [sources, targets].map((ends) => maskOf(nodes.count, ends));
    const { renumbered, nodes: kept } = nodes.finish((node) => isSource[node] + isTarget[node] > 0 || keepsAlone(node));
    if (kept.labels.length < nodes.count) for (const ends of [sources, targets]) renumberEnds(ends, renumbered);
    const evidence = {
      rowNodes: renumberLists(this.rowNodes.finish(rowCount), renumbered, kept.labels.length),
      ...ofEdges,
    };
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
