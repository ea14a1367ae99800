import { best, firstSorted, groupBy, maskOf } from "../util/arrays";
import { otherEnd } from "../model/graph";
import type { ViewSpec } from "../model/recipe";
import { hubs } from "./hubs";
import { nodesWithKeys, nodeWithKey } from "./lookup";
import type { PreparedView, Ranking } from "./prepared-view";
import { related } from "./related";
import { degreesOf, strengthsOf, edgesAt, neighboursAt, type View } from "./view";

/** With more edges than this per node drawn, even a view with few nodes is a hairball. */
const EDGES_PER_NODE = 4;
const STRONGEST_PER_NODE = 2;
/** The power of an end's total weight by which an edge is discounted: 0.5 would give their cosine. */
const HUB_DISCOUNT = 0.33;

/**
 * More weak edges than the first number hide the picture, however faint they are. On request, the second number is the
 * limit.
 */
const MOST_FAINT = 3000;
const MOST_FAINT_ASKED = 100_000;

export interface Chosen {
  /** Most important first. */
  nodes: Set<number>;
  edges: Set<number>;
  /** The weaker edges, which are drawn faintly. */
  faint: Set<number>;
  /** How many edges among the nodes are not drawn, being too many. */
  leftOut: number;
  isPartial: boolean;
}

/** The first of each queue, then the second of each, and so on. */
function inTurn(queues: readonly (readonly number[])[]): number[] {
  const longest = Math.max(0, ...queues.map((queue) => queue.length));
  return [...new Set(Array.from({ length: longest }, (_, at) => queues.flatMap((queue) => queue[at] ?? [])).flat())];
}

/** Candidates for the picture, balanced across types and across the nodes that the view is around. */
function ranked(view: View, centres: readonly number[], limit: number, ranking?: Ranking): number[] {
  const { graph } = view;
  const { neighbours } = degreesOf(view);
  if (centres.length === 0) {
    const order = { limit, ranks: ranking?.ranksIn(view), prefersNeighbours: true };
    return inTurn(graph.types.map((_, type) => hubs(view, { ...order, type }).map(({ node }) => node)));
  }
  const queues = centres.flatMap((centre) => {
    const near = related(view, centre).map(({ node }) => node);
    const sharedFirst =
      centres.length > 1 ? near.sort((a, b) => Math.min(neighbours[b], 2) - Math.min(neighbours[a], 2)) : near;
    return [...groupBy(sharedFirst, (node) => graph.nodeTypes[node]).values()].map((queue) => queue.slice(0, limit));
  });
  return inTurn([centres.filter((node) => neighbours[node] > 0)]).concat(inTurn(queues));
}

/** The ends of the heaviest edges first. Links come sorted. */
const rankedByEdges = ({ graph, edges }: View): number[] => [
  ...new Set([...edges.keys()].flatMap((edge) => (edges[edge] ? [graph.sources[edge], graph.targets[edge]] : []))),
];

/** Finds a node's strongest neighbour. If all are equally strong, it takes the one that connects the most hubs. */
function anchorOf(view: View, node: number, isLeader: Uint8Array): number {
  const near = related(view, node);
  const strongest = near.filter(({ weight }) => weight === near[0].weight);
  return best(strongest, (other) => neighboursAt(view, other.node, isLeader).size)!.node;
}

function chooseNodes(view: View, candidates: readonly number[], limit: number): Set<number> {
  if (degreesOf(view).nodes.length <= limit) return new Set([...candidates, ...degreesOf(view).nodes]);
  const isLeader = maskOf(view.graph.labels.length, candidates.slice(0, limit));
  const nodes = new Set<number>();
  for (const node of candidates) {
    if (nodes.size >= limit) break;
    nodes.add(node);
    // A hub that touches no other would float alone, so it brings a neighbour.
    if (degreesOf(view).neighbours[node] > 0 && nodes.size < limit && edgesAt(view, node, isLeader).length === 0)
      nodes.add(anchorOf(view, node, isLeader));
  }
  return nodes;
}

/**
 * The edges that say most about each node: heavy for the two ends' total weights. By weight alone,
 * every node would hang from the one largest hub. Links do go by weight alone, to agree with their list.
 */
