import { indices, indicesWhere, unique } from "../util/arrays";
import { lazy } from "../util/memo";
import { quantityAt, type Attribute, type Owner } from "../model/attribute";
import { BY_CHANGE, BY_PERIOD, showsChange } from "../model/style";
import { changesOf } from "../query/change";
import { changeEncoding } from "../query/scales/change";
import { namesByHubs } from "../query/groups/names";
import type { Encodings } from "../query/scales/channels";
import { colourEncoding, shapeEncoding, sizeEncoding, type Encoding } from "../query/scales/encodings";
import { degreesOf, type View } from "../query/view";
import { weightSignOf } from "../query/weight-sign";
import type { Context, Focus } from "./context";
import { withGroups } from "./group-encodings";

function namedByHubs(encoding: Encoding<string>, view: View): Encoding<string> {
  const names = namesByHubs(encoding.attribute, view);
  if (!names) return encoding;
  names.set("Others", "Smaller groups");
  return {
    ...encoding,
    // In a legend, "Circles" would be taken for the shape.
    title: /\((.+)\)$/.exec(encoding.attribute.title)?.[1],
    entries: (drawn) =>
      encoding.entries(drawn).map((entry) => ({ ...entry, name: names.get(entry.name) ?? entry.name })),
  };
}

/** What the style asks for, with the attributes and measures that it names. One that is not there is passed over, with a notice. */
export async function encodingsOf(
  context: Context,
  { view: spec, style }: Focus,
  drawn?: View,
  /** A map's nodes. Every node has totals, and those that are left off would take most of the colours. */
  mapped?: Uint32Array,
): Promise<Encodings> {
  const { registry, graph } = context;
  const usual = context.preparer.scopeOf(spec);
  const scope = spec.links?.drawn ? { ...usual, view: drawn ?? context.views.drawing(spec).view } : usual;
  const notices: string[] = [];
  async function named(owner: Owner, name: string | undefined): Promise<Attribute | undefined> {
    if (name === undefined) return undefined;
    const attribute = await registry.find(owner, name, scope);
    const notice = attribute
      ? attribute.caveat
      : name !== BY_PERIOD && name !== BY_CHANGE && `No ${owner} here has “${name}”, so the picture does not show it.`;
    if (notice) notices.push(notice);
    return attribute;
  }
  const change =
    showsChange({ view: spec, style }) && changeEncoding(graph, changesOf(context.built.dataset, spec).of, spec.years);
  const [colour, shape, size] = [
    await named("node", change ? undefined : style.colourBy),
    await named("node", style.shapeBy),
    await named("node", style.sizeBy),
  ];
  const [edgeColour, edgeWidth] = [await named("edge", style.edgeColourBy), await named("edge", style.edgeWidthBy)];
  const [x, y] = [await named("node", style.placeBy?.x), await named("node", style.placeBy?.y)];

  // Scales serve the whole graph, so that a filter changes no colour. Weights and totals have a meaning only in the view.
  const nodes = lazy(() => indices(graph.labels.length));
  const { edges: inView } = scope.view;
  const edgesFor = ({ name, isTotal }: Attribute) =>
    indicesWhere(inView.length, (edge) => (name !== "weight" && !isTotal) || inView[edge]);
  const placeOf = (node: number) => {
    const place = { x: quantityAt(x!, node), y: quantityAt(y!, node) * (style.placeBy!.isUpward ? -1 : 1) };
    return Number.isNaN(place.x + place.y) ? undefined : place;
  };
  const encodings: Encodings = {
    colour:
      change ||
      (colour &&
        namedByHubs(colourEncoding(colour, colour.isTotal && mapped ? mapped : nodes(), style.colours), scope.view)),
    shape: shape && shapeEncoding(shape, nodes()),
    size: size && sizeEncoding(size, size.isTotal ? degreesOf(usual.view).nodes : nodes()),
    edgeColour: edgeColour && colourEncoding(edgeColour, edgesFor(edgeColour), style.colours),
    edgeWidth: edgeWidth && sizeEncoding(edgeWidth, edgesFor(edgeWidth)),
    sizeRange: style.sizeRange,
    widthRange: style.widthRange,
    placeOf: x && y && placeOf,
    weightSign: scope.view.graph === graph ? weightSignOf(context.built.dataset) : undefined,
    notices: unique(notices),
  };
  return withGroups(encodings, context, spec);
}
