import { nodeRecord, type ExportGraph } from "./export-graph";

function* lines<Item>(items: Iterable<Item>, recordOf: (item: Item) => object): Generator<string> {
  let separator = "\n";
  for (const item of items) {
    yield separator + JSON.stringify(recordOf(item));
    separator = ",\n";
  }
}

/** Node-link JSON, as D3 and NetworkX read it. */
export function* writeNodeLink(graph: ExportGraph): Generator<string> {
  yield `{"directed":${graph.hasDirected},"multigraph":true,"graph":${JSON.stringify({ title: graph.title })},"nodes":[`;
  yield* lines(graph.nodes, nodeRecord);
  yield '\n],"links":[';
  yield* lines(graph.edges(), ({ source, target, relation, weight, directed, inferred, colour, fields }) => ({
    source: source.id,
    target: target.id,
    relation,
    weight,
    directed,
    inferred: inferred || undefined,
    color: colour,
    ...fields,
  }));
  yield "\n]}\n";
}
