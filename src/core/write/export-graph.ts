import type { NodeInfo, Picture, Point, Positions } from "../base/picture";
import { keyOf } from "../base/graph";
import { sortedEdges } from "../query/edges";
import { hubs } from "../query/hubs";
import type { Looks } from "../query/looks";
import { endsOf } from "../query/order";
import type { View } from "../query/view";

export interface ExportEdge {
  /** Keys. */
  source: string;
  target: string;
  relation: string;
  directed: boolean;
  weight: number;
  inferred: boolean;
}

/** What a graph file holds. A view's edges may be millions, so they are made one at a time. */
export interface ExportGraph {
  title: string;
  nodes: (NodeInfo & { position?: Point })[];
  edges(): Iterable<ExportEdge>;
  hasDirected: boolean;
  isLinks: boolean;
}

export function exportOfView(title: string, view: View, looks: Looks, isLinks: boolean): ExportGraph {
  const { graph, weights } = view;
  // Links come sorted.
  const order = isLinks ? view.edges.keys.bind(view.edges) : () => sortedEdges(view);
  return {
    title,
    nodes: hubs(view).map(({ node }) => looks.info(node)),
    *edges() {
      for (const edge of order()) {
        const [source, target] = endsOf(graph, edge).map((node) => keyOf(graph, node));
        yield {
          source,
          target,
          relation: graph.relations[graph.edgeRelations[edge]],
          directed: graph.directed[edge] === 1,
          weight: weights[edge],
          inferred: graph.inferred?.[edge] === 1,
        };
      }
    },
    hasDirected: graph.directed.some((directed, edge) => directed && view.edges[edge]),
    isLinks,
  };
}

export function exportOfPicture(title: string, { nodes, edges, isLinks }: Picture, positions: Positions): ExportGraph {
  return {
    title,
    nodes: nodes.map((node, at) => ({ ...node, position: positions[at] })),
    edges: () => edges.map((edge) => ({ ...edge, source: nodes[edge.source].key, target: nodes[edge.target].key })),
    hasDirected: edges.some(({ directed }) => directed),
    isLinks,
  };
}
