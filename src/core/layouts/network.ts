// Nodes and edges with their sizes, colours, labels and legend, for any layout that draws a chosen part of a view.
import { clamp, groupBy } from "../util/arrays";
import { formatWeight, inLowerCase } from "../model/attribute";
import type { Legend } from "../model/legend";
import { lengthIn } from "../model/pixel-range";
import { linksOf, symbolsOf, type Scene, type SceneEdge, type SceneNode } from "../model/scene";
import { blend, LABEL, labelSize, NEUTRAL, PAPER } from "../model/style";
import { counted, formatNumber, shorten } from "../util/wording";
import { textWidth, wrapLabel } from "../text/measure";
import type { Chosen } from "../query/choose";
import type { NodeStyles } from "../query/node-styles";
import { endsOf } from "../query/order";
import { encoded, scalesOf, sizedRadius, sizedWidth, type Encodings } from "../query/scales/channels";
import { isOwnSize } from "../query/scales/encodings";
import { powerFor, radiiFor, widthsFor } from "../query/scales/lengths";
import { degreesOf, type View } from "../query/view";
import { quantityOf, weightsOf, withSamples } from "./samples";

const RADIUS = { least: 4.5, most: 17 };
const CROWDED_RADIUS = { least: 3.2, most: 15 };
const CROWD = 100;
const WIDTH = { least: 0.8, leastWithArrow: 1.3 };
const LONGEST_RELATION = 48;
const MOST_EDGE_LABELS = 60;
/** Of more links than that, the strongest few still show their weights. */
const LABELLED_LINKS = 20;
const MOST_MAJOR = 6;
const BEND = 0.22;

/** Maps values to 0..1 by a power. `leastSpan` keeps a difference of one from filling the whole range. */
function scaleOf(values: readonly number[], leastSpan: number, power = 0.5): (value: number) => number {
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const span = Math.max(values.reduce((a, b) => Math.max(a, b), -Infinity) - least, leastSpan);
  return (value) => ((value - least) / span) ** power;
}

export interface Appearance {
  styles: NodeStyles;
  encodings: Encodings;
  isLinks: boolean;
  /** The share of the nodes that may have a label. */
  labels?: number;
}

function drawNodes(
  view: View,
  chosen: Chosen,
  centres: readonly number[],
  { styles, encodings, isLinks, labels = 1 }: Appearance,
): SceneNode[] {
  const { neighbours } = degreesOf(view);
  const nodes = [...chosen.nodes];
  const scale = scaleOf(
    nodes.map((node) => neighbours[node]),
    encodings.sizeRange ? 1 : 12,
  );
  const sizeOf = (node: number) => (encodings.size ? (encodings.size.of(node) ?? 0) : scale(neighbours[node]));
  const largestFirst = nodes.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const leading = (isLinks || encodings.size ? largestFirst : nodes)
    .slice(0, Math.min(MOST_MAJOR, Math.floor(nodes.length / 8)))
    .filter((node) => sizeOf(node) > 0.5);
  const { least, most } = degreesOf(view).nodes.length < CROWD ? RADIUS : CROWDED_RADIUS;
  const sized = encodings.size && !isOwnSize(encodings.size.attribute) ? radiiFor(nodes.length) : undefined;
  const majors = new Set(centres.length > 0 ? centres : leading);
  const unlabelled = new Set(largestFirst.slice(Math.round(labels * nodes.length)));
  return nodes.map((node) => {
    const info = encoded(encodings, styles.info(node), node);
    const members = encodings.membersOf?.(node);
    if (members !== undefined) info.label += ` (${formatNumber(members)})`;
    const isMajor = majors.has(node);
    const isOutlined = !encodings.colour && styles.isColourWord(node);
    const radius = encodings.size
      ? sizedRadius(sizeOf(node), encodings.sizeRange ?? sized)
      : Math.max(lengthIn(encodings.sizeRange ?? [least, most], sizeOf(node) ** 1.4), isOutlined ? 6 : 0);
    const style = { isMajor, isOutlined, isUnlabelled: unlabelled.has(node) };
    return { ...info, ...style, x: 0, y: 0, radius, ...wrapLabel(info.label, labelSize(style), isMajor) };
  });
}

/** The chosen edges, in the order that the picture has them. */
export const edgesInOrder = ({ weights }: View, chosen: Chosen): number[] =>
  [...chosen.edges].sort((a, b) => weights[b] - weights[a] || a - b);

