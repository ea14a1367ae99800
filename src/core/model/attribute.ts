import { compareText } from "../util/strings";
import { formatNumber } from "../util/wording";
import { yearLabel, yearOfLabel } from "./years";

export type Owner = "node" | "edge";

/** The fraction of a date is a day of its year. That of a mean year is not. */
export type AttributeKind = "number" | "date" | "mean year" | "category" | "text" | "web address" | "coordinates";

export type AttributeValue = string | number;

/** The attributes that the user's notes and tags fill. */
export const NOTE = "Note";
export const TAGS = "Tags";

/** In a grouped view, how many nodes each node stands for. */
export const MEMBERS = "members";

export interface AttributeInfo {
  /** What a recipe or a command calls it. */
  name: string;
  /** What the page and a figure call it. */
  title: string;
  kind: AttributeKind;
  /** Whether its values can be ranked and filtered by range. */
  isOrdered: boolean;
  /** For a measure or a total, a sentence that explains it. */
  tells?: string;
  /** Whether it is a total of the item's rows. */
  isTotal?: boolean;
  /** The currency sign that its numbers are shown with. */
  sign?: string;
}

/** A typed column over the nodes or the edges. */
export interface Attribute extends AttributeInfo {
  /** Empty if the value is missing. If rows disagree, there are several values, the most frequent first. */
  valuesAt(item: number): readonly AttributeValue[];
  /** A value as a number, or NaN. A date is its year with a fraction. */
  quantityOf: (value: AttributeValue) => number;
  /** The sources of each value. */
  sourcesOf?(item: number, value: AttributeValue): string[];
  /** The same attribute, taken only from the rows marked 1. Absent if it does not come from rows. */
  within?(rows: Uint8Array): Attribute;
  /** The attribute from all rows, if this one was taken from only some. */
  whole?: Attribute;
  /** The node types that have this attribute. If absent, all do. */
  types?: ReadonlySet<number>;
  /** Why a measure or a total is not exact, as a sentence. */
  caveat?: string;
}

export const infoOf = ({ name, title, kind, isOrdered, tells, isTotal, sign }: AttributeInfo): AttributeInfo => ({
  name,
  title,
  kind,
  isOrdered,
  tells,
  isTotal,
  sign,
});

/** Measures and totals are worked out, so they cannot be edited, and no file holds them. */
export const isComputed = ({ tells }: AttributeInfo): boolean => tells !== undefined;

export const isMeasure = (info: AttributeInfo): boolean => isComputed(info) && !info.isTotal;

/** A total and a format's tag have names that mean little to a reader, so a filter's chip needs their titles. */
export const hasOwnTitle = (info: AttributeInfo): boolean => info.title !== info.name && !isMeasure(info);

/** A title or a word as it stands within a sentence. An acronym keeps its capitals. */
export const inLowerCase = (title: string): string =>
  title.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());

/** An amount has no decimals if it is whole, and otherwise two. */
function formatMoney(value: number, sign: string): string {
  const [whole, cents] = Math.abs(value).toFixed(2).split(".");
  return `${value < 0 ? "-" : ""}${sign}${formatNumber(Number(whole))}${cents && cents !== "00" ? `.${cents}` : ""}`;
}

export const formatWeight = (weight: number, sign?: string): string =>
  sign ? formatMoney(weight, sign) : formatNumber(weight);

export const withinRows = (attribute: Attribute, rows: Uint8Array): Attribute => attribute.within?.(rows) ?? attribute;

export function quantityAt(attribute: Attribute, item: number): number {
  const first = attribute.valuesAt(item).at(0);
  return first === undefined ? NaN : attribute.quantityOf(first);
}

/** As one cell of a list: null for no value, and text for several. */
export function cellOf(attribute: Attribute, item: number): AttributeValue | null {
  const values = attribute.valuesAt(item);
  return values.length > 1 ? values.join("; ") : (values.at(0) ?? null);
}

/** Formats a value for display: small numbers keep three digits, and years and codes have no commas. */
export function formatValue(value: AttributeValue, kind: AttributeKind = "number", sign?: string): string {
  if (typeof value === "string") return value;
  if (kind === "mean year") return yearLabel(Number(value.toFixed(1)));
  if (kind !== "number") return kind === "date" ? yearLabel(Math.floor(value)) : String(value);
  if (sign) return formatMoney(value, sign);
  return Math.abs(value) < 1 && value !== 0 ? String(Number(value.toPrecision(3))) : formatNumber(value);
}

/** The day on which a year with a fraction falls. */
function dayOf(year: number): string {
  const day = new Date(Date.UTC(2001, 0, 1 + Math.floor((year % 1) * 365 + 1e-6)));
  return `${Math.floor(year)}${day.toISOString().slice(4, 10)}`;
}

/** `isFine` says that the dates are too close together for their years to tell them apart. */
export function formatRange(
  range: readonly [number, number],
  kind: AttributeKind,
  isFine = false,
  sign?: string,
): string {
  const [from, to] = range.map((end) => (kind === "date" && isFine ? dayOf(end) : formatValue(end, kind, sign)));
  return from === to ? from : `${from} to ${to}`;
}

/** Numbers come before text, and what is missing last. */
export function compareValues(a: AttributeValue | null, b: AttributeValue | null): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (typeof a === "string") return typeof b === "string" ? compareText(a, b) : 1;
  return typeof b === "number" ? a - b : -1;
}

/** The columns in which readers put how a graph file draws its nodes and edges, with y upward. */
export const VIZ = { x: "viz x", y: "viz y", size: "viz size", colour: "viz color" };

export const isViz = (name: string): boolean => Object.values(VIZ).includes(name);

/** A suffix that selects the measure even if the user has a column of the same name. */
export const AS_MEASURE = " (measure)";

export const titleOf = (name: string): string =>
  isViz(name) ? `the file’s own ${name === VIZ.colour ? "colour" : name.slice(4)}` : name;

/** A date as `2024-03` or `2024-03-09`, as its year with a fraction. Undefined for other text. */
export function isoYear(text: string): number | undefined {
  const [, year, month, day = "1"] = /^(\d{4})-(0[1-9]|1[0-2])(?:-(\d\d)|$)/.exec(text) ?? [];
  if (!year) return undefined;
  const days = (Date.UTC(2001, Number(month) - 1, Number(day)) - Date.UTC(2001, 0, 1)) / 86_400_000;
  return Number(year) + Math.min(days, 364) / 365;
}

/** Parses one end of a typed range, or returns NaN. A year at the upper end includes that whole year. */
export function parseEnd(text: string, kind: AttributeKind, isLast: boolean): number {
  if (kind === "date") return isoYear(text) ?? yearOfLabel(text) + (isLast ? 0.999 : 0);
  return parseFloat(
    text
      .replace(/\p{Sc}/gu, "")
      .replace(/,(?=\d{3}\b)/g, "")
      .replace(",", "."),
  );
}
