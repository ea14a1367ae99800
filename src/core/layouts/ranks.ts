// What the timeline and the flows share. Both set their nodes one beneath another, each with a name and a number at its side.
import { formatNumber } from "../util/wording";
import { lineCountOf } from "../model/boxes";
import type { Scene, SceneNode, Text } from "../model/scene";
import { LABEL, labelSize } from "../model/style";
import { textWidth, wrapText } from "../text/measure";
import type { Chosen } from "../query/choose";
import { nodesWithKeys } from "../query/lookup";
import type { View } from "../query/view";
import type { Context, Focus } from "../context/context";
import { encodingsOf } from "../context/encodings";
import { networkOf, networkScene, type Network } from "./network";

const LABEL_WIDTH = 230;

/** What a scene says of itself. Parts that are false are passed over. */
interface Wording {
  caption: (string | false)[];
  status: (string | false)[];
}

/** The usual colours and legend. Sizes and widths are the layout's own, whatever the style asks for. */
export async function plainNetwork(context: Context, focus: Focus, view: View, nodes: number[], edges: number[]) {
  const encodings = { ...(await encodingsOf(context, focus)), size: undefined, edgeWidth: undefined };
  const appearance = { styles: context.styles(focus.style), encodings, isLinks: false, labels: focus.style.labels };
  const chosen: Chosen = {
    nodes: new Set(nodes),
    edges: new Set(edges),
    faint: new Set(),
    leftOut: 0,
    isPartial: false,
  };
  const network = networkOf(view, chosen, nodesWithKeys(view.graph, focus.view.around), appearance);
  const finish = (drawn: Network, { caption, status }: Wording): Omit<Scene, "layout"> => ({
    ...networkScene(drawn, view, chosen, appearance),
    caption: [...caption, ...drawn.legend.notices].filter(Boolean).join(" "),
    status: status.filter((text) => text !== false).map((text) => ({ text })),
  });
  return { network, chosen, encodings, finish };
}

/** A node with a number after its name. A long name takes more lines, and is never cut. */
export function withNumber(node: SceneNode, number: string | number, side: -1 | 1): SceneNode {
  const size = labelSize(node);
  // The number stays on the line of the name's last word.
  const whole = `${node.label.replace(/\s+/g, " ")}\t·\t${typeof number === "number" ? formatNumber(number) : number}`;
  const lines = wrapText(whole, LABEL_WIDTH, size, node.isMajor).map((line) => line.replaceAll("\t", " "));
  const widths = lines.map((line) => textWidth(line, size, node.isMajor));
  return { ...node, side, text: lines.join("\n"), textWidth: Math.max(...widths) };
}

export const labelHeight = (node: Pick<SceneNode, "text" | "isMajor">): number =>
  lineCountOf(node.text) * labelSize(node) * LABEL.lineHeight + 1.5;

/** A heading or a tick, which starts at `x` (1), ends there (-1) or is centred on it (0). */
export function textAt(text: string, x: number, y: number, side: -1 | 0 | 1, isBold = false): Text {
  const width = textWidth(text, LABEL.size, isBold);
  return { text, size: LABEL.size, width, colour: "", isBold, side, anchors: [{ x: x + (side * width) / 2, y }] };
}
