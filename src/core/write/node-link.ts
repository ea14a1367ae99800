import { withFields } from "./export-columns";
import { edgeFields, nodeRecord, type ExportGraph } from "./export-graph";
import type { GraphFormat } from "./graph-format";

function* lines<Item>(items: Iterable<Item>, recordOf: (item: Item) => object): Generator<string> {
  let separator = "\n";
  for (const item of items) {
    yield separator + JSON.stringify(recordOf(item));
    separator = ",\n";
  }
}

/** Node-link JSON, as D3 and NetworkX read it. */
function* writeNodeLink(graph: ExportGraph): Generator<string> {
  yield `{"directed":${graph.hasDirected},"multigraph":true,"graph":${JSON.stringify({ title: graph.title })},"nodes":[`;
  yield* lines(graph.nodes, (node) => nodeRecord(graph, node));
  yield '\n],"links":[';
  yield* lines(graph.edges(), (edge) => ({
    source: edge.source.id,
    target: edge.target.id,
    relation: edge.relation,
    weight: edge.weight,
    directed: edge.directed,
    ...withFields({ color: edge.colour }, graph.columns.edge, edgeFields(edge)),
  }));
  yield "\n]}\n";
}

export const NODE_LINK: GraphFormat = {
  write: writeNodeLink,
  loses: ["yearlyWeights", "timelessEdges", "attributeNames"],
  reserved: { edge: ["undirected"] },
};
