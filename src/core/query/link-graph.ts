import { IntList } from "../util/arrays";
import type { Graph } from "../model/graph";
import { adjacencyOf } from "../graph/adjacency";
import type { Link } from "./links";
import type { View } from "./view";

const LINK_RELATION = "shares with";

/** Weighted pairs as the edges of a graph over the same nodes, so that they can be drawn and exported like any other. */
export function viewOfPairs(
  { graph, rows }: Pick<View, "graph" | "rows">,
  links: Iterable<Pick<Link, "a" | "b" | "weight">>,
  relation = LINK_RELATION,
): View {
  const [firsts, seconds] = [new IntList(), new IntList()];
  const shared: number[] = [];
  for (const { a, b, weight } of links) {
    firsts.push(a);
    seconds.push(b);
    shared.push(weight);
  }
  const [sources, targets, weights] = [firsts.toArray(), seconds.toArray(), Float64Array.from(shared)];
  const linked: Graph = {
    ...graph,
    relations: [relation],
    sources,
    targets,
    edgeRelations: new Uint32Array(sources.length),
    directed: new Uint8Array(sources.length),
    weights,
    inferred: undefined,
    adjacency: adjacencyOf(graph.labels.length, sources, targets),
  };
  return {
    graph: linked,
    rows,
    edges: new Uint8Array(sources.length).fill(1),
    weights,
    isWhole: false,
  };
}