function drawEdges(view: View, chosen: Chosen, { encodings, isLinks, labels = 1 }: Appearance): SceneEdge[] {
  const { graph, weights } = view;
  const places = new Map(Array.from(chosen.nodes, (node, place) => [node, place]));
  const edges = edgesInOrder(view, chosen);
  const values = edges.map((edge) => weights[edge]);
  const leastSpan = values.every(Number.isInteger) && !encodings.widthRange ? 12 : 1e-9;
  const scale = scaleOf(values, leastSpan, powerFor(Float64Array.from(values).sort(), 0.6));
  // Weights that differ little, such as counts of one to ten, must not shout.
  const isWide = encodings.edgeWidth !== undefined || values[0] > 30 * Math.abs(values.at(-1)!);
  const pairOf = (a: number, b: number) => (a < b ? `${a} ${b}` : `${b} ${a}`);
  const parallel = groupBy(edges, (edge) => pairOf(graph.sources[edge], graph.targets[edge]));

  // A relation says something only where the two types do not already give it away.
  const typePairOf = (edge: number) =>
    pairOf(graph.nodeTypes[graph.sources[edge]], graph.nodeTypes[graph.targets[edge]]);
  const byTypes = [...groupBy(edges, typePairOf)];
  const ambiguous = new Set(
    byTypes.flatMap(([pair, own]) => (new Set(own.map((edge) => graph.edgeRelations[edge])).size > 1 ? pair : [])),
  );
  const labelled = new Set(edges.length <= MOST_EDGE_LABELS ? edges : edges.slice(0, isLinks ? LABELLED_LINKS : 0));
  const labelOf = (edge: number) => {
    if (!labelled.has(edge) || labels < 1 || chosen.faint.has(edge)) return undefined;
    if (ambiguous.has(typePairOf(edge)) && encodings.edgeColour?.attribute.name !== "relation")
      return shorten(graph.relations[graph.edgeRelations[edge]], LONGEST_RELATION);
    return isLinks || graph.evidence.amounts || graph.evidence.fixedWeights
      ? formatWeight(weights[edge], encodings.weightSign)
      : undefined;
  };

  // The more edges, the fainter each, so that labels stay legible over them. Colours that mean something must show.
  const opacity = encodings.edgeColour ? 0.8 : clamp(7.5 / Math.sqrt(edges.length - chosen.faint.size), 0.25, 0.6);
  const faintOpacity = clamp(3.5 / Math.sqrt(chosen.faint.size), 0.07, 0.2);

  return edges.map((edge) => {
    const [source, target] = endsOf(graph, edge);
    const siblings = parallel.get(pairOf(source, target))!;
    const text = labelOf(edge);
    const least = graph.directed[edge] && !chosen.faint.has(edge) ? WIDTH.leastWithArrow : WIDTH.least;
    const widths = encodings.widthRange ?? widthsFor(isWide ? edges.length : Infinity, least);
    return {
      source: places.get(source)!,
      target: places.get(target)!,
      relation: graph.relations[graph.edgeRelations[edge]],
      directed: graph.directed[edge] === 1,
      weight: weights[edge],
      inferred: graph.inferred?.[edge] === 1,
      ...(chosen.faint.has(edge) ? { isFaint: true, opacity: faintOpacity } : { opacity }),
      colour: encodings.edgeColour && (encodings.edgeColour.of(edge) ?? NEUTRAL),
      width: encodings.edgeWidth
        ? sizedWidth(encodings.edgeWidth.of(edge) ?? 0, widths)
        : Math.round(10 * lengthIn(widths, scale(weights[edge]))) / 10,
      bend:
        (siblings.indexOf(edge) - (siblings.length - 1) / 2) *
        Math.min(BEND, 1 / siblings.length) *
        (source < target ? 1 : -1),
      label: text ? { text, width: textWidth(text, LABEL.edgeSize) } : undefined,
    };
  });
}

/** A layout changes these as it needs, and hands them to `networkScene`. */
export interface Network {
  nodes: SceneNode[];
  edges: SceneEdge[];
  legend: Legend;
}

