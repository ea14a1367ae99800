// The view's nodes that have coordinates, on an outline of the world.
import { clamp, firstSorted, maskOf } from "../util/arrays";
import { LIMITS } from "../util/limits";
import { memoised } from "../util/memo";
import { boxAround } from "../model/boxes";
import type { Scene } from "../model/scene";
import { withWeakerEdges } from "../query/choose";
import { nodesWithKeys } from "../query/lookup";
import { endsOf } from "../query/order";
import { degreesOf, edgesAt } from "../query/view";
import type { Context, Focus } from "../context/context";
import { coordinatesOf } from "../context/coordinates";
import { encodingsOf } from "../context/encodings";
import type { Layout } from "./layout";
import { edgesInOrder, networkOf, networkScene } from "./network";

/** The heaviest edges that are drawn at full strength. */
const MOST_STRONG = 600;
const MOST_FAINT = 15_000;
/** Edges between places must not pass for borders. */
const ROUTE_COLOUR = "#4f86b8";

/** It is fitted to the whole graph, so that no filter moves a place. Nodes with no edge count only if no node has one. */
const globeOf = memoised(async (context: Context) => {
  const coordinates = (await coordinatesOf(context))!;
  const { starts } = context.graph.adjacency;
  const connected = coordinates
    .filter((_, node) => starts[node + 1] > starts[node])
    .filter((each) => each !== undefined);
  const { globeFor } = await import("../placement/globe");
  return globeFor(connected.length > 1 ? connected : coordinates.filter((each) => each !== undefined));
});

/** A node's area is proportional to its neighbours. With no edges to hide, nodes can be larger. */
function radiusScale(most: number, count: number, hasEdges: boolean) {
  const least = clamp(32 / Math.sqrt(count), 1, 3);
  const largest = clamp((hasEdges ? 130 : 330) / Math.sqrt(count), 5.5, hasEdges ? 13 : 30);
  return (neighbours: number) => Math.max(least, largest * Math.sqrt(neighbours / Math.max(most, 12)));
}

async function scene(context: Context, focus: Focus): Promise<Omit<Scene, "layout">> {
  const [{ view: spec, style }, { graph, views }] = [focus, context];
  const [coordinates, globe] = [(await coordinatesOf(context))!, await globeOf(context)];
  const bounds = boxAround(0, 0, globe.size.width / 2, globe.size.height / 2);
  const view = views.of(spec);
  const { nodes: inView, neighbours } = degreesOf(view);
  const isHidden = maskOf(graph.labels.length, nodesWithKeys(graph, spec.hidden));
  const isInFrame = (node: number) => {
    const { x, y } = globe.pointOf(coordinates[node]!);
    return Math.abs(x) <= bounds.right && Math.abs(y) <= bounds.bottom;
  };
  const located = inView.filter((node) => coordinates[node]);
  const placed = located.filter((node) => !isHidden[node] && isInFrame(node));
  const nodes = firstSorted(placed, (a, b) => neighbours[b] - neighbours[a] || a - b, LIMITS.pictureNodes);
  const isDrawn = maskOf(graph.labels.length, nodes);
  // Where weights are equal, the edges between hubs come first.
  const lesserEnd = (edge: number) => Math.min(neighbours[graph.sources[edge]], neighbours[graph.targets[edge]]);
  const among = new Set(nodes.flatMap((node) => edgesAt(view, node, isDrawn)));
  const strong = firstSorted(
    among,
    (a, b) => view.weights[b] - view.weights[a] || lesserEnd(b) - lesserEnd(a) || a - b,
    MOST_STRONG,
  );
  const wanted = { nodes: new Set(nodes), edges: new Set(strong), isPartial: nodes.length < located.length };
  const chosen = withWeakerEdges(view, wanted, spec, MOST_FAINT);

  // The lines of a railway bring their own colours.
  const edgeColourBy = style.edgeColourBy ?? context.registry.own.names("edge").find((name) => /colou?r$/i.test(name));
  const encodings = await encodingsOf(context, { view: spec, style: { ...style, edgeColourBy } });
  const styles = context.styles(style);
  const appearance = { styles, encodings, isLinks: false, labels: style.labels };
  const network = networkOf(view, chosen, nodesWithKeys(graph, spec.around), appearance);

  const drawnTypes = network.legend.types.filter(({ drawn }) => drawn > 0);
  const isOneType = !encodings.shape && drawnTypes.length === 1;
  if (isOneType) drawnTypes[0].shape = "circle";
  const radiusOf = radiusScale(neighbours[nodes[0]] ?? 0, nodes.length, among.size > 0);
  const shrink = Math.min(1, 20 / Math.sqrt(nodes.length));
  network.nodes.forEach((node, at) =>
    Object.assign(node, globe.pointOf(coordinates[nodes[at]]!), {
      shape: isOneType ? "circle" : node.shape,
      radius: style.sizeRange ? node.radius : encodings.size ? node.radius * shrink : radiusOf(neighbours[nodes[at]]),
    }),
  );
  const widening = chosen.faint.size > 0 ? 0.7 : among.size < 2 * nodes.length ? 2.2 : 1.3;
  network.edges = edgesInOrder(view, chosen).map((edge, at) => {
    const [from, to] = endsOf(view.graph, edge).map((node) => coordinates[node]!);
    const { width, ...own } = network.edges[at];
    return {
      ...own,
      route: globe.routeOf(from, to),
      label: undefined,
      width: style.widthRange ? width : width * widening,
    };
  });
  const drawn = networkScene(network, view, chosen, appearance, inView.length - located.length);
  return { ...drawn, edgeColour: ROUTE_COLOUR, paths: globe.basemap, bounds, isCrowded: true };
}

export const places: Layout = {
  whyNot: async (context) =>
    (await coordinatesOf(context))
      ? undefined
      : "No node has a place. Places need columns of latitude and longitude, or nodes that are countries.",
  scene,
};
