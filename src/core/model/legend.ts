import { groupBy } from "../util/arrays";
import type { AttributeFilter } from "./recipe";
import { shapePath, type Shape } from "./style";

export interface SymbolStyle {
  colour: string;
  shape: Shape;
}

export const CHANNELS = ["Colour", "Shape", "Size", "Edge colour", "Edge width"] as const;
export type Channel = (typeof CHANNELS)[number];

/** A symbol that explains only a shape has no fill, and one that explains a size is pale, so neither passes for a colour. */
export const HOLLOW = "none";
export const PALE = "#e4e1d9";

/** What one colour, shape or size means. With a `width`, it is about edges. */
export interface ScaleEntry extends SymbolStyle {
  name: string;
  radius?: number;
  width?: number;
  /** How many nodes or edges in the picture have it. A sample of a continuous scale has no count. */
  drawn?: number;
  /** The filter that keeps just those. */
  filter?: AttributeFilter;
  /** What the user's colour for it is kept under. */
  colourKey?: { attribute: string; value: string };
}

/** What a channel shows. With no entries, it is told in words alone. */
export interface Scale {
  channel: Channel;
  title: string;
  entries: ScaleEntry[];
}

export interface Legend {
  types: (SymbolStyle & { type: string; drawn: number })[];
  scales: Scale[];
  /** What is estimated, or was asked for and is not there. */
  notices: string[];
}

/** An entry's symbol as SVG path data around the origin, and the side of a square that holds it. */
export function markOf({ shape, radius = 5, width }: Omit<ScaleEntry, "name">): { d: string; side: number } {
  if (width !== undefined) return { d: `M-11 ${-width / 2}h22v${width}h-22Z`, side: Math.max(22, Math.ceil(width)) };
  return { d: shapePath(shape, radius), side: Math.max(14, Math.ceil(2 * radius) + 2) };
}

export const needsOutline = (colour: string): boolean => [HOLLOW, PALE, "#ffffff"].includes(colour);

export const lookOf = ({ colour, shape, radius, width }: Omit<ScaleEntry, "name">): string =>
  [colour, shape, radius, width].join();

/** The types, with those that look alike together. They have no symbol where it would tell nothing. */
export function typesByLook({ types, scales }: Legend): { symbol?: SymbolStyle; types: Legend["types"] }[] {
  if (types.length === 1 && types[0].type === "Node") return [];
  const [hasColour, hasShape] = ["Colour", "Shape"].map((wanted) => scales.some(({ channel }) => channel === wanted));
  if (hasColour && (hasShape || types.length === 1)) return [{ types }];
  const symbolOf = ({ colour, shape }: SymbolStyle) => ({ colour: hasColour ? HOLLOW : colour, shape });
  return Array.from(groupBy(types, (type) => lookOf(symbolOf(type))).values(), (alike) => ({
    symbol: symbolOf(alike[0]),
    types: alike,
  }));
}
