import type { AttributeFilter } from "./recipe";
import { shapePath, type Shape } from "./style";

export interface SymbolStyle {
  colour: string;
  shape: Shape;
}

export type Channel = "Colour" | "Shape" | "Size" | "Edge colour" | "Edge width";

/** What one colour, shape or size means. With a `width`, it is about edges. */
export interface ScaleEntry extends SymbolStyle {
  name: string;
  radius?: number;
  width?: number;
  /** How many nodes or edges in the picture have it. A sample of a continuous scale has no count. */
  drawn?: number;
  /** The filter that keeps just those. */
  filter?: AttributeFilter;
}

/** What a channel shows, where that is not the usual. */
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
  if (width !== undefined) return { d: `M-7 ${-width / 2}h14v${width}h-14Z`, side: 14 };
  return { d: shapePath(shape, radius), side: Math.max(14, Math.ceil(2 * radius) + 2) };
}
