import { best } from "../../core/util/arrays";
import { escapePattern } from "../../core/util/strings";
import { shorten } from "../../core/util/wording";

const LEAD = 50;

/** Finds a label as whole words with any separator between them: "point cloud" in "point-cloud". */
export function markPattern(label: string): string {
  const edge = /^\d+$/.test(label) ? "\\d" : "[\\p{L}\\p{M}]";
  return `(?<!${edge})${label
    .split(/[\s-]+/)
    .map(escapePattern)
    .join("[\\s-]+")}(?!${edge})`;
}

/** The passage of a long text where the labels occur closest together, in order. */
export function excerptAround(text: string, labels: readonly string[], length: number): string {
  if (text.length <= length) return text;
  const places = labels
    .map((label) => Array.from(text.matchAll(new RegExp(markPattern(label), "giu")), ({ index }) => index))
    .filter((found) => found.length > 0);
  const endFrom = (start: number) =>
    places.slice(1).reduce((at, found) => found.find((index) => index > at) ?? text.length + at, start);
  const start = best(places[0] ?? [], (at) => at - endFrom(at)) ?? 0;
  const from = start > LEAD ? text.lastIndexOf(" ", start - LEAD) + 1 : 0;
  return (from > 0 ? "…" : "") + shorten(text.slice(from), length);
}
