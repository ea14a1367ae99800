// The names of totals, such as `rows`, `sum(Amount)` and `outSum(Amount)`.

export const COLUMN_TOTALS = ["sum", "mean", "min", "max", "distinct", "commonest"] as const;

export type TotalKind = "rows" | (typeof COLUMN_TOTALS)[number];

/** The rows in which a node is at the start of an arrow, or at its end. */
export type Side = "out" | "in";

export interface Total {
  kind: TotalKind;
  /** Every kind but `rows` has one. */
  column?: string;
  side?: Side;
}

/** A suffix that selects the total even if the user has a column of the same name. */
export const AS_TOTAL = " (total)";

const OPENING = String.raw`(in|out)?(${COLUMN_TOTALS.join("|")})\s*\(`;
const OF_COLUMN = new RegExp(String.raw`^${OPENING}(.*)\)$`, "is");
const STARTS_TOTAL = new RegExp(String.raw`^\s*${OPENING}`, "i");
const QUOTED = /^\s*([`"'])((?:(?!\1).|\1\1)+)\1\s*/s;

export function totalName({ kind, column, side }: Total): string {
  const word = side ? side + kind[0].toUpperCase() + kind.slice(1) : kind;
  return column === undefined ? word : `${word}(${column})`;
}

/** Undefined for a name that is not a total's. The column may be in backticks or quotes. */
export function parseTotal(name: string): Total | undefined {
  const bare = (name.endsWith(AS_TOTAL) ? name.slice(0, -AS_TOTAL.length) : name).trim();
  const found = /^(in|out)?(rows)$/i.exec(bare) ?? OF_COLUMN.exec(bare);
  if (!found) return undefined;
  const [, side, kind, written] = found as (string | undefined)[];
  const quoted = QUOTED.exec(written ?? "");
  return {
    kind: kind!.toLowerCase() as TotalKind,
    column: quoted && quoted[0] === written ? quoted[2].replaceAll(quoted[1].repeat(2), quoted[1]) : written?.trim(),
    side: side?.toLowerCase() as Side | undefined,
  };
}

/** The length of the total of a column that a text starts with: 0 if there is none, and -1 if its bracket never closes. */
export function totalLength(text: string): number {
  const start = STARTS_TOTAL.exec(text)?.[0].length;
  if (start === undefined) return 0;
  const quoted = QUOTED.exec(text.slice(start))?.[0].length ?? 0;
  for (let at = start + quoted, depth = 1; at < text.length; at++) {
    depth += Number(text[at] === "(") - Number(text[at] === ")");
    if (depth === 0) return at + 1;
  }
  return -1;
}

/** Splits a list at its commas, except those within a total's brackets. */
export function splitNames(text: string): string[] {
  const comma = text.indexOf(",", Math.max(0, totalLength(text)));
  return comma < 0 ? [text.trim()] : [text.slice(0, comma).trim(), ...splitNames(text.slice(comma + 1))];
}

/** Whether more rows make it larger, so that it says how much a node matters. */
export const isCumulative = ({ kind }: Total): boolean => kind === "rows" || kind === "sum" || kind === "distinct";
