// What a figure is printed on.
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
