import { groupBy, listAt } from "../../util/arrays";
import type { Graph } from "../../model/graph";
import { Assembly } from "../assembly";

interface Options {
  typeOf?: (leader: number) => number;
  keeps?: (edge: number) => boolean;
  keepsLoners?: boolean;
  /** The name of a node's source. */
  sourceOf?: (leader: number) => string;
}

/**
 * The graph in which each node has become its leader, with only the edges that `keeps` accepts. Equal edges become one,
 * and every row still knows its nodes and edges. Also gives each old node's new number, or -1.
 */
export function contract(
  graph: Graph,
  leaders: Uint32Array,
  {
    typeOf = (leader) => graph.nodeTypes[leader],
    keeps = () => true,
    keepsLoners = true,
    sourceOf = () => "",
  }: Options = {},
): { graph: Graph; renumbered: Int32Array } {
  const { rowNodes, rowEdges, amounts, areShares, fixedWeights } = graph.evidence;
  const assembly = new Assembly(amounts !== undefined);
  const { nodes, edges } = assembly;
  const leading = [...new Set(leaders)].sort((a, b) => a - b);
  const usedTypes = groupBy(leading, (leader) => typeOf(leader));
  const types = graph.types.map(({ name, kind }, type) => (usedTypes.has(type) ? nodes.typeNumber(name, kind) : -1));
  const numbers = new Uint32Array(leaders.length);
  for (const leader of leading) {
    // Unmerged nodes with the same label are told apart by their ids, or else by their sources.
    const id = graph.namesakeIds.get(leader) ?? sourceOf(leader);
    numbers[leader] = nodes.identified(id, types[typeOf(leader)], graph.labels[leader], `${leader} `);
  }
  const newNode = (node: number) => numbers[leaders[node]];
  const relations = graph.relations.map((name) => edges.relationNumber(name));

  const rowCount = rowNodes.starts.length - 1;
  for (let row = 0; row < rowCount; row++) {
    assembly.goTo(row);
    for (const node of listAt(rowNodes, row)) assembly.mention(newNode(node));
    for (let at = rowEdges.starts[row]; at < rowEdges.starts[row + 1]; at++) {
      const old = rowEdges.items[at];
      if (!keeps(old)) continue;
      edges.join(
        newNode(graph.sources[old]),
        newNode(graph.targets[old]),
        relations[graph.edgeRelations[old]],
        graph.directed[old] === 1,
        amounts?.[at],
        graph.inferred?.[old] !== 1,
      );
      if (areShares?.[at]) edges.markShare();
      if (fixedWeights?.has(old)) edges.fixWeight(fixedWeights.get(old)!);
    }
  }
  const finished = assembly.finish(rowCount, () => keepsLoners);
  return {
    graph: finished.graph,
    renumbered: Int32Array.from(leaders, (_, node) => finished.renumbered[newNode(node)]),
  };
}
