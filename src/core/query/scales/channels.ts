import type { Channel, SymbolStyle, Scale } from "../../model/legend";
import { lengthIn, type PixelRange } from "../../model/pixel-range";
import type { Point } from "../../model/scene";
import { NEUTRAL, type Shape } from "../../model/style";
import type { Encoding } from "./encodings";
import { MODEST_RADII } from "./lengths";

export const sizedRadius = (size: number, range = MODEST_RADII): number => lengthIn(range, size);
export const sizedWidth = (size: number, range: PixelRange = [0.8, 5.8]): number => lengthIn(range, size);

/** The encodings that the style sets for nodes and edges. Each is absent where the default applies. */
export interface Encodings {
  colour?: Encoding<string>;
  shape?: Encoding<Shape>;
  size?: Encoding<number>;
  edgeColour?: Encoding<string>;
  edgeWidth?: Encoding<number>;
  /** The ranges that the user has set. */
  sizeRange?: PixelRange;
  widthRange?: PixelRange;
  /** As the file has it, but with y downward. */
  placeOf?: (node: number) => Point | undefined;
  /** The currency sign of the weights. */
  weightSign?: string;
  /** How many members a node has, if it is a group. */
  membersOf?: (node: number) => number | undefined;
  notices: string[];
}

export const encoded = <Own extends SymbolStyle>({ colour, shape }: Encodings, look: Own, node: number): Own => ({
  ...look,
  ...(colour && { colour: colour.of(node) ?? NEUTRAL }),
  ...(shape && { shape: shape.of(node) ?? "circle" }),
});

export function scalesOf(encodings: Encodings, nodes: readonly number[], edges: readonly number[]): Scale[] {
  const ofNodes = (channel: Channel, encoding?: Encoding<unknown>): Scale[] =>
    encoding ? [{ channel, title: encoding.title ?? encoding.attribute.title, entries: encoding.entries(nodes) }] : [];
  const ofEdges = (channel: Channel, encoding?: Encoding<unknown>): Scale[] =>
    (encoding ? [encoding] : []).map((own) => ({
      channel,
      title: own.attribute.title,
      entries: own
        .entries(edges)
        .map((entry) => ({ width: 3, ...entry, filter: entry.filter && { ...entry.filter, ofEdges: true } })),
    }));
  return [
    ...ofNodes("Colour", encodings.colour),
    ...ofNodes("Shape", encodings.shape),
    ...ofNodes("Size", encodings.size),
    ...ofEdges("Edge colour", encodings.edgeColour),
    ...ofEdges("Edge width", encodings.edgeWidth),
  ];
}
