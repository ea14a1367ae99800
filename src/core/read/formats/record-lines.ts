// Where the records of a text start and end.
import { best, groupBy, unique } from "../../util/arrays";
import { LINE_END } from "../lines";

export interface Line {
  text: string;
  number: number;
  label?: string;
}

export const LABEL = /^(\p{L}[\p{L}\d ._/()-]{0,39}?)\s*:(?!\/\/)\s*/u;
/** The share of the records that a label must be in to name a column. The rest may have lost it. */
const MOST_RECORDS = 2 / 3;
/** By how many lines a damaged record may be short or long, likeliest first. */
const SLIPS = [0, -1, 1, -2, 2];

export const linesIn = (text: string): Line[] =>
  text
    .replaceAll("\u00a0", " ")
    .split(LINE_END)
    .map((line, at) => ({ text: line.trim(), number: at + 1, label: LABEL.exec(line.trim())?.[1] }));

export const commonest = (values: readonly number[]): number | undefined =>
  best(groupBy(values, (value) => value).values(), (group) => group.length)?.[0];

const usualGap = (places: readonly number[]) => commonest(places.slice(1).map((place, at) => place - places[at]));

function placesOfLabels(filled: readonly Line[]) {
  const places = groupBy(filled.keys(), (at) => filled[at].label);
  places.delete(undefined);
  return places;
}

/** Records of `size` lines. After one that has lost or gained a line, the labels bring the count back into step. */
function countedRecords(filled: Line[], size: number): Line[][] {
  const usual = new Map<string | undefined, number>();
  for (const [label, places] of placesOfLabels(filled)) {
    if (places.length >= (MOST_RECORDS * filled.length) / size - 1 && usualGap(places) === size)
      usual.set(label, places[0] % size);
  }
  const startsRecord = (start: number) => {
    const inPlace = filled
      .slice(start, start + size)
      .flatMap(({ label }, at) => (usual.has(label) ? usual.get(label) === at : []));
    return inPlace[0] === true && new Set(inPlace.slice(0, -1)).size < 2;
  };
  const isOneRecord = (start: number, end: number) => {
    const labels = filled.slice(start, end).flatMap(({ label }) => (usual.has(label) ? [label] : []));
    return end > start && new Set(labels).size === labels.length;
  };
  const records = [];
  for (let start = 0, length; start < filled.length; start += length) {
    // A record whose only label is damaged is still in step, as the one after it shows.
    const isInStep = usual.size === 0 || startsRecord(start + 2 * size);
    const endsAt = (end: number) => isOneRecord(start, end) && startsRecord(end);
    length = size + (isInStep ? 0 : (SLIPS.find((slip) => endsAt(start + size + slip)) ?? 0));
    records.push(filled.slice(start, start + length));
  }
  return records;
}

/** Splits lines into records of `size` lines, or at blank lines if `size` is 0. */
export function recordsOf(lines: Line[], size: number): Line[][] {
  const filled = lines.filter((line) => line.text !== "");
  if (size > 0) return countedRecords(filled, size);
  // A line's number exceeds its index by the number of blank lines above it.
  const groups = groupBy(filled.keys(), (at) => filled[at].number - at);
  return Array.from(groups.values(), (group) => group.map((at) => filled[at]));
}

/** The labels that start a line in most records, ignoring a last record that is cut short. */
export function sharedLabels(records: Line[][], least = MOST_RECORDS): string[] {
  const complete = records.length > 2 && records.at(-1)!.length < records[0].length ? records.slice(0, -1) : records;
  const labels = complete.flatMap((record) => unique(record.flatMap(({ label }) => label ?? [])));
  return [...groupBy(labels, (label) => label)].flatMap(([label, { length }]) =>
    length / complete.length >= least ? label : [],
  );
}

/** The number of lines in a record, 0 if blank lines separate records, or undefined if no `Label:` repeats. */
export function guessRecordLines(text: string): number | undefined {
  const lines = linesIn(text);
  const fits = (size: number) => {
    const records = recordsOf(lines, size);
    const repeated = new Set(
      records.flatMap((record) =>
        [...placesOfLabels(record)].filter(([, { length }]) => length > 1).map(([label]) => label),
      ),
    );
    return records.length > 1 && records[0].length > 1 && sharedLabels(records).some((label) => !repeated.has(label));
  };
  if (fits(0)) return 0;
  const places = best(placesOfLabels(lines.filter((line) => line.text !== "")).values(), (each) => each.length) ?? [];
  const size = usualGap(places) ?? 0;
  return size > 1 && fits(size) ? size : undefined;
}
