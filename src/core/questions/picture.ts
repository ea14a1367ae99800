import type { Picture } from "../model/picture";
import { mapKeywords } from "../query/keywords/company";
import { nodesWithKeys } from "../query/lookup";
import { pictureOf } from "../query/picture";
import { COLOURINGS } from "./support/colourings";
import type { Context, Focus } from "./support/context";
import { definePanel } from "./support/question";

export function pictureFor(context: Context, { view: spec, style }: Focus): Picture {
  const { view, chosen } = context.views.drawing(spec);
  const centres = nodesWithKeys(context.graph, spec.paths ?? spec.around);
  const picture = pictureOf(view, chosen, centres, context.looks(style), spec.links?.drawn === true);
  const pairs = spec.map && context.views.pairs(spec);
  if (pairs) picture.coordinates = mapKeywords(pairs, [...chosen.nodes]);
  return style.colourBy ? COLOURINGS[style.colourBy](picture, context, spec) : picture;
}

export const picture = definePanel({ name: "picture", options: {}, answer: pictureFor });
