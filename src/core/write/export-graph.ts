import { indicesWhere } from "../util/arrays";
import type { Owner } from "../model/attribute";
import { edgesOf, nodesOf, type NodeInfo, type Point, type Scene } from "../model/scene";
import { TIMESET, timesetOfYears } from "../model/timeset";
import { UNDATED, type EdgeDates } from "../query/edge-dates";
import { sortedEdges } from "../query/edges";
import { hubs } from "../query/hubs";
import { endsOf } from "../query/order";
import type { View } from "../query/view";
import { withFields, type Described, type ExportColumn, type ExportFields } from "./export-columns";

const RADIUS = { least: 3, most: 30 };

export interface ExportNode extends NodeInfo {
  /** Its key, or the id that its file gave it. */
  id: string;
  /** With y downward. */
  position: Point;
  radius: number;
  fields: ExportFields;
}

export interface ExportEdge {
  source: ExportNode;
  target: ExportNode;
  relation: string;
  directed: boolean;
  weight: number;
  inferred: boolean;
  dates: EdgeDates;
  colour?: string;
  fields: ExportFields;
}

/** What a graph file holds. A view's edges may be millions, so they are made one at a time. */
export interface ExportGraph {
  title: string;
  nodes: ExportNode[];
  edges(): Iterable<ExportEdge>;
  columns: Record<Owner, ExportColumn[]>;
  hasDirected: boolean;
  hasUndirected: boolean;
  hasInferred: boolean;
  hasDates: boolean;
  isLinks: boolean;
}

/** What is known of nodes and edges besides how they are connected. */
export interface ExportDetails {
  title: string;
  ids: ReadonlyMap<number, string>;
  describe: (owner: Owner, items: ArrayLike<number>) => Described;
  /** Absent where the edges have no dates. */
  datesOf?: (edge: number) => EdgeDates;
}

/** The columns of `edgeFields`. */
export const edgeColumns = ({ columns, hasInferred, hasDates }: ExportGraph): ExportColumn[] => [
  ...(hasInferred ? [{ name: "inferred", type: "boolean" } as const] : []),
  ...(hasDates ? [{ name: TIMESET, type: "string" } as const] : []),
  ...columns.edge,
];

/** An edge's attributes, after what most formats have no words of their own for. */
export const edgeFields = ({ inferred, dates: { periods }, fields }: ExportEdge): ExportFields => ({
  ...(inferred && { inferred }),
  ...(periods.length > 0 && { [TIMESET]: timesetOfYears(periods) }),
  ...fields,
});

export const nodeRecord = (
  { columns }: ExportGraph,
  { id, label, type, colour, position, radius, fields }: ExportNode,
) => withFields({ id, label, type, color: colour, ...position, size: radius }, columns.node, fields);

export function channelsOf(colour: string) {
  const [r, g, b] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return { r, g, b };
}

export const tenths = (length: number): number => Math.round(length * 10) / 10;

export const rounded = ({ x, y }: Point): Point => ({ x: tenths(x), y: tenths(y) });

type Drawn = NodeInfo & Pick<ExportNode, "position" | "radius">;

/** Original ids serve only if no two nodes would share one, as those of two tables may. */
function exportNodes(numbers: readonly number[], drawn: readonly Drawn[], { ids, describe }: ExportDetails) {
  const wanted = drawn.map(({ key }, at) => ids.get(numbers[at]) ?? key);
  const areDistinct = new Set(wanted).size === wanted.length;
  const { columns, fieldsOf } = describe("node", numbers);
  const nodes = drawn.map((node, at) => ({
    ...node,
    id: areDistinct ? wanted[at] : node.key,
    fields: fieldsOf(numbers[at]),
  }));
  return { nodes, columns };
}

export interface ViewStyles {
  /** `radius` is the usual one, by its neighbours. */
  node(node: number, radius: number): Drawn;
  edgeColour(edge: number): string | undefined;
}

export function exportOfView(view: View, styles: ViewStyles, details: ExportDetails, isLinks: boolean): ExportGraph {
  const { graph, weights } = view;
  const ranked = hubs(view);
  const radiusOf = (neighbours: number) =>
    RADIUS.least + (RADIUS.most - RADIUS.least) * Math.sqrt(neighbours / Math.max(ranked[0].neighbours, 200));
  const drawn = ranked.map(({ node, neighbours }) => styles.node(node, tenths(radiusOf(neighbours))));
  const { nodes, columns } = exportNodes(
    ranked.map(({ node }) => node),
    drawn,
    details,
  );
  const byNumber = new Map(ranked.map(({ node }, at) => [node, nodes[at]]));
  const described = details.describe(
    "edge",
    indicesWhere(view.edges.length, (edge) => view.edges[edge]),
  );
  // Links come sorted.
  const order = isLinks ? view.edges.keys.bind(view.edges) : () => sortedEdges(view);
  return {
    title: details.title,
    nodes,
    *edges() {
      for (const edge of order()) {
        const [source, target] = endsOf(graph, edge).map((node) => byNumber.get(node)!);
        yield {
          source,
          target,
          relation: graph.relations[graph.edgeRelations[edge]],
          directed: graph.directed[edge] === 1,
          weight: weights[edge],
          inferred: graph.inferred?.[edge] === 1,
          dates: details.datesOf?.(edge) ?? UNDATED,
          colour: styles.edgeColour(edge),
          fields: described.fieldsOf(edge),
        };
      }
    },
    columns: { node: columns, edge: described.columns },
    hasDirected: graph.directed.some((directed, edge) => directed && view.edges[edge]),
    hasUndirected: graph.directed.some((directed, edge) => !directed && view.edges[edge]),
    hasInferred: graph.inferred?.some((inferred, edge) => inferred && view.edges[edge]) ?? false,
    hasDates: details.datesOf !== undefined,
    isLinks,
  };
}

/** `numbers` are the graph's, for the picture's nodes and edges. */
export function exportOfScene(
  scene: Scene,
  numbers: { nodes: number[]; edges: (number | undefined)[] },
  details: ExportDetails,
): ExportGraph {
  const [edges, { isLinks }] = [edgesOf(scene), scene];
  const drawn = nodesOf(scene).map((node) => ({
    ...node,
    position: rounded(node),
    radius: tenths(node.radius),
  }));
  const { nodes, columns } = exportNodes(numbers.nodes, drawn, details);
  const described = details.describe(
    "edge",
    numbers.edges.filter((edge) => edge !== undefined),
  );
  return {
    title: details.title,
    nodes,
    edges: () =>
      edges.map((edge, at) => ({
        ...edge,
        source: nodes[edge.source],
        target: nodes[edge.target],
        dates: (numbers.edges[at] === undefined ? undefined : details.datesOf?.(numbers.edges[at])) ?? UNDATED,
        fields: described.fieldsOf(numbers.edges[at]),
      })),
    columns: { node: columns, edge: described.columns },
    hasDirected: edges.some(({ directed }) => directed),
    hasUndirected: edges.some(({ directed }) => !directed),
    hasInferred: edges.some(({ inferred }) => inferred),
    hasDates: details.datesOf !== undefined,
    isLinks,
  };
}
