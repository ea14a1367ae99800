import type { NodeInfo, Picture, Point, Positions } from "../model/picture";
import { sortedEdges } from "../query/edges";
import { hubs } from "../query/hubs";
import type { Looks } from "../query/looks";
import { endsOf } from "../query/order";
import type { View } from "../query/view";

const RADIUS = { least: 3, most: 30 };

export interface ExportNode extends NodeInfo {
  /** With y downward. */
  position: Point;
  radius: number;
}

export interface ExportEdge {
  source: ExportNode;
  target: ExportNode;
  relation: string;
  directed: boolean;
  weight: number;
  inferred: boolean;
}

/** What a graph file holds. A view's edges may be millions, so they are made one at a time. */
export interface ExportGraph {
  title: string;
  nodes: ExportNode[];
  edges(): Iterable<ExportEdge>;
  hasDirected: boolean;
  hasUndirected: boolean;
  isLinks: boolean;
}

const tenths = (length: number) => Math.round(length * 10) / 10;

const exportNode = (node: NodeInfo, { x, y }: Point, radius: number): ExportNode => ({
  ...node,
  position: { x: tenths(x), y: tenths(y) },
  radius: tenths(radius),
});

export const nodeRecord = ({ key, label, type, colour, position, radius }: ExportNode) => ({
  id: key,
  label,
  type,
  color: colour,
  ...position,
  size: radius,
});

export function channelsOf(colour: string) {
  const [r, g, b] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return { r, g, b };
}

/** `places` has a point for each node of the view, by its number. */
export function exportOfView(
  title: string,
  view: View,
  looks: Looks,
  places: Positions,
  isLinks: boolean,
): ExportGraph {
  const { graph, weights } = view;
  const ranked = hubs(view);
  const radiusOf = (neighbours: number) =>
    RADIUS.least + (RADIUS.most - RADIUS.least) * Math.sqrt(neighbours / Math.max(ranked[0].neighbours, 200));
  const nodes = new Map(
    ranked.map(({ node, neighbours }) => [node, exportNode(looks.info(node), places[node], radiusOf(neighbours))]),
  );
  // Links come sorted.
  const order = isLinks ? view.edges.keys.bind(view.edges) : () => sortedEdges(view);
  return {
    title,
    nodes: [...nodes.values()],
    *edges() {
      for (const edge of order()) {
        const [source, target] = endsOf(graph, edge).map((node) => nodes.get(node)!);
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
    hasUndirected: graph.directed.some((directed, edge) => !directed && view.edges[edge]),
    isLinks,
  };
}

export function exportOfPicture(title: string, picture: Picture, positions: Positions): ExportGraph {
  const { edges, isLinks } = picture;
  const nodes = picture.nodes.map((node, at) => exportNode(node, positions[at], node.radius));
  return {
    title,
    nodes,
    edges: () => edges.map((edge) => ({ ...edge, source: nodes[edge.source], target: nodes[edge.target] })),
    hasDirected: edges.some(({ directed }) => directed),
    hasUndirected: edges.some(({ directed }) => !directed),
    isLinks,
  };
}