/** The chosen nodes and edges, all at the origin. */
export function networkOf(view: View, chosen: Chosen, centres: readonly number[], appearance: Appearance): Network {
  const { styles, encodings } = appearance;
  const nodes = drawNodes(view, chosen, centres, appearance);
  const byType = groupBy(nodes, ({ type }) => type);
  const types = view.graph.types.map(({ name }, type) => ({
    ...styles.ofType(type),
    ...(encodings.colour && { colour: NEUTRAL }),
    ...(encodings.shape && { shape: "circle" as const }),
    type: name,
    drawn: byType.get(name)?.length ?? 0,
  }));
  const scales = scalesOf(encodings, [...chosen.nodes], [...chosen.edges]);
  const edges = drawEdges(view, chosen, appearance);
  // Edges in the colour of their group show where it ends.
  for (const edge of encodings.colour?.attribute.kind === "category" ? edges : []) {
    const { colour } = nodes[edge.source];
    if (colour === nodes[edge.target].colour && colour !== NEUTRAL) edge.tint = blend(colour, PAPER.edge, 0.6);
  }
  return { nodes, edges, legend: { types, scales, notices: encodings.notices } };
}

/** A layout may have changed the sizes and widths, so their samples are taken last. */
function sampledLegend({ nodes, edges, legend }: Network, view: View, chosen: Chosen, appearance: Appearance): Legend {
  const { styles, isLinks, encodings } = appearance;
  const numbers = new Map(Array.from(chosen.nodes, (node) => [styles.info(node).key, node]));
  // A colour word is enlarged so that its colour shows.
  const nodeOf = (at: number) => (nodes[at].isOutlined && !encodings.size ? undefined : numbers.get(nodes[at].key));
  const { neighbours } = degreesOf(view);
  const size = encodings.size
    ? quantityOf(encodings.size.attribute, nodeOf)
    : { title: "neighbours", at: (at: number) => neighbours[nodeOf(at) ?? -1] ?? NaN };
  const order = edgesInOrder(view, chosen);
  const width = encodings.edgeWidth
    ? quantityOf(encodings.edgeWidth.attribute, (at) => (order.length === edges.length ? order[at] : undefined))
    : weightsOf(
        edges.map(({ weight }) => weight),
        isLinks,
        encodings.weightSign,
      );
  const sized = withSamples(
    legend,
    "Size",
    nodes.map(({ radius }) => radius),
    size,
  );
  return withSamples(
    sized,
    "Edge width",
    edges.map((edge) => edge.width),
    width,
  );
}

function keyToStyles({ edges }: Network, { encodings: { size } }: Appearance): (string | false)[] {
  return [
    size?.attribute.isTotal === true && `Size shows ${inLowerCase(size.attribute.title)}.`,
    edges.some(({ inferred }) => inferred) && "A dashed edge is inferred.",
    edges.some(({ isFaint }) => isFaint) && "The weaker edges are faint.",
  ];
}

/** `placeless` counts the view's nodes that the layout has no place for. */
export function networkScene(
  network: Network,
  view: View,
  chosen: Chosen,
  appearance: Appearance,
  placeless = 0,
): Omit<Scene, "layout"> {
  const { isLinks } = appearance;
  const [{ nodes, edges }, { isPartial, leftOut }] = [network, chosen];
  const legend = sampledLegend(network, view, chosen, appearance);
  const counts = { view: degreesOf(view).nodes.length, graph: view.graph.labels.length, edgesLeftOut: leftOut };
  const drawn = [
    `${formatNumber(nodes.length)} of ${counted(counts.graph, "node")}`,
    counted(edges.length, isLinks ? "link" : "edge"),
  ];
  const choice = isLinks ? "the strongest only" : "the top hubs";
  const within = !isLinks && counts.view < counts.graph ? ` of the ${formatNumber(counts.view)} in this view` : "";
  const caption = [
    `${drawn.join(", ")}${isPartial ? `: ${choice}` : ""}.`,
    ...keyToStyles(network, appearance),
    leftOut > 0 && `${counted(leftOut, "weaker edge")} among these nodes ${leftOut > 1 ? "are" : "is"} left out.`,
    placeless > 0 && `${counted(placeless, "node has", "nodes have")} no place.`,
    ...legend.notices,
  ];
  const status = [
    { text: drawn.join(" · ") },
    isPartial && { text: choice + within, isMinor: true },
    placeless > 0 && { text: `${formatNumber(placeless)} with no place` },
    leftOut > 0 && { text: `${counted(leftOut, "weaker edge")} left out` },
  ];
  return {
    paths: [],
    edges: linksOf(edges),
    nodes: symbolsOf(nodes),
    images: [],
    texts: [],
    regions: [],
    isLinks,
    legend,
    caption: caption.filter(Boolean).join(" "),
    status: status.filter((part) => part !== false),
    counts,
  };
}
