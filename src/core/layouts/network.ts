import { groupBy } from "../util/arrays";
import { LABEL, labelSize, type Picture, type PictureEdge, type PictureNode } from "../model/picture";
import { NEUTRAL } from "../model/style";
import { formatNumber, shorten } from "../util/wording";
import { textWidth } from "../text/measure";
import type { Chosen } from "../query/choose";
import type { NodeStyles } from "../query/node-styles";
import { endsOf } from "../query/order";
import { encoded, scalesOf, sizedRadius, sizedWidth, type Encodings } from "../query/scales/channels";
import { degreesOf, type View } from "../query/view";

const RADIUS = { least: 4.8, most: 13 };
const CROWDED_RADIUS = { least: 3.6, most: 11 };
const CROWD = 100;
const WIDTH = { least: 0.9, most: 4, mostForLinks: 7 };
const LONGEST_LABEL = 48;
const MOST_EDGE_LABELS = 130;
const MOST_MAJOR = 6;
const BEND = 0.22;

/** Maps values to 0..1 by square root. `leastSpan` keeps a difference of one from filling the whole range. */
function scaleOf(values: readonly number[], leastSpan: number): (value: number) => number {
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const span = Math.max(values.reduce((a, b) => Math.max(a, b), -Infinity) - least, leastSpan);
  return (value) => Math.sqrt((value - least) / span);
}

export interface Appearance {
  styles: NodeStyles;
  encodings: Encodings;
  isLinks: boolean;
  /** The share of the nodes that may have a label. */
  labels?: number;
  longestLabel?: number;
}

function drawNodes(
  view: View,
  chosen: Chosen,
  centres: readonly number[],
  { styles, encodings, isLinks, labels = 1, longestLabel = LONGEST_LABEL }: Appearance,
): PictureNode[] {
  const { neighbours } = degreesOf(view);
  const nodes = [...chosen.nodes];
  const scale = scaleOf(
    nodes.map((node) => neighbours[node]),
    12,
  );
  const sizeOf = (node: number) => (encodings.size ? (encodings.size.of(node) ?? 0) : scale(neighbours[node]));
  const largestFirst = nodes.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const leading = (isLinks || encodings.size ? largestFirst : nodes)
    .slice(0, Math.min(MOST_MAJOR, Math.floor(nodes.length / 8)))
    .filter((node) => sizeOf(node) > 0.5);
  const { least, most } = degreesOf(view).nodes.length < CROWD ? RADIUS : CROWDED_RADIUS;
  const majors = new Set(centres.length > 0 ? centres : leading);
  const unlabelled = new Set(largestFirst.slice(Math.round(labels * nodes.length)));
  return nodes.map((node) => {
    const info = encoded(encodings, styles.info(node), node);
    const text = shorten(info.label, longestLabel);
    const major = majors.has(node);
    const outlined = !encodings.colour && styles.isColourWord(node);
    const radius = encodings.size
      ? sizedRadius(sizeOf(node))
      : Math.max(least + (most - least) * sizeOf(node) ** 1.4, outlined ? 6 : 0);
    const drawn = { ...info, text, textWidth: textWidth(text, labelSize({ major }), major), radius, major, outlined };
    return unlabelled.has(node) ? { ...drawn, isUnlabelled: true } : drawn;
  });
}

/** The chosen edges, in the order that the picture has them. */
export const drawnEdges = ({ weights }: View, chosen: Chosen): number[] =>
  [...chosen.edges].sort((a, b) => weights[b] - weights[a] || a - b);

function drawEdges(view: View, chosen: Chosen, { encodings, isLinks, labels = 1 }: Appearance): PictureEdge[] {
  const { graph, weights } = view;
  const places = new Map(Array.from(chosen.nodes, (node, place) => [node, place]));
  const edges = drawnEdges(view, chosen);
  const values = edges.map((edge) => weights[edge]);
  const scale = scaleOf(values, values.every(Number.isInteger) ? 12 : 1e-9);
  const pairOf = (a: number, b: number) => (a < b ? `${a} ${b}` : `${b} ${a}`);
  const parallel = groupBy(edges, (edge) => pairOf(graph.sources[edge], graph.targets[edge]));

  // A relation says something only where the two types do not already give it away.
  const typePairOf = (edge: number) =>
    pairOf(graph.nodeTypes[graph.sources[edge]], graph.nodeTypes[graph.targets[edge]]);
  const byTypes = [...groupBy(edges, typePairOf)];
  const ambiguous = new Set(
    byTypes.flatMap(([pair, own]) => (new Set(own.map((edge) => graph.edgeRelations[edge])).size > 1 ? pair : [])),
  );
  const labelOf = (edge: number) => {
    if ((edges.length > MOST_EDGE_LABELS && !isLinks) || labels < 1 || chosen.faint.has(edge)) return undefined;
    if (ambiguous.has(typePairOf(edge)) && encodings.edgeColour?.attribute.name !== "relation")
      return shorten(graph.relations[graph.edgeRelations[edge]], LONGEST_LABEL);
    return isLinks || graph.evidence.amounts || graph.evidence.fixedWeights ? formatNumber(weights[edge]) : undefined;
  };

  return edges.map((edge) => {
    const [source, target] = endsOf(graph, edge);
    const siblings = parallel.get(pairOf(source, target))!;
    const text = labelOf(edge);
    return {
      source: places.get(source)!,
      target: places.get(target)!,
      relation: graph.relations[graph.edgeRelations[edge]],
      directed: graph.directed[edge] === 1,
      weight: weights[edge],
      inferred: graph.inferred?.[edge] === 1,
      ...(chosen.faint.has(edge) && { isFaint: true }),
      colour: encodings.edgeColour && (encodings.edgeColour.of(edge) ?? NEUTRAL),
      width: encodings.edgeWidth
        ? sizedWidth(encodings.edgeWidth.of(edge) ?? 0)
        : WIDTH.least + ((isLinks ? WIDTH.mostForLinks : WIDTH.most) - WIDTH.least) * scale(weights[edge]) ** 1.5,
      bend:
        (siblings.indexOf(edge) - (siblings.length - 1) / 2) *
        Math.min(BEND, 1 / siblings.length) *
        (source < target ? 1 : -1),
      label: text ? { text, width: textWidth(text, LABEL.edgeSize) } : undefined,
    };
  });
}

/** Gives the chosen nodes and edges their sizes, colours and labels. */
export function pictureOf(view: View, chosen: Chosen, centres: readonly number[], appearance: Appearance): Picture {
  const { styles, encodings, isLinks } = appearance;
  const nodes = drawNodes(view, chosen, centres, appearance);
  const byType = groupBy(nodes, ({ type }) => type);
  return {
    nodes,
    edges: drawEdges(view, chosen, appearance),
    legend: view.graph.types.map(({ name }, type) => ({
      ...styles.ofType(type),
      ...(encodings.colour && { colour: NEUTRAL }),
      ...(encodings.shape && { shape: "circle" }),
      type: name,
      drawn: byType.get(name)?.length ?? 0,
    })),
    scales: scalesOf(encodings, [...chosen.nodes], [...chosen.edges]),
    notices: encodings.notices,
    isLinks,
    isPartial: chosen.isPartial,
    edgesLeftOut: chosen.leftOut,
    viewNodes: degreesOf(view).nodes.length,
    graphNodes: view.graph.labels.length,
  };
}