function strongestEdges(view: View, nodes: Set<number>, among: (node: number) => number[], isLinks: boolean): number[] {
  const { graph, weights } = view;
  const strengths = strengthsOf(view);
  // Cosines and PMI are already normalised by their ends.
  const isScaled = graph.evidence.fixedWeights !== undefined || graph.types[0].kind === "keywords";
  const scale = (node: number) => (isLinks || isScaled ? 1 : (Math.abs(strengths[node]) || 1) ** HUB_DISCOUNT);
  const scales = new Float64Array(strengths.length);
  for (const node of nodes) scales[node] = scale(node);
  const strength = (edge: number) => weights[edge] / (scales[graph.sources[edge]] * scales[graph.targets[edge]]);
  return [...nodes].flatMap((node) =>
    firstSorted(among(node), (a, b) => strength(b) - strength(a) || a - b, STRONGEST_PER_NODE),
  );
}

/**
 * What to draw: the whole view if it is small, else its top hubs, plus what the user expanded, less what they hid.
 * Expanding reaches into `reach`, the view without its Around filter.
 */
export function choose(view: View, reach: View, spec: PreparedView, limit: number): Chosen {
  const { graph } = view;
  const centres = nodesWithKeys(graph, spec.paths ?? spec.around);
  const isLinks = spec.links?.drawn === true;
  const nodes = chooseNodes(
    view,
    isLinks ? rankedByEdges(view) : ranked(view, centres, limit, spec.loaded.ranking),
    limit,
  );
  const isChosen = maskOf(graph.labels.length, [...nodes]);
  const edgesAmong = new Map(Array.from(nodes, (node) => [node, edgesAt(view, node, isChosen)]));
  const among = (node: number) => edgesAmong.get(node) ?? edgesAt(view, node, isChosen);
  // The neighbour that was chosen for a hub may not have fitted in the picture.
  if (nodes.size < degreesOf(view).nodes.length)
    for (const node of nodes)
      if (degreesOf(view).neighbours[node] > 0 && !centres.includes(node) && among(node).length === 0)
        nodes.delete(node);
  const all = new Set([...nodes].flatMap(among));
  const hasAllNodes = nodes.size === degreesOf(view).nodes.length;
  const isThinned = all.size > (hasAllNodes && !isLinks ? EDGES_PER_NODE : STRONGEST_PER_NODE) * limit;
  const heaviest = isLinks ? firstSorted(all, (a, b) => a - b, limit) : [];
  const edges = isThinned
    ? new Set([...centres.flatMap(among), ...heaviest, ...strongestEdges(view, nodes, among, isLinks)])
    : all;

  const hidden = new Set(nodesWithKeys(graph, spec.hidden));
  for (const { node: key, type, count } of spec.expanded) {
    const node = nodeWithKey(graph, key);
    if (node === undefined || hidden.has(node)) continue;
    const isOfType = (other: number) => type === undefined || graph.types[graph.nodeTypes[other]].name === type;
    const near = related(reach, node)
      .map((neighbour) => neighbour.node)
      .filter((other) => isOfType(other) && !hidden.has(other));
    if (near.length > 0 || reach.isWhole || reach.loners?.[node]) nodes.add(node);
    for (const other of near.filter((each) => !nodes.has(each)).slice(0, count)) nodes.add(other);
    for (const edge of edgesAt(reach, node)) {
      const other = otherEnd(graph, edge, node);
      if (nodes.has(other) && isOfType(other)) edges.add(edge);
    }
  }

  for (const node of hidden) nodes.delete(node);
  for (const edge of edges) if (!nodes.has(graph.sources[edge]) || !nodes.has(graph.targets[edge])) edges.delete(edge);
  return withWeakerEdges(view, { nodes, edges, isPartial: !hasAllNodes }, spec);
}

/** Leaving out edges between drawn nodes would mislead, so they are either drawn or counted. */
export function withWeakerEdges(
  view: View,
  { nodes, edges, isPartial }: Omit<Chosen, "faint" | "leftOut">,
  { allEdges }: ViewSpec,
  most = MOST_FAINT,
): Chosen {
  const isDrawn = maskOf(view.graph.labels.length, [...nodes]);
  const weaker = new Set([...nodes].flatMap((node) => edgesAt(view, node, isDrawn)).filter((edge) => !edges.has(edge)));
  const heaviestFirst = (a: number, b: number) => view.weights[b] - view.weights[a] || a - b;
  const faint = new Set(firstSorted(weaker, heaviestFirst, allEdges ? MOST_FAINT_ASKED : most));
  return { nodes, edges: new Set([...edges, ...faint]), faint, leftOut: weaker.size - faint.size, isPartial };
}
