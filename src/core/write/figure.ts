// What a printed figure and an exported page have in common.
import { boxAround, enclose, nodeBox, type Box } from "../model/boxes";
import { hasScale, type Picture, type Positions, type ScaleEntry } from "../model/picture";
import { counted, formatNumber } from "../util/wording";
import { drawGraph, LOOP_SIZE } from "./svg-graph";

export interface Figure {
  picture: Picture;
  positions: Positions;
  title: string;
  /** The active filters, in words. */
  filters: readonly string[];
}

/** All that a figure holds, whether of a close-up or of a map. */
export interface Sheet extends Pick<Figure, "title" | "filters"> {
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
  return enclose([...picture.nodes.map((node, at) => nodeBox(node, positions[at])), ...loops]);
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
  const { nodes, edges, isLinks, isPartial, graphNodes, notices } = picture;
  const shown = `${formatNumber(nodes.length)} of ${counted(graphNodes, "node")}, ${counted(edges.length, isLinks ? "link" : "edge")}`;
  const scope = isPartial
    ? `${shown}: ${isLinks ? "the strongest only" : "the top hubs and their strongest ties"}`
    : shown;
  const usual = [
    !hasScale(picture, "Size") && "size shows neighbours",
    !hasScale(picture, "Edge width") && `width shows ${isLinks ? "shared neighbours" : "weight"}`,
  ]
    .filter(Boolean)
    .join(", and ");
  const dashes = edges.some(({ inferred }) => inferred) && "A dashed edge is inferred.";
  return [`${scope}.`, usual && `${usual[0].toUpperCase()}${usual.slice(1)}.`, dashes, ...notices]
    .filter(Boolean)
    .join(" ");
}
