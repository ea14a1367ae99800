// What a figure is printed on.
import type { Size } from "./scene";
import { PAPER } from "./style";

/** Width over height. */
export const PAGE_SHAPES = { landscape: Math.SQRT2, portrait: Math.SQRT1_2, square: 1, slide: 16 / 9 };

export const BACKGROUNDS = { paper: PAPER.background, white: "#ffffff", clear: undefined };

export interface Paper {
  /** Its longer side in pixels. */
  size?: number;
  /** If absent, the page fits the picture. */
  page?: keyof typeof PAGE_SHAPES;
  background?: keyof typeof BACKGROUNDS;
}

/** Enough for a page in print. */
export const USUAL_PNG_SIZE = 3000;

/** A figure's size in pixels, given its longer side. */
export function sizedTo({ width, height }: Size, longerSide: number): Size {
  const scale = longerSide / Math.max(width, height);
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}
