import { groupBy, listAt } from "../base/arrays";
import { otherEnd } from "../base/graph";
import type { ViewSpec } from "../base/recipe";
import type { SelectionOf } from "../base/selection";
import { cellText } from "../base/table";
import { sharedNeighbours } from "../query/links";
import { findType, nodesWithKeys, nodeWithKey } from "../query/lookup";
import { byLabel } from "../query/order";
import { sourcesOfNodes } from "../query/origins";
import { related } from "../query/related";
import { rowsBehindEdge, rowsBehindNode, rowsMentioning } from "../query/rows";
import { degreesOf, edgesAt, type View } from "../query/view";
import type { Context, Focus } from "./context";
import { excerpts } from "./excerpts";

function findEdge({ graph }: Context, { source, target, relation }: SelectionOf<"edge">): number | undefined {
  const [from, to] = [nodeWithKey(graph, source), nodeWithKey(graph, target)];
  if (from === undefined) return undefined;
  return listAt(graph.adjacency, from).find(
    (edge) =>
      otherEnd(graph, edge, from) === to &&
      graph.relations[graph.edgeRelations[edge]] === relation &&
      (!graph.directed[edge] || graph.sources[edge] === from),
  );
}

/** The view in which a node's neighbours are found. Asking as if it were expanded brings its links within reach. */
export const reachOfNode = ({ views }: Context, spec: ViewSpec, key: string): View =>
  views.drawing(spec.links?.drawn ? { ...spec, expanded: [{ node: key, count: 0 }] } : spec).reach;

export function rowsBehind(
  context: Context,
  { view: spec }: Focus,
  selection: SelectionOf<"node" | "edge">,
): Uint32Array {
  const pairs = context.views.pairs(spec);
  if (pairs) {
    const keywords = nodesWithKeys(
      context.graph,
      selection.kind === "node" ? [selection.key] : [selection.source, selection.target],
    );
    return keywords.length > 0 ? rowsMentioning(pairs, keywords) : new Uint32Array();
  }
  const view = context.views.unfocused(spec);
  const found = selection.kind === "node" ? nodeWithKey(context.graph, selection.key) : findEdge(context, selection);
  if (found === undefined) return new Uint32Array();
  if (selection.kind === "edge") return rowsBehindEdge(view, found);
  // Under a filter on edges, only the rows that give the node one of those edges are evidence for the picture.
  const isSelective =
    spec.colours.length > 0 ||
    spec.relation !== undefined ||
    !!(spec.relations ?? spec.relationsOff ?? spec.like) ||
    spec.minWeight !== undefined;
  return isSelective ? rowsBehindNode(view, found) : rowsMentioning(view, [found]);
}

/** What the right-hand side asks about the selection. An answer is null where the graph lacks what was selected. */
export const SELECTION = {
  node(context: Context, { view: spec, style }: Focus, { key, limit }: { key: string; limit: number }) {
    const { graph } = context;
    const node = nodeWithKey(graph, key);
    if (node === undefined) return null;
    const looks = context.looks(style);
    const reach = reachOfNode(context, spec, key);
    const drawing = context.views.drawing(spec);
    const joined = edgesAt(drawing.reach, node).filter((edge) => drawing.chosen.edges.has(edge));
    const done = new Set([
      ...joined.map((edge) => otherEnd(drawing.reach.graph, edge, node)),
      ...nodesWithKeys(graph, spec.hidden),
    ]);
    const byType = groupBy(related(reach, node), (neighbour) => graph.nodeTypes[neighbour.node]);
    return {
      ...looks.info(node),
      kind: graph.types[graph.nodeTypes[node]].kind,
      sources: context.built.data.length > 1 ? sourcesOfNodes(context.built.dataset)[node] : [],
      groups: Array.from(byType, ([type, neighbours]) => ({
        ...looks.ofType(type),
        type: graph.types[type].name,
        total: neighbours.length,
        undrawn: neighbours.filter((neighbour) => !done.has(neighbour.node)).length,
        neighbours: neighbours.slice(0, limit).map(({ node: other, edge, weight }) => ({
          ...looks.info(other),
          weight,
          relation: reach.graph.relations[reach.graph.edgeRelations[edge]],
          isInferred: reach.graph.inferred?.[edge] === 1,
          isIncoming: reach.graph.directed[edge] === 1 && reach.graph.sources[edge] === other,
        })),
      })).sort((a, b) => b.total - a.total),
    };
  },

  edge(context: Context, { view, style }: Focus, selection: SelectionOf<"edge">) {
    const pairs = context.views.pairs(view);
    const ends = [selection.source, selection.target]
      .map((key) => nodeWithKey(context.graph, key))
      .filter((node) => node !== undefined);
    if (ends.length < 2) return null;
    const [source, target] = ends.map((node) => context.looks(style).info(node));
    // Any two keywords have a weight, whether or not it is among their strongest.
    if (pairs)
      return {
        source,
        target,
        directed: false,
        inferred: false,
        weight: pairs.weight(ends[0], ends[1], rowsMentioning(pairs, ends).length),
      };
    const edge = findEdge(context, selection);
    if (edge === undefined) return null;

    return {
      source,
      target,
      directed: context.graph.directed[edge] === 1,
      inferred: context.graph.inferred?.[edge] === 1,
      weight: context.views.unfocused(view).weights[edge],
    };
  },

  /** What a pair shares, by type, with the rarer neighbours first: they say the most. */
  link(
    context: Context,
    { view: spec, style }: Focus,
    { source, target, limit }: SelectionOf<"link"> & { limit: number },
  ) {
    const { graph } = context;
    const [a, b] = [nodeWithKey(graph, source), nodeWithKey(graph, target)];
    if (a === undefined || b === undefined) return null;
    const view = context.views.unfocused(spec);
    const via = spec.links?.via === undefined ? undefined : findType(graph, spec.links.via);
    const { neighbours } = degreesOf(view);
    const looks = context.looks(style);
    const shared = sharedNeighbours(view, a, b, via);
    const [ofA, ofB] = [a, b].map((node) => sharedNeighbours(view, node, node, via).length);
    return {
      source: looks.info(a),
      target: looks.info(b),
      weight: shared.length,
      jaccard: shared.length && shared.length / (ofA + ofB - shared.length),
      groups: Array.from(
        groupBy(shared, (node) => graph.nodeTypes[node]),
        ([type, nodes]) => {
          const rareFirst = (x: number, y: number) =>
            (graph.types[type].kind === "years" ? 0 : neighbours[x] - neighbours[y]) || byLabel(graph)(x, y);
          return {
            ...looks.ofType(type),
            type: graph.types[type].name,
            total: nodes.length,
            nodes: nodes
              .sort(rareFirst)
              .slice(0, limit)
              .map((node) => looks.info(node)),
          };
        },
      ),
    };
  },

  async rows(
    context: Context,
    focus: Focus,
    { selection, limit }: { selection: SelectionOf<"node" | "edge">; limit: number },
  ) {
    const rows = rowsBehind(context, focus, selection);
    return { total: rows.length, rows: await excerpts(context, [...rows.subarray(0, limit)]) };
  },

  async wholeRow(context: Context, _: Focus, { id }: { id: number }) {
    const { source, row } = context.locate(id);
    const data = context.built.data[source];
    const [cells] = await data.fetch([row]);
    return data.headers.map((header, at) => ({ header, text: cellText(cells[at]) })).filter(({ text }) => text !== "");
  },
};
