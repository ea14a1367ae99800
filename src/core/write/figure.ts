// What a printed figure and an exported page have in common.
import { boxAround, enclose, nodeBox, type Box } from "../model/boxes";
import type { Look, Picture, Positions } from "../model/picture";
import { counted, formatNumber } from "../util/wording";
import { LOOP_SIZE } from "./svg-graph";

export interface Figure {
  picture: Picture;
  positions: Positions;
  title: string;
  /** The active filters, in words. */
  filters: readonly string[];
}

export function boundsOf({ picture, positions }: Figure): Box {
  const loops = picture.edges.flatMap(({ source, target }) =>
    source === target ? boxAround(positions[source].x, positions[source].y, LOOP_SIZE + 8) : [],
  );
  return enclose([...picture.nodes.map((node, at) => nodeBox(node, positions[at])), ...loops]);
}

export const legendOf = ({ legend, groups = [] }: Picture): (Look & { text: string })[] =>
  [
    ...legend.map((type) => ({ ...type, text: `${type.type} ${formatNumber(type.drawn)}` })),
    // A group's name may end in a year.
    ...groups.map((group) => ({
      ...group,
      shape: "circle" as const,
      text: `${group.name} (${formatNumber(group.drawn)})`,
    })),
  ].filter(({ drawn }) => drawn > 0);

export function keyToSizes({ nodes, edges, isLinks, isPartial, graphNodes }: Picture): string {
  const shown = `${formatNumber(nodes.length)} of ${counted(graphNodes, "node")}, ${counted(edges.length, isLinks ? "link" : "edge")}`;
  const scope = isPartial
    ? `${shown}: ${isLinks ? "the strongest only" : "the top hubs and their strongest ties"}`
    : shown;
  return `${scope}. Size shows neighbours, and width shows ${isLinks ? "shared neighbours" : "weight"}.${edges.some(({ inferred }) => inferred) ? " A dashed edge is inferred." : ""}`;
}
