import { IntList } from "../base/arrays";
import type { Graph } from "../base/graph";
import { adjacencyOf } from "../graph/adjacency";
import type { Link } from "./links";
import type { View } from "./view";

export const LINK_RELATION = "shares with";

/** Links as the edges of a graph over the same nodes, so that they can be drawn and exported like any other. */
export function linkView(graph: Graph, links: Iterable<Link>): View {
  const [firsts, seconds, shared] = [new IntList(), new IntList(), new IntList()];
  for (const { a, b, weight } of links) {
    firsts.push(a);
    seconds.push(b);
    shared.push(weight);
  }
  const [sources, targets, weights] = [firsts.toArray(), seconds.toArray(), Float64Array.from(shared.toArray())];
  const linked: Graph = {
    ...graph,
    relations: [LINK_RELATION],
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
    rows: new Uint8Array(),
    edges: new Uint8Array(sources.length).fill(1),
    weights,
    isWhole: false,
  };
}
