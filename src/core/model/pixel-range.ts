/** The least and the greatest of the radii or widths in a picture. */
export type PixelRange = readonly [number, number];

/** What the user may ask for. */
export const PIXEL_RANGE = { least: 0.2, most: 60 };

/** The length at a share, from 0 to 1, of a range. */
export const lengthIn = ([least, most]: PixelRange, share: number): number => least + (most - least) * share;
