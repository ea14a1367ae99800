import { intervalText, plainYear, type Interval } from "../../model/timeset";
import type { XmlAttributes } from "./xml";

export interface TimedValue extends Interval {
  value: string;
}

/** An element's times, in any of the ways that GEXF 1.1 to 1.3 write them. */
export function intervalsOf(given: XmlAttributes): Interval[] {
  const partsOf = (list: string) => list.match(/[^<>[\](),;\s"]+/g) ?? [];
  const [start, end] = [given.start ?? given.startopen, given.end ?? given.endopen].map(
    (bound) => bound ?? given.timestamp,
  );
  return [
    ...((start ?? end) === undefined ? [] : [{ start, end }]),
    ...partsOf(given.timestamps ?? "").map((time) => ({ start: time, end: time })),
    ...(given.intervals?.split(";") ?? []).map(partsOf).flatMap(([start, end]) => (start ? [{ start, end }] : [])),
  ];
}

/** Converts times that are known to be years, however small they are. */
export function asYears({ start, end }: Interval): Interval {
  const [from, to] = [start, end].map((time) => (time && /^-?\d+$/.test(time) ? plainYear(Number(time)) : time));
  return { start: from, end: to };
}

/** Uses a different syntax from a timeset, so that it is not mistaken for the dates of its row. */
export const historyText = (values: readonly TimedValue[]): string =>
  values.map((timed) => `${timed.value} in ${intervalText(timed)}`).join("; ");

function instant(time: string | undefined, open: number): number {
  if (!time) return open;
  return Number.isNaN(Number(time)) ? Date.parse(time) : Number(time);
}

/** The value that ends last and, among those, starts last. A value with no time is used only as a fallback. */
export function latest(values: readonly TimedValue[]): TimedValue {
  const timed = values.filter(({ start, end }) => (start ?? end) !== undefined);
  return (timed.length > 0 ? timed : values).reduce((kept, other) => {
    const lead =
      instant(kept.end, Infinity) - instant(other.end, Infinity) ||
      instant(kept.start, -Infinity) - instant(other.start, -Infinity);
    return lead > 0 ? kept : other;
  });
}
