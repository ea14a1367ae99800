// The view's nodes that have coordinates, on an outline of the world.
import { clamp, firstSorted, maskOf } from "../util/arrays";
import { LIMITS } from "../util/limits";
import { memoised } from "../util/memo";
import { boxAround, enclose } from "../model/boxes";
import type { Scene } from "../model/scene";
import { withWeakerEdges } from "../query/choose";
import { nodesWithKeys } from "../query/lookup";
import { endsOf } from "../query/order";
import { textAt, townAttributes } from "../query/towns";
import { degreesOf, edgesAt } from "../query/view";
import { fanOut } from "../placement/fans";
import { routeBetween } from "../placement/routes";
import type { Context, Focus } from "../context/context";
import { coordinatesOf } from "../context/coordinates";
import { encodingsOf } from "../context/encodings";
import type { Layout } from "./layout";
import { edgesInOrder, networkOf, networkScene } from "./network";
import { countsOf, discsUnder, fansCaption, townNotes } from "./place-notes";

/** Up to so many edges are all drawn at full strength. Of more, only the heaviest are, so that their arrows can be read. */
const MOST_STRONG = { all: 600, heaviest: 250 };
const MOST_FAINT = 15_000;
/** Edges between places must not pass for borders. */
const ROUTE_COLOUR = "#4f86b8";
/** In pixels, how far apart the nodes of a fan must stand for a click to mean one of them, and a zoom that always does. */
const PICKED = { apart: 4, zoom: 20 };
/** Places are the first picture where this share of at least so many nodes have a spot to themselves. */
const OWN_SPOTS = { share: 0.9, nodes: 5 };

/** It is fitted to the whole graph, so that no filter moves a place. Nodes with no edge count only if no node has one. */
const globeOf = memoised(async (context: Context) => {
  const { coordinates } = (await coordinatesOf(context))!;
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
  const [locations, globe] = [(await coordinatesOf(context))!, await globeOf(context)];
  const { coordinates } = locations;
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
    among.size > MOST_STRONG.all ? MOST_STRONG.heaviest : MOST_STRONG.all,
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
  const fans = fanOut(network.nodes);
  const pickedFrom = nodes.map(() => 0);
  for (const { x, radius, members, spacing, isShrunk } of fans)
    for (const member of members) {
      const node = network.nodes[member];
      pickedFrom[member] = Math.min(PICKED.apart / spacing, PICKED.zoom);
      // Labels point away from a fan, and leave its edges in sight.
      if (!isShrunk && Math.abs(node.x - x) > 0.4 * radius) node.side = node.x < x ? -1 : 1;
    }
  const widening = chosen.faint.size > 0 ? 0.7 : among.size < 2 * nodes.length ? 2.2 : 1.3;
  network.edges = edgesInOrder(view, chosen).map((edge, at) => {
    const [from, to] = endsOf(view.graph, edge).map((node) => coordinates[node]!);
    const { width, ...own } = network.edges[at];
    const [source, target] = [network.nodes[own.source], network.nodes[own.target]];
    const isLocal = from.join() === to.join();
    const route = isLocal ? undefined : routeBetween(globe.routeOf(from, to), source, target, own.bend);
    return { ...own, route, label: undefined, width: style.widthRange ? width : width * (isLocal ? 0.6 : widening) };
  });
  const drawn = networkScene(network, view, chosen, appearance, inView.length - located.length);
  const town = fans.length > 0 ? (await townAttributes(context.registry.own)).at(0) : undefined;
  const { caption, notices } = townNotes(locations, inView);
  return {
    ...drawn,
    paths: [...globe.basemap, ...discsUnder(fans)],
    texts: countsOf(fans, (at) => locations.towns.get(nodes[at])?.name ?? (town && textAt(town, nodes[at]))),
    legend: { ...drawn.legend, notices: [...drawn.legend.notices, ...notices] },
    caption: [drawn.caption, ...fansCaption(fans), ...caption].join(" "),
    bounds: enclose([bounds, ...fans.map(({ x, y, radius }) => boxAround(x, y, radius))]),
    edgeColour: ROUTE_COLOUR,
    isCrowded: true,
    hasArrowsOnRoutes: true,
    pickedFrom,
  };
}

/** People who share their towns' coordinates are not themselves places, as stations are. */
async function suitsBest(context: Context, focus: Focus): Promise<boolean> {
  const given = (await coordinatesOf(context))?.given;
  if (!given) return false;
  const { nodes } = degreesOf(context.views.of(focus.view));
  const spots = new Set(Array.from(nodes).flatMap((node) => given[node]?.join() ?? []));
  return nodes.length >= OWN_SPOTS.nodes && spots.size >= OWN_SPOTS.share * nodes.length;
}

export const places: Layout = {
  whyNot: async (context) =>
    (await coordinatesOf(context))
      ? undefined
      : "No node has a place. Places need columns of latitude and longitude, or the names of countries or large towns.",
  suitsBest,
  scene,
};
