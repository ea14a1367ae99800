import { escapePattern } from "../util/strings";

const OPENING = "([（";
const CLOSING = ")]）";
const HAS_OPENING = /[([（]/;

const ONE_GROUP = /^\([^()[\]（）]*\)$/;
const FLAT_GROUPS = /^(?:\([^()[\]（）]*\) *)+$/;

const filled = (parts: readonly string[]) => parts.map((part) => part.trim()).filter(Boolean);

/** On short texts, this is several times as fast as `split`. */
function filledParts(text: string, separator: string): string[] {
  const parts = [];
  for (let start = 0, end = 0; end >= 0; start = end + separator.length) {
    end = text.indexOf(separator, start);
    const part = text.slice(start, end < 0 ? text.length : end).trim();
    if (part !== "") parts.push(part);
  }
  return parts;
}

/** Splits at the separators that are outside brackets. If they are given as a string, each character is one. */
export function splitOutsideBrackets(text: string, separators: string | readonly string[]): string[] {
  if (separators.length === 1 && !(text.includes(separators[0]) && HAS_OPENING.test(text)))
    return filledParts(text, separators[0]);
  const present = [...separators].filter((separator) => text.includes(separator));
  if (present.length === 0) return filled([text]);
  return present.length === 1 && !HAS_OPENING.test(text) ? filledParts(text, present[0]) : splitByDepth(text, present);
}

function splitByDepth(text: string, present: readonly string[]): string[] {
  const parts = [];
  let depth = 0;
  let start = 0;
  const stops = new RegExp(
    [...OPENING, ...CLOSING, ...present.map(([first]) => first)].map(escapePattern).join("|"),
    "g",
  );
  for (const { index: at } of text.matchAll(stops)) {
    if (OPENING.includes(text[at])) depth++;
    else if (CLOSING.includes(text[at])) depth = Math.max(0, depth - 1);
    else if (depth === 0 && at >= start) {
      for (const separator of present) {
        if (!text.startsWith(separator, at)) continue;
        parts.push(text.slice(start, at));
        start = at + separator.length;
        break;
      }
    }
  }
  return filled([...parts, text.slice(start)]);
}

/** The contents of each outermost pair of brackets, and the text around them. An unclosed bracket is plain text. */
export function splitBrackets(text: string): { inside: string[]; outside: string } {
  if (!HAS_OPENING.test(text)) return { inside: [], outside: text };
  const inside = [];
  let outside = "";
  let depth = 0;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (OPENING.includes(text[at]) && depth++ === 0) {
      outside += text.slice(start, at);
      start = at;
    } else if (CLOSING.includes(text[at]) && depth > 0 && --depth === 0) {
      inside.push(text.slice(start + 1, at).trim());
      start = at + 1;
    }
  }
  return { inside, outside: outside + text.slice(start) };
}

/** The groups of a cell that is nothing but brackets, as `(American) (German)` is. */
export function bracketGroups(text: string): string[] | undefined {
  if (!text.startsWith("(")) return undefined;
  if (ONE_GROUP.test(text)) return [text.slice(1, -1).trim()];
  const { inside, outside } = splitBrackets(text);
  return outside.trim() === "" ? inside : undefined;
}

/** How many such groups a cell has; 0 if it is not written so. */
export function bracketCount(text: string): number {
  if (!FLAT_GROUPS.test(text)) return bracketGroups(text)?.length ?? 0;
  let count = 0;
  for (let at = 0; at >= 0; at = text.indexOf("(", at + 1)) count++;
  return count;
}
