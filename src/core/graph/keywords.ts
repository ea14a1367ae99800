import { groupBy, IntList, listAt, total, type Lists } from "../util/arrays";
import { KEYWORD_RELATION, type Graph } from "../model/graph";
import type { Table } from "../model/table";
import { adjacencyOf } from "./adjacency";
import { rowByRow, type Filler } from "./build";

/** A node for each keyword that occurs, and its documents as evidence. Edges depend on the view, so there are none yet. */
export function keywordGraph(batches: readonly Lists[], labels: readonly string[], type: string): Graph {
  const starts = new IntList();
  starts.push(0);
  const items = new Uint32Array(total(batches.map((batch) => batch.items.length)));
  const numbers = new Int32Array(labels.length).fill(-1);
  const used: string[] = [];
  let at = 0;
  for (const { starts: own, items: found } of batches) {
    for (const end of own.subarray(1)) starts.push(at + end);
    for (let place = 0; place < found.length; place++) {
      if (numbers[found[place]] < 0) numbers[found[place]] = used.push(labels[found[place]]) - 1;
      items[at++] = numbers[found[place]];
    }
  }
  const nodes = keywordNodes(used, type);
  const rowEdges = { starts: new Uint32Array(starts.length), items: nodes.sources };
  return { ...nodes, evidence: { rowNodes: { starts: starts.toArray(), items }, rowEdges } };
}

/** Keywords as a graph with no documents. */
export function keywordNodes(labels: readonly string[], type: string): Graph {
  const none = new Uint32Array();
  const noRows = { starts: new Uint32Array(1), items: none };
  return {
    types: [{ name: type, kind: "keywords" }],
    relations: [],
    labels,
    nodeTypes: new Uint32Array(labels.length),
    namesakeIds: new Map(),
    sources: none,
    targets: none,
    edgeRelations: none,
    directed: new Uint8Array(),
    weights: new Float64Array(),
    adjacency: adjacencyOf(labels.length, none, none),
    evidence: { rowNodes: noRows, rowEdges: noRows },
  };
}

/** For a graph with other sources too: adds these keyword pairs as edges, each with its documents as evidence. */
export const keywordFiller =
  (found: Graph, pairs: Pick<Graph, "sources" | "targets" | "weights">, table: Table): Filler =>
  (assembly) => {
    const { nodes, edges } = assembly;
    const [type, relation] = [nodes.typeNumber(found.types[0].name), edges.relationNumber(KEYWORD_RELATION)];
    const numbers = found.labels.map((label) => nodes.labelled(type, label));
    const pairsFrom = groupBy(pairs.sources.keys(), (pair) => pairs.sources[pair]);
    return rowByRow(assembly, table, (row) => {
      const keywords = new Set(listAt(found.evidence.rowNodes, table.origins?.[row] ?? row));
      for (const keyword of keywords) {
        assembly.mention(numbers[keyword]);
        for (const pair of pairsFrom.get(keyword) ?? []) {
          if (!keywords.has(pairs.targets[pair])) continue;
          edges.join(numbers[keyword], numbers[pairs.targets[pair]], relation, false);
          edges.fixWeight(pairs.weights[pair]);
        }
      }
    });
  };
