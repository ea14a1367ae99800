// The view's hubs and their neighbours, to be placed by forces.
import type { Point, Scene } from "../model/scene";
import { BY_PERIOD } from "../model/style";
import { mapKeywords } from "../query/keywords/similarity";
import { nodesWithKeys } from "../query/lookup";
import { encodingsOf } from "../context/encodings";
import type { Layout } from "./layout";
import { networkOf, networkScene } from "./network";
import { colourByPeriod } from "./periods";

/** Nodes with no place of their own stand in a row beneath the others. */
function ownPlaces(places: readonly (Point | undefined)[], drawn: Iterable<number>): Scene["free"] {
  const known = places.filter((place) => place !== undefined);
  if (known.length === 0) return {};
  const corner = (pick: (a: number, b: number) => number) =>
    known.reduce((a, b) => ({ x: pick(a.x, b.x), y: pick(a.y, b.y) }));
  const [first, last] = [corner(Math.min), corner(Math.max)];
  const strays = [...drawn].filter((node) => !places[node]);
  const beneath = last.y + (known.length < places.length ? 0.08 * (last.y - first.y || 1) : 0);
  const inRow = (node: number) => ({
    x: first.x + ((last.x - first.x) * (strays.indexOf(node) + 0.5)) / strays.length,
    y: beneath,
  });
  return {
    coordinates: Array.from(drawn, (node) => places[node] ?? inRow(node)),
    corners: [first, { ...last, y: beneath }],
  };
}

export const closeUp: Layout = {
  async scene(context, focus) {
    const [{ view: spec, style }, { graph, views }] = [focus, context];
    const encodings = await encodingsOf(context, focus);
    const isLinks = spec.links?.drawn === true;
    const appearance = { styles: context.styles(style), encodings, isLinks, labels: style.labels };
    const { view, chosen } = views.drawing(spec);
    const plain = networkOf(view, chosen, nodesWithKeys(graph, spec.paths ?? spec.around), appearance);
    const network = style.colourBy === BY_PERIOD && !encodings.colour ? colourByPeriod(plain, context, spec) : plain;
    const pairs = spec.map && views.pairs(spec);
    const free = pairs
      ? { coordinates: mapKeywords(pairs, [...chosen.nodes]) }
      : ownPlaces(encodings.placeOf ? graph.labels.map((_, node) => encodings.placeOf!(node)) : [], chosen.nodes);
    return { ...networkScene(network, view, chosen, appearance), free };
  },
};
