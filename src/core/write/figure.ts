// What a printed figure and an exported page have in common.
import { boxAround, enclose, nodeBox, type Box } from "../model/boxes";
import { hasScale, type Picture, type Positions, type ScaleEntry } from "../model/picture";
import { counted, formatNumber } from "../util/wording";
import { drawGraph, LOOP_SIZE } from "./svg-graph";

export interface Heading {
  title: string;
  /** The user's, or else the active filters in words. */
  subtitle: string;
  /** Where the data is from. */
  credit?: string;
}

export interface Figure extends Heading {
  picture: Picture;
  positions: Positions;
}

/** All that a figure holds, whether of a close-up or of a map. */
export interface Sheet extends Heading {
  /** SVG elements, and the box that they fill. */
  drawing: string;
  bounds: Box;
  legend: LegendLine[];
  caption: string;
  /** Enlarges the title and the legend, on a large sheet. */
  textScale?: number;
}

export const sheetOf = (figure: Figure): Sheet => ({
  ...figure,
  drawing: drawGraph(figure.picture, figure.positions),
  bounds: boundsOf(figure),
  legend: legendOf(figure.picture),
  caption: keyToSizes(figure.picture),
});

export function boundsOf({ picture, positions }: Figure): Box {
  const loops = picture.edges.flatMap(({ source, target }) =>
    source === target ? boxAround(positions[source].x, positions[source].y, LOOP_SIZE + 8) : [],
  );
  const ground = picture.ground ? [boxAround(0, 0, picture.ground.width / 2, picture.ground.height / 2)] : [];
  return enclose([...ground, ...picture.nodes.map((node, at) => nodeBox(node, positions[at])), ...loops]);
}

export interface LegendLine {
  heading?: string;
  entries: (Omit<ScaleEntry, "name"> & { text: string })[];
}

export const legendOf = ({ legend, scales }: Pick<Picture, "legend" | "scales">): LegendLine[] =>
  [
    { entries: legend.map((type) => ({ ...type, text: `${type.type} ${formatNumber(type.drawn)}` })) },
    ...scales.map(({ channel, title, entries }) => ({
      heading: `${channel}: ${title}`,
      // A name may end in a year.
      entries: entries.map((entry) => ({
        ...entry,
        text: entry.drawn ? `${entry.name} (${formatNumber(entry.drawn)})` : entry.name,
      })),
    })),
  ]
    .map((line) => ({ ...line, entries: line.entries.filter(({ drawn }) => drawn !== 0) }))
    .filter((line) => "heading" in line || line.entries.length > 0);

export function keyToSizes(picture: Picture): string {
  const { nodes, edges, isLinks, isPartial, graphNodes, notices, edgesLeftOut, ground } = picture;
  const shown = `${formatNumber(nodes.length)} of ${counted(graphNodes, "node")}, ${counted(edges.length, isLinks ? "link" : "edge")}`;
  const scope = isPartial ? `${shown}: ${isLinks ? "the strongest only" : "the top hubs"}` : shown;
  const omissions = [
    edges.some(({ isFaint }) => isFaint) && "The weaker edges are faint.",
    edgesLeftOut > 0 &&
      `${counted(edgesLeftOut, "weaker edge")} among these nodes ${edgesLeftOut > 1 ? "are" : "is"} left out.`,
    ground?.placeless && `${counted(ground.placeless, "node has", "nodes have")} no place.`,
  ];
  const usual = [
    !hasScale(picture, "Size") && "size shows neighbours",
    !hasScale(picture, "Edge width") &&
      !(ground && edges.length === 0) &&
      `width shows ${isLinks ? "shared neighbours" : "weight"}`,
  ]
    .filter(Boolean)
    .join(", and ");
  const dashes = edges.some(({ inferred }) => inferred) && "A dashed edge is inferred.";
  return [`${scope}.`, usual && `${usual[0].toUpperCase()}${usual.slice(1)}.`, dashes, ...omissions, ...notices]
    .filter(Boolean)
    .join(" ");
}
