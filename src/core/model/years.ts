import { UsageError } from "../util/errors";

/** First and last year, both included. Years BC are negative. */
export type YearRange = [number, number];

/** A life or span whose end is not known is taken to last this long. */
export const LONGEST_LIFE = 100;

export const yearLabel = (year: number): string => (year < 0 ? `${-year} BC` : String(year));

export const decadeLabel = (year: number): string => `${Math.floor(Math.abs(year) / 10) * 10}s${year < 0 ? " BC" : ""}`;

const YEAR = String.raw`-?\d{1,6}(?:\s*(?:BCE?|AD|CE))?`;
const ONE_YEAR = new RegExp(`^${YEAR}$`, "i");
const PERIOD = new RegExp(String.raw`^(${YEAR})(?:\s*(?:[-–—]|to|\.\.)\s*(${YEAR}))?$`, "i");

/** Reads a year's label back; NaN for anything else. */
export function yearOfLabel(label: string): number {
  if (!ONE_YEAR.test(label)) return NaN;
  const year = parseInt(label, 10);
  return /bc/i.test(label) ? -Math.abs(year) : year;
}

/** Reads `1903-1908,1933-38,1950` or `500 BC-79`. */
export function parsePeriods(text: string): YearRange[] {
  return text.split(",").map((part) => {
    const [, first, last = first] = PERIOD.exec(part.trim()) ?? [];
    if (!first) throw new UsageError(`"${part}" is not a period. Write it as 1903-1908, or as one year.`);
    const isShort = /^\d{4}$/.test(first) && /^\d\d?$/.test(last);
    const to = yearOfLabel(isShort ? first.slice(0, -last.length) + last : last);
    const from = to < 0 && /^\d+$/.test(first) ? -Number(first) : yearOfLabel(first);
    if (from > to) throw new UsageError(`The period "${part}" ends before it starts. Put the earlier year first.`);
    return [from, to];
  });
}
