import { IntList, maskOf, type Lists } from "../base/arrays";
import type { Graph } from "../base/graph";
import { adjacencyOf } from "./adjacency";
import { EdgeIndex } from "./edge-index";
import { NodeIndex } from "./node-index";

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

/** Puts a graph together row by row, keeping what each row gave. */
export class Assembly {
  readonly nodes = new NodeIndex();
  readonly edges = new EdgeIndex();
  readonly fixedWeights = new Map<number, number>();
  private rowNodes = new RowLists();
  private rowEdges = new RowLists();
  private amounts?: number[];

  /** Without amounts, an edge's weight is the number of its rows. */
  constructor(hasAmounts: boolean) {
    if (hasAmounts) this.amounts = [];
  }

  startRow(): void {
    this.rowNodes.startRow();
    this.rowEdges.startRow();
  }

  mention(node: number): void {
    this.rowNodes.add(node);
  }

  /** The current row gives this edge. */
  support(edge: number, amount: number, isStated: boolean): void {
    if (isStated) this.edges.stated.items[edge] = 1;
    if (this.rowEdges.add(edge)) this.amounts?.push(amount);
  }

  /** A node with no edge goes, unless `keepsLoner` says otherwise. Also gives each node's final number, or -1. */
  finish(keepsLoner: (node: number) => boolean): { graph: Graph; renumbered: Int32Array } {
    const { nodes, edges, amounts } = this;
    const ends = [edges.sources.toArray(), edges.targets.toArray()];
    const [isSource, isTarget] = ends.map((end) => maskOf(nodes.count, end));
    const { renumbered, nodes: kept } = nodes.finish((node) => isSource[node] + isTarget[node] > 0 || keepsLoner(node));
    const [sources, targets] = ends.map((end) => end.map((node) => renumbered[node]));
    const [kinds, stated] = [edges.kinds.toArray(), edges.stated.toArray()];
    const evidence = {
      rowNodes: renumber(this.rowNodes.finish(), renumbered),
      rowEdges: this.rowEdges.finish(),
      amounts: amounts && Float64Array.from(amounts),
      fixedWeights: this.fixedWeights.size > 0 ? this.fixedWeights : undefined,
    };
    const weights = new Float64Array(sources.length);
    const { items } = evidence.rowEdges;
    for (let at = 0; at < items.length; at++) weights[items[at]] += amounts ? amounts[at] : 1;
    for (const [edge, weight] of this.fixedWeights) weights[edge] = weight;
    const graph = {
      ...kept,
      relations: edges.relations,
      sources,
      targets,
      edgeRelations: kinds.map((kind) => kind >> 1),
      directed: new Uint8Array(kinds.map((kind) => kind & 1)),
      weights,
      inferred: stated.includes(0) ? new Uint8Array(stated.map((isStated) => 1 - isStated)) : undefined,
      adjacency: adjacencyOf(kept.labels.length, sources, targets),
      evidence,
    };
    return { graph, renumbered };
  }
}
