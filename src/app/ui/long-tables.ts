// For tables that draw only the rows in sight.
export const ROW_HEIGHT = 28;
export const PAGE_ROWS = 100;
/** Browsers stop laying out elements past some millions of pixels. */
export const MOST_TABLE_ROWS = 500_000;
