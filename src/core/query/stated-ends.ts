// A graph does not order an undirected edge's ends, but its relation reads one way: an artist used a word.
import { memoised } from "../util/memo";
import type { Graph } from "../model/graph";
import { findColumn } from "../model/table";
import { partOf, type Dataset, type DatasetPart } from "./dataset";
import { endsOf } from "./order";

/** The first row that gave each edge, or -1. */
const firstRows = memoised(({ sources, evidence: { rowEdges } }: Graph) => {
  const found = new Int32Array(sources.length).fill(-1);
  for (let row = rowEdges.starts.length - 2; row >= 0; row--)
    for (let at = rowEdges.starts[row]; at < rowEdges.starts[row + 1]; at++) found[rowEdges.items[at]] = row;
  return found;
});

/** Each part's edge rules, with the nodes that a row names at either end. */
const rulesOf = memoised(({ parts, mentions }: Dataset) => {
  const endOf = (part: DatasetPart, name: string) =>
    mentions.find(
      (own) =>
        parts[own.part] === part &&
        own.column !== undefined &&
        findColumn(part.table, own.column) === findColumn(part.table, name),
    );
  return new Map(
    parts.map((part) => [
      part,
      part.model.edges.map(({ relation, from, to }) => ({ relation, from: endOf(part, from), to: endOf(part, to) })),
    ]),
  );
});

/** An edge's ends in the order in which its relation reads: as the model joined them in its first row. */
export function statedEnds(dataset: Dataset, graph: Graph, edge: number): [number, number] {
  const [a, b] = endsOf(graph, edge);
  const row = graph.directed[edge] || graph !== dataset.graph ? -1 : firstRows(graph)[edge];
  if (row < 0) return [a, b];
  const part = partOf(dataset, row);
  const all = rulesOf(dataset).get(part)!;
  const named = all.filter(({ relation }) => relation === graph.relations[graph.edgeRelations[edge]]);
  const joins = (source: number, target: number) =>
    (named.length > 0 ? named : all).some(
      ({ from, to }) =>
        from?.nodesAt(row - part.firstRow).includes(source) && to?.nodesAt(row - part.firstRow).includes(target),
    );
  return !joins(a, b) && joins(b, a) ? [b, a] : [a, b];
}
