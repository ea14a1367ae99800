import { clamp, firstSorted, maskOf } from "../util/arrays";
import { LIMITS } from "../util/limits";
import { memoised } from "../util/memo";
import type { Picture } from "../model/picture";
import { withWeakerEdges } from "../query/choose";
import { nodesWithKeys } from "../query/lookup";
import { endsOf } from "../query/order";
import { drawnEdges, pictureOf, type Appearance } from "./network";
import { degreesOf, edgesAt } from "../query/view";
import type { Coordinates } from "../query/coordinates";
import type { Context, Focus } from "../context/context";
import { definePanel } from "../questions/define";
import { coordinatesOf } from "../context/coordinates";

/** The heaviest edges that are drawn at full strength. */
const MOST_STRONG = 600;
const MOST_FAINT = 15_000;
const LONGEST_LABEL = 26;

/** It is fitted to the whole graph, so that no filter moves a place. Nodes with no edge count only if all are such. */
const globeOf = memoised(async (context: Context) => {
  const whereabouts = (await coordinatesOf(context))!;
  const { starts } = context.graph.adjacency;
  const tied = whereabouts
    .filter((_, node) => starts[node + 1] > starts[node])
    .filter((position) => position !== undefined);
  const { globeFor } = await import("../placement/globe");
  return globeFor(tied.length > 1 ? tied : whereabouts.filter((position) => position !== undefined));
});

/** Areas go with neighbours. With no edges to hide, they can be as large as a map's symbols are. */
function radiusScale(most: number, count: number, hasEdges: boolean) {
  const [least, largest] = [
    clamp(32 / Math.sqrt(count), 1, 3),
    clamp((hasEdges ? 130 : 330) / Math.sqrt(count), 5.5, hasEdges ? 13 : 30),
  ];
  return (neighbours: number) => Math.max(least, largest * Math.sqrt(neighbours / Math.max(most, 12)));
}

/** The view's nodes that have a place, on an outline of the world. */
export async function placesPicture(
  context: Context,
  { view: spec }: Focus,
  appearance: Appearance,
  whereabouts: Coordinates,
): Promise<Picture> {
  const { graph, views } = context;
  const globe = await globeOf(context);
  const view = views.of(spec);
  const { nodes: inView, neighbours } = degreesOf(view);
  const isHidden = maskOf(graph.labels.length, nodesWithKeys(graph, spec.hidden));
  const isInFrame = (node: number) => {
    const { x, y } = globe.pointOf(whereabouts[node]!);
    return 2 * Math.abs(x) <= globe.ground.width && 2 * Math.abs(y) <= globe.ground.height;
  };
  const located = inView.filter((node) => whereabouts[node]);
  const placed = located.filter((node) => !isHidden[node] && isInFrame(node));
  const nodes = firstSorted(placed, (a, b) => neighbours[b] - neighbours[a] || a - b, LIMITS.pictureNodes);
  const isDrawn = maskOf(graph.labels.length, nodes);
  // Where weights are alike, the edges between hubs come first.
  const fame = (edge: number) => Math.min(neighbours[graph.sources[edge]], neighbours[graph.targets[edge]]);
  const among = new Set(nodes.flatMap((node) => edgesAt(view, node, isDrawn)));
  const strong = firstSorted(
    among,
    (a, b) => view.weights[b] - view.weights[a] || fame(b) - fame(a) || a - b,
    MOST_STRONG,
  );
  const chosen = withWeakerEdges(
    view,
    { nodes: new Set(nodes), edges: new Set(strong), isPartial: nodes.length < located.length },
    spec,
    MOST_FAINT,
  );

  const picture = pictureOf(view, chosen, nodesWithKeys(graph, spec.around), {
    ...appearance,
    longestLabel: LONGEST_LABEL,
  });
  const radiusOf = radiusScale(neighbours[nodes[0]] ?? 0, nodes.length, among.size > 0);
  const edges = drawnEdges(view, chosen).map((edge, at) => {
    const [from, to] = endsOf(view.graph, edge).map((node) => whereabouts[node]!);
    const own = picture.edges[at];
    return {
      ...own,
      route: globe.routeOf(from, to),
      label: undefined,
      width: own.width * (chosen.faint.size > 0 ? 0.7 : among.size < 2 * nodes.length ? 2.2 : 1.3),
    };
  });
  const isOneType = !appearance.encodings.shape && picture.legend.filter(({ drawn }) => drawn > 0).length === 1;
  const shrink = Math.min(1, 20 / Math.sqrt(nodes.length));
  return {
    ...picture,
    nodes: picture.nodes.map((node, at) => ({
      ...node,
      ...(isOneType && { shape: "circle" }),
      radius: appearance.encodings.size ? node.radius * shrink : radiusOf(neighbours[nodes[at]]),
    })),
    edges,
    legend: picture.legend.map((entry) => (isOneType && entry.drawn > 0 ? { ...entry, shape: "circle" } : entry)),
    coordinates: nodes.map((node) => globe.pointOf(whereabouts[node]!)),
    ground: { ...globe.ground, placeless: inView.length - located.length },
  };
}

export const hasPlacesPanel = definePanel({
  name: "hasPlaces",
  options: {},
  answer: async (context) => (await coordinatesOf(context)) !== undefined,
});
