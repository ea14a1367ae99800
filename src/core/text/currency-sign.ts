import { parseNumber } from "./numbers";

/** The currency signs of a column's numbers, or else the one in a header such as "Amount (£)". */
export function currencySigns(header: string, texts: readonly string[]): string[] {
  const signs = new Set<string>();
  for (const text of texts) {
    // U+0080 is the euro sign of a Windows file that was converted as Latin-1.
    const sign = /[\p{Sc}\x80]/u.exec(text)?.[0].replace("\x80", "€");
    if (sign && !signs.has(sign) && !Number.isNaN(parseNumber(text))) signs.add(sign);
  }
  return signs.size > 0 ? [...signs] : (/[([](\p{Sc})[)\]]/u.exec(header)?.slice(1) ?? []);
}

/** A sum of several currencies is in none of them. */
export const soleSign = (signs: readonly (string | undefined)[]): string | undefined =>
  signs.every((sign) => sign === signs[0]) ? signs[0] : undefined;
