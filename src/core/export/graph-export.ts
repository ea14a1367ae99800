// From a view or a picture to what a graph file holds.
import { givenOf } from "../util/objects";
import { isComputed, isViz, quantityAt, type Attribute, type Owner } from "../model/attribute";
import type { Style } from "../model/recipe";
import { edgesOf, type Scene } from "../model/scene";
import { TIMESET, timesetOfYears } from "../model/timeset";
import { edgeDates } from "../query/edge-dates";
import { viewOfPairs } from "../query/link-graph";
import { rankedLinks } from "../query/alike";
import { nodeWithKey } from "../query/lookup";
import { encoded, sizedRadius, type Encodings } from "../query/scales/channels";
import { isOwnSize } from "../query/scales/encodings";
import { describedBy } from "../write/export-columns";
import {
  exportOfScene,
  exportOfView,
  rounded,
  tenths,
  type ExportGraph,
  type ExportDetails,
} from "../write/export-graph";
import type { GraphFormat } from "../write/graph-format";
import type { Context, Focus } from "../context/context";
import { encodingsOf } from "../context/encodings";
import { findEdge } from "../context/evidence";
import { withEachNodeOnce, type Placing } from "./placing";

const RESERVED = {
  node: ["id", "label", "type"],
  edge: [
    "source",
    "target",
    "src",
    "dst",
    "relation",
    "weight",
    "directed",
    "inferred",
    "label",
    "dir",
    "trueWeight",
    TIMESET,
  ],
};

/** An attribute called `size` or `x` stands for that channel in a file, unless the style has given the channel to something else. */
const stylesTaken = ({ colourBy, sizeBy, placeBy, layout }: Style) => [
  ...(colourBy === undefined || colourBy === "color" ? [] : ["color"]),
  ...(sizeBy === undefined || sizeBy === "size" ? [] : ["size"]),
  ...(placeBy && !layout ? [] : ["x", "y"]),
];

/** The user's attributes, and the totals and measures that the picture shows. Those that the format would lose are not read. */
async function detailsOf(
  context: Context,
  { view, style }: Focus,
  encodings: Encodings,
  { title, reserved, without = [] }: Wanted,
  hasOwnEdges: boolean,
): Promise<ExportDetails> {
  const { registry, preparer } = context;
  const listed = async (owner: Owner) =>
    (without.includes(`${owner}Attributes`) ? [] : await registry.listed(owner, preparer.scopeOf(view))).filter(
      ({ name }) => !isViz(name),
    );
  const shown = (...used: ({ attribute: Attribute } | undefined)[]) => {
    const computed = used.flatMap((encoding) => encoding?.attribute ?? []).filter(isComputed);
    return new Map(computed.map((attribute) => [attribute.name, attribute])).values();
  };
  const attributes: Record<Owner, Attribute[]> = {
    node: [...(await listed("node")), ...shown(encodings.colour, encodings.shape, encodings.size)],
    edge: hasOwnEdges ? [...(await listed("edge")), ...shown(encodings.edgeColour, encodings.edgeWidth)] : [],
  };
  const isDated = hasOwnEdges && !without.includes("dates");
  const datesOf = isDated ? edgeDates(context.built.dataset, context.views.of(view).rows) : undefined;
  const taken = { ...RESERVED, node: [...RESERVED.node, ...stylesTaken(style)] };
  const describe = (owner: Owner, items: ArrayLike<number>) => {
    // The column that an earlier export's dates were read from would be written twice.
    const restatesDates = (attribute: Attribute) =>
      owner === "edge" &&
      attribute.name === TIMESET &&
      datesOf &&
      Array.from(items).every((edge) =>
        attribute.valuesAt(edge).every((value) => value === timesetOfYears(datesOf(edge).periods)),
      );
    const written = attributes[owner].filter((attribute) => !restatesDates(attribute));
    return describedBy(written, items, [...taken[owner], ...(reserved?.[owner] ?? [])]);
  };
  return { title, ids: registry.own.ids(), describe, datesOf };
}

interface Wanted {
  title: string;
  reserved?: GraphFormat["reserved"];
  without?: GraphFormat["loses"];
}

export async function sceneToExport(
  context: Context,
  focus: Focus,
  drawn: Scene,
  wanted: Wanted,
): Promise<ExportGraph> {
  const scene = withEachNodeOnce(drawn);
  const { nodes, isLinks } = scene;
  const numbers = {
    nodes: nodes.key.map((key) => nodeWithKey(context.graph, key)!),
    edges: edgesOf(scene).map(({ source, target, relation }) =>
      findEdge(context, { kind: "edge", source: nodes.key[source], target: nodes.key[target], relation }),
    ),
  };
  // The picture adds a group's count to its label, where a file has an attribute for that.
  const label = numbers.nodes.map((node) => context.graph.labels[node]);
  return exportOfScene(
    context.grouping ? { ...scene, nodes: { ...nodes, label } } : scene,
    numbers,
    await detailsOf(context, focus, await encodingsOf(context, focus), wanted, !isLinks),
  );
}

export async function viewToExport(
  context: Context,
  focus: Focus,
  placing: Placing,
  wanted: Wanted,
): Promise<ExportGraph> {
  const { views, graph } = context;
  const { view: spec, style } = focus;
  const links = spec.links?.drawn && rankedLinks(views.unfocused(spec), views.linkQuery(spec, spec.links));
  const view = links
    ? viewOfPairs(views.unfocused(spec), await context.inSlices("Finding the links", links, focus.signal))
    : views.of(spec);
  const encodings = await encodingsOf(context, focus, view);
  const places = placing.placesIn(view);
  const { size } = encodings;
  // A file's own places and sizes go back as they came, unless a node has been dragged.
  const placeOf = spec.pinned.length === 0 && !placing.colourOf ? encodings.placeOf : undefined;
  const radiusOf = (node: number) =>
    (isOwnSize(size!.attribute) && !style.sizeRange && quantityAt(size!.attribute, node)) ||
    tenths(sizedRadius(size!.of(node) ?? 0, style.sizeRange));
  const styles = {
    node: (node: number, radius: number) => ({
      ...encoded(encodings, context.styles(style).info(node), node),
      ...(!encodings.colour && givenOf({ colour: placing.colourOf?.(node) })),
      position: placeOf?.(node) ?? rounded(places[node]),
      radius: size ? radiusOf(node) : radius,
    }),
    edgeColour: (edge: number) => encodings.edgeColour?.of(edge),
  };
  return exportOfView(
    view,
    styles,
    await detailsOf(context, focus, encodings, wanted, view.graph === graph),
    spec.links?.drawn === true,
  );
}
