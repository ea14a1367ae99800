export type Grid = readonly (readonly string[])[];

export const isFilled = (cell: string | undefined): boolean => cell !== undefined && cell.trim() !== "";

export const isNumeric = (cell: string): boolean => /^\s*[-+(]?\d[\d.,:/\-–T )]*$/.test(cell.trimEnd());
