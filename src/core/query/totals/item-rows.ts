// The rows that belong to each node or edge, in rising order. A row may be listed twice in succession.
import { IntList, listAt, transpose, type Lists } from "../../util/arrays";
import { memoised, recentValues } from "../../util/memo";
import type { Owner } from "../../model/attribute";
import type { Graph } from "../../model/graph";
import { findColumn } from "../../model/table";
import type { Side } from "../../model/total";
import type { Dataset } from "../dataset";
import { rowsByNode } from "../rows";
import type { View } from "../view";

const rowsByEdge = memoised((graph: Graph) => transpose(graph.evidence.rowEdges, graph.sources.length));

/** No row gives a link or a pair of keywords, so their rows are those that mention both ends. */
const rowsByPair = memoised((graph: Graph): Lists => {
  const byNode = rowsByNode(graph);
  const [starts, items] = [new Uint32Array(graph.sources.length + 1), new IntList()];
  graph.sources.forEach((source, pair) => {
    const [first, second] = [listAt(byNode, source), listAt(byNode, graph.targets[pair])];
    for (let a = 0, b = 0; a < first.length && b < second.length;) {
      if (first[a] === second[b]) items.push(first[a]);
      if (first[a] <= second[b]) a++;
      else b++;
    }
    starts[pair + 1] = items.length;
  });
  return { starts, items: items.toArray() };
});

/** Reads the nodes that a part's column names in one of the part's rows. */
export function nodesInColumn({ parts, mentions }: Dataset, part: number, name: string): (row: number) => number[] {
  const { table } = parts[part];
  const own = mentions.find(
    (each) => each.part === part && each.column && findColumn(table, each.column) === findColumn(table, name),
  );
  return (row) => own?.nodesAt(row).filter((node) => node >= 0) ?? [];
}

/** The rows that give each node an edge of the kept relations, or that put it on one side of an arrow. */
function rowsThroughEdges(dataset: Dataset, side: Side | undefined, isKept: readonly boolean[] | undefined): Lists {
  const { sources, targets, directed, edgeRelations, evidence, labels } = dataset.graph;
  const { starts, items } = evidence.rowEdges;
  const found = { starts: new Uint32Array(dataset.rowCount + 1), items: new IntList() };
  dataset.parts.forEach(({ firstRow, table, model }, part) => {
    // A letter to nobody known gives no edge, and was still sent.
    const ends = model.edges
      .filter((rule) => side && !isKept && rule.directed && rule.directedColumn === undefined)
      .map((rule) => nodesInColumn(dataset, part, side === "out" ? rule.from : rule.to));
    const onlyDescribes = !side && model.nodeTable && model.edges.length === 0;
    for (let row = firstRow; row < firstRow + table.rowCount; row++) {
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const edge = items[at];
        if ((side && !directed[edge]) || isKept?.[edgeRelations[edge]] === false) continue;
        if (side !== "in") found.items.push(sources[edge]);
        if (side !== "out") found.items.push(targets[edge]);
      }
      if (onlyDescribes) found.items.pushAll(listAt(evidence.rowNodes, row));
      else if (starts[row] === starts[row + 1])
        for (const nodesAt of ends) for (const node of nodesAt(row - firstRow)) found.items.push(node);
      found.starts[row + 1] = found.items.length;
    }
  });
  return transpose({ starts: found.starts, items: found.items.toArray() }, labels.length);
}

const recentLists = memoised<Dataset, ReturnType<typeof recentValues<Lists>>>(() => recentValues(4));

export function rowsByItem(
  dataset: Dataset,
  view: Pick<View, "graph" | "keptRelations">,
  owner: Owner,
  side?: Side,
): Lists {
  if (owner === "edge") return view.graph === dataset.graph ? rowsByEdge(view.graph) : rowsByPair(view.graph);
  const isKept = view.graph === dataset.graph && view.keptRelations?.includes(false) ? view.keptRelations : undefined;
  if (!side && !isKept) return rowsByNode(dataset.graph);
  return recentLists(dataset)([side, isKept], () => rowsThroughEdges(dataset, side, isKept));
}
