import type { Picture, Point } from "../model/picture";
import { BY_PERIOD } from "../model/style";
import { layoutOf } from "../model/view-spec";
import { mapKeywords } from "../query/keywords/similarity";
import { nodesWithKeys } from "../query/lookup";
import { pictureOf } from "./network";
import { placesPicture } from "./places";
import type { Context, Focus } from "../context/context";
import { encodingsOf } from "../context/encodings";
import { colourByPeriod } from "./periods";
import { definePanel } from "../questions/define";
import { coordinatesOf } from "../context/coordinates";

/** Nodes with no place of their own stand in a row beneath the others. */
function ownPlaces(places: readonly (Point | undefined)[], drawn: Iterable<number>): Partial<Picture> {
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

export async function pictureFor(context: Context, focus: Focus): Promise<Picture> {
  const { view: spec, style } = focus;
  const { graph, views } = context;
  const whereabouts = layoutOf(focus) === "places" && (await coordinatesOf(context));
  // The lines of a railway bring their own colours.
  const ownColours = whereabouts
    ? context.registry.own.names("edge").find((name) => /colou?r$/i.test(name))
    : undefined;
  const encodings = await encodingsOf(context, {
    view: spec,
    style: { ...style, edgeColourBy: style.edgeColourBy ?? ownColours },
  });
  const centres = nodesWithKeys(graph, spec.paths ?? spec.around);
  const appearance = {
    styles: context.styles(style),
    encodings,
    isLinks: spec.links?.drawn === true,
    labels: style.labels,
  };
  if (whereabouts) return placesPicture(context, focus, appearance, whereabouts);
  const { view, chosen } = views.drawing(spec);
  const picture = pictureOf(view, chosen, centres, appearance);
  const pairs = spec.map && views.pairs(spec);
  if (pairs) picture.coordinates = mapKeywords(pairs, [...chosen.nodes]);
  else if (encodings.placeOf)
    Object.assign(
      picture,
      ownPlaces(
        graph.labels.map((_, node) => encodings.placeOf!(node)),
        chosen.nodes,
      ),
    );
  return style.colourBy === BY_PERIOD && !encodings.colour ? colourByPeriod(picture, context, spec) : picture;
}

export const picture = definePanel({ name: "picture", options: {}, answer: pictureFor });
