import { compareText } from "../util/strings";
import { formatNumber } from "../util/wording";
import { yearLabel, yearOfLabel } from "./years";

export type Owner = "node" | "edge";

export type AttributeKind = "number" | "date" | "category" | "text" | "web address" | "coordinates";

export type AttributeValue = string | number;

/** The attributes that the user's notes and tags fill. */
export const NOTE = "Note";
export const TAGS = "Tags";

export interface AttributeInfo {
  /** What a recipe or a command calls it. */
  name: string;
  /** What the page and a figure call it. */
  title: string;
  kind: AttributeKind;
  /** Its values can be ranked and brushed. */
  isOrdered: boolean;
  /** For a measure: what it tells, in a sentence. */
  tells?: string;
}

/** A typed column over the nodes or the edges. */
export interface Attribute extends AttributeInfo {
  /** None if it is missing, and several where rows disagree, the best attested first. */
  valuesAt(item: number): readonly AttributeValue[];
  /** A value as a figure, a date's being its year with a fraction. NaN if it is none. */
  quantityOf: (value: AttributeValue) => number;
  /** Who says so. */
  sourcesOf?(item: number, value: AttributeValue): string[];
  /** The same, as only the rows marked 1 tell it. Absent where no row has a say. */
  within?(rows: Uint8Array): Attribute;
  /** As all rows tell it, if this is told by only some. */
  whole?: Attribute;
  /** The types of node that have it. Left out, all do. */
  types?: ReadonlySet<number>;
  /** Why a measure is not exact, as a sentence. */
  caveat?: string;
}

export const infoOf = ({ name, title, kind, isOrdered, tells }: AttributeInfo): AttributeInfo => ({
  name,
  title,
  kind,
  isOrdered,
  tells,
});

export const isMeasure = ({ tells }: AttributeInfo): boolean => tells !== undefined;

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

/** For the eye: small figures keep three digits, and years and codes have no commas. */
export function formatValue(value: AttributeValue, kind: AttributeKind = "number"): string {
  if (typeof value === "string") return value;
  if (kind !== "number") return kind === "date" ? yearLabel(Math.floor(value)) : String(value);
  return Math.abs(value) < 1 && value !== 0 ? String(Number(value.toPrecision(3))) : formatNumber(value);
}

/** The day on which a year with a fraction falls. */
function dayOf(year: number): string {
  const day = new Date(Date.UTC(2001, 0, 1 + Math.floor((year % 1) * 365 + 1e-6)));
  return `${Math.floor(year)}${day.toISOString().slice(4, 10)}`;
}

/** `isFine` says that dates lie too close together to be told by their years. */
export function formatRange(range: readonly [number, number], kind: AttributeKind, isFine = false): string {
  const [from, to] = range.map((end) => (kind === "date" && isFine ? dayOf(end) : formatValue(end, kind)));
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

/** After a name, means the measure even where the user has a column of that name. */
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

/** One end of a range as it is typed, or NaN. A last year lasts to its end. */
export function parseEnd(text: string, kind: AttributeKind, isLast: boolean): number {
  if (kind === "date") return isoYear(text) ?? yearOfLabel(text) + (isLast ? 0.999 : 0);
  return parseFloat(text.replace(/,(?=\d{3}\b)/g, "").replace(",", "."));
}
