// What a figure is printed on.
import { LIMITS } from "../util/limits";
import { listed } from "../util/wording";
import { PAPER_SIZES, SIZE_NAMES, type PAGE_NAMES } from "./page-names";
import type { Size } from "./scene";
import { PAPER } from "./style";

export const BACKGROUNDS = { paper: PAPER.background, white: "#ffffff", clear: undefined };

export interface Paper {
  /** Its longer side in pixels. */
  size?: number;
  /** If absent, the page fits the picture. */
  page?: (typeof PAGE_NAMES)[number];
  background?: keyof typeof BACKGROUNDS;
}

/** Enough for a page in print. */
export const USUAL_PNG_SIZE = 3000;

/** A figure's size in pixels, given its longer side. */
export function sizedTo({ width, height }: Size, longerSide: number): Size {
  const scale = longerSide / Math.max(width, height);
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

export const PRINT_DPI = 300;
export const MM_PER_INCH = 25.4;
export const POINTS_PER_INCH = 72;

/** A page in millimetres, unless it is only a shape. */
function sheetSize(page: Paper["page"], isWide: boolean): Size | undefined {
  if (!page || page === "square" || page === "slide") return undefined;
  const [short, long] = PAPER_SIZES[SIZE_NAMES.find((size) => page.startsWith(size)) ?? "a4"].sides;
  const isLandscape = page.endsWith("landscape") || (isWide && !page.endsWith("portrait"));
  return isLandscape ? { width: long, height: short } : { width: short, height: long };
}

/** A page's width over its height. */
export function shapeOf(page: NonNullable<Paper["page"]>, picture: Size): number {
  const sheet = sheetSize(page, picture.width >= picture.height);
  return sheet ? sheet.width / sheet.height : page === "slide" ? 16 / 9 : 1;
}

/** The longer side that gives a sheet of paper the resolution of print, as far as an image can be so large. */
export function pixelsForPrint(page: Paper["page"]): number | undefined {
  const sheet = sheetSize(page, true);
  const pixels = sheet && Math.ceil((Math.max(sheet.width, sheet.height) / MM_PER_INCH) * PRINT_DPI);
  return pixels && Math.min(pixels, LIMITS.imagePixels);
}

export const usualPngSize = (page: Paper["page"]): number =>
  (page !== "landscape" && page !== "portrait" && pixelsForPrint(page)) || USUAL_PNG_SIZE;

/**
 * How large a figure prints, in millimetres, and at what resolution. On no sheet of paper, a PNG has the resolution of
 * print, and a PDF has a point for each pixel asked for, or else is as large as fits on A4.
 */
export function inPrint({ width, height }: Size, { page, size }: Paper, format: string): Size & { dpi: number } {
  const sheet = sheetSize(page, width >= height);
  if (sheet) return { ...sheet, dpi: (Math.max(width, height) / Math.max(sheet.width, sheet.height)) * MM_PER_INCH };
  const a4 = sheetSize("a4", width >= height)!;
  const onA4 = Math.max(width / a4.width, height / a4.height) * MM_PER_INCH;
  const dpi = format !== "pdf" ? PRINT_DPI : size ? POINTS_PER_INCH : onA4;
  return { width: (width / dpi) * MM_PER_INCH, height: (height / dpi) * MM_PER_INCH, dpi };
}

const WITHOUT_FONT: Partial<Record<string, string>> = {
  pdf: "The PDF shows boxes in their place. Export SVG or PNG, or rename those nodes.",
  png: "The PNG takes them from this machine's fonts, if it has them.",
  svg: "The SVG takes them from the fonts of the machine that opens it, if that has them.",
};

/** What to say before a figure is saved with characters that the bundled font lacks. */
export const fontWarning = (lacking: readonly string[], format: string): string | undefined =>
  lacking.length > 0 && WITHOUT_FONT[format]
    ? `Graphloom has no font for some characters: ${listed(lacking, { most: 5 })}. ${WITHOUT_FONT[format]}`
    : undefined;
