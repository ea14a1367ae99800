const OPENING = "([（";
const CLOSING = ")]）";
const HAS_OPENING = /[([（]/;

const filled = (parts: readonly string[]) => parts.map((part) => part.trim()).filter(Boolean);

/** Splits at each of the separators that stands outside brackets. A string of them gives each of its characters. */
export function splitOutsideBrackets(text: string, separators: Iterable<string>): string[] {
  const present = [];
  for (const separator of separators) if (text.includes(separator)) present.push(separator);
  if (present.length === 0) return text.trim() === "" ? [] : [text.trim()];
  if (present.length === 1 && !HAS_OPENING.test(text)) return filled(text.split(present[0]));
  const parts = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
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

/** What stands in each outermost pair of brackets, and the text around them. An unclosed bracket is text. */
export function partBrackets(text: string): { inside: string[]; outside: string } {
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
  if (/^\([^()[\]（）]*\)$/.test(text)) return [text.slice(1, -1).trim()];
  const { inside, outside } = partBrackets(text);
  return outside.trim() === "" ? inside : undefined;
}
