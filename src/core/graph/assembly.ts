import { IntList, maskOf, pick, type Lists } from "../util/arrays";
import type { Graph } from "../model/graph";
import { adjacencyOf } from "./adjacency";
import { EdgeIndex } from "./edge-index";
import type { NodeColumn } from "./node-columns";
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
    if (!this.lastRowOf.mark(item, this.starts.length)) return false;
    this.items.push(item);
    return true;
  }

  finish(): Lists {
    this.startRow();
    return { starts: this.starts.toArray(), items: this.items.toArray() };
  }
}

/** Renumbers the items of some lists in place, dropping those whose new number is -1. */
function renumber({ starts, items }: Lists, numbers: Int32Array): Lists {
  let length = 0;
  const keptStarts = new Uint32Array(starts.length);
  for (let list = 1; list < starts.length; list++) {
    for (let at = starts[list - 1]; at < starts[list]; at++)
      if (numbers[items[at]] >= 0) items[length++] = numbers[items[at]];
    keptStarts[list] = length;
  }
  return { starts: keptStarts, items: items.subarray(0, length) };
}

/** Puts a graph together row by row, keeping what each row gave. */
export class Assembly {
  readonly edges = new EdgeIndex();
  readonly fixedWeights = new Map<number, number>();
  /** The columns of nodes that have been met, for whoever wants to know which column named a node. */
  readonly columns: (NodeColumn & { name: string })[] = [];
  private rowNodes = new RowLists();
  private rowEdges = new RowLists();
  /** 1 for each edge that no row has stated yet. Most graphs have none. */
  private inferred?: IntList;
  private supported = 0;
  private amounts?: number[];

  /** Without amounts, an edge's weight is the number of its rows. */
  constructor(
    hasAmounts: boolean,
    readonly nodes = new NodeIndex(),
  ) {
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
    const isNew = edge === this.supported;
    if (isNew) this.supported++;
    if (isNew && !isStated) (this.inferred ??= new IntList()).mark(edge, 1);
    else if (isStated) this.inferred?.mark(edge, 0);
    if (this.rowEdges.add(edge)) this.amounts?.push(amount);
  }

  /** A node with no edge goes, unless `keepsLoner` says otherwise. Also gives each node's final number, or -1. */
  finish(keepsLoner: (node: number) => boolean): { graph: Graph; renumbered: Int32Array } {
    const { nodes, amounts } = this;
    const edges = this.edges.finish();
    const ends = [edges.sources, edges.targets];
    const [isSource, isTarget] = ends.map((end) => maskOf(nodes.count, end));
    const { renumbered, nodes: kept } = nodes.finish((node) => isSource[node] + isTarget[node] > 0 || keepsLoner(node));
    const [sources, targets] = ends.map((end) => pick(renumbered, end));
    const inferred = this.inferred?.items;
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
      ...edges,
      sources,
      targets,
      weights,
      inferred: inferred?.includes(1) ? Uint8Array.from(sources, (_, edge) => inferred[edge] ?? 0) : undefined,
      adjacency: adjacencyOf(kept.labels.length, sources, targets),
      evidence,
    };
    return { graph, renumbered };
  }
}
