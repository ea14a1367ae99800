import { best } from "../../core/util/arrays";
import { escapePattern } from "../../core/util/strings";
import { shorten } from "../../core/util/wording";

const LEAD = 50;
/** In these scripts a word has letters on both sides. */
const UNSPACED = /^[\u0e00-\u0e7f\u3040-\u30ff\u3400-\u9fff]+$/;

/** Finds a label as whole words with any separator between them: "point cloud" in "point-cloud". */
export function markPattern(label: string): string {
  if (UNSPACED.test(label)) return escapePattern(label);
  const edge = /^\d+$/.test(label) ? "\\d" : "[\\p{L}\\p{M}]";
  return `(?<!${edge})${label
    .split(/[\s-]+/)
    .map(escapePattern)
    .join("[\\s-]+")}(?!${edge})`;
}

/** The passage of a long text where the labels occur closest together, in order. A label may be a list of its forms. */
export function excerptAround(text: string, labels: readonly (string | string[])[], length: number): string {
  if (text.length <= length) return text;
  const places = labels
    .map((label) => new RegExp([label].flat().map(markPattern).join("|"), "giu"))
    .map((pattern) => Array.from(text.matchAll(pattern), ({ index }) => index))
    .filter((found) => found.length > 0);
  const endFrom = (start: number) =>
    places.slice(1).reduce((at, found) => found.find((index) => index > at) ?? text.length + at, start);
  const start = best(places[0] ?? [], (at) => at - endFrom(at)) ?? 0;
  const space = text.lastIndexOf(" ", start - LEAD) + 1;
  const from = start <= LEAD ? 0 : start - space < length - LEAD ? space : start - LEAD;
  return (from > 0 ? "…" : "") + shorten(text.slice(from), length);
}
