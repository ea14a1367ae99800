// The BibTeX library parses every value as TeX, which takes nearly all its time. Values with no TeX in them are read
// here instead, and taken out of the text that it gets. An entry that is not well formed is left to the library.
import { FieldMode } from "@retorquere/bibtex-parser";
import { asLabel } from "../../../util/strings";
import { keywordList, personName, splitList } from "./work";

/** Web of Science puts each reference on a line of its own, and these hold no TeX worth the time. */
export const VERBATIM = ["doi", "url", "file", "eprint", "cited-references", "references"];

/** The library would part a field named `keywords` at every comma. */
export const KEYWORDS = "keywords-as-text";

export interface Lifted {
  type: string;
  key: string;
  /** Where it starts in the text. */
  index: number;
  /** The entry as it was written. */
  input: string;
  /** All its fields in order. Those left to the library have no values. */
  fields: Map<string, string[] | undefined>;
}

interface Field {
  name: string;
  /** From the comma before it to the start of its value. */
  lead: string;
  /** As it was written, with its braces or quotes. */
  value: string;
}

const OPENING = /^[ \t]*@(?!string|preamble|comment)([a-z]+)\s*\{\s*([\p{L}\w+'&;:./-]*)/gimu;
const LEAD = /\s*,\s*([a-z][\w:.-]*)\s*=\s*/iy;
const BARE = /[\w:./-]+/y;
const JOIN = /\s*#\s*/y;
const CLOSING = /\s*,?\s*\}/y;
const LIGATURES: Record<string, string> = {
  "---": "—",
  "--": "–",
  "``": "“",
  "''": "”",
  "<<": "«",
  ">>": "»",
  "~": " ",
};

function matchAt(pattern: RegExp, text: string, at: number) {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where the value that starts here ends, or -1. */
function valueEnd(text: string, start: number): number {
  const closer = text[start] === "{" ? "}" : text[start] === '"' ? '"' : undefined;
  if (!closer) return matchAt(BARE, text, start) ? BARE.lastIndex : -1;
  for (let at = start + 1, depth = 0; at < text.length && depth >= 0; at++) {
    if (text[at] === closer && depth === 0) return at + 1;
    if (text[at] === "\\") at++;
    else if (text[at] === "{") depth++;
    else if (text[at] === "}") depth--;
    else if (text[at] === "\n" && text[at + 1] === "@") break;
  }
  return -1;
}

function fieldsFrom(text: string, start: number): { fields: Field[]; closing: number; end: number } | undefined {
  const fields: Field[] = [];
  let end = start;
  for (let lead; (lead = matchAt(LEAD, text, end));) {
    const from = end + lead[0].length;
    end = valueEnd(text, from);
    while (end >= 0 && matchAt(JOIN, text, end)) end = valueEnd(text, JOIN.lastIndex);
    if (end < 0) return undefined;
    fields.push({ name: lead[1].toLowerCase(), lead: lead[0], value: text.slice(from, end) });
  }
  return matchAt(CLOSING, text, end) ? { fields, closing: end, end: CLOSING.lastIndex } : undefined;
}

/** A value's text, unless it is made of `@string` names or of several parts. */
const contentOf = (value: string) =>
  /^\d+$/.test(value)
    ? value
    : /^[{"]/.test(value) && valueEnd(value, 0) === value.length
      ? value.slice(1, -1)
      : undefined;

const unwrapped = (text: string) => (text[0] === "{" && valueEnd(text, 0) === text.length ? text.slice(1, -1) : text);
const hasMaths = (text: string) => text.includes("$") && text.split(/(?<!\\)\$/).length % 2 === 1;

const plainText = (text: string) =>
  asLabel(text.replace(/---?|``|''|<<|>>|~/g, (mark) => LIGATURES[mark]).replace(/[{}]/g, ""));

/** BibTeX's three forms: "First von Last", "von Last, First" and "von Last, Jr, First". */
function plainName(name: string): string {
  const parts = name.split(",").map(plainText);
  if (parts.length > 2 && parts[2]) return personName({ family: parts[0], suffix: parts[1], given: parts[2] });
  if (parts.length > 1) return personName({ family: parts[0], given: parts[1] });
  const words = parts[0].split(" ");
  const particle = words.findIndex((word) => /^[a-z]/.test(word));
  const start = particle > 0 && words.slice(particle).some((word) => !/^[a-z]/.test(word)) ? particle : -1;
  return personName({ family: words.slice(start).join(" "), given: words.slice(0, start).join(" ") });
}

function plainValues(name: string, text: string): string[] | undefined {
  if (VERBATIM.includes(name)) return [asLabel(unwrapped(text))];
  if (name === "month" || /\\|%\n/.test(text) || hasMaths(text)) return undefined;
  if (FieldMode.creatorlist.includes(name)) {
    const names = splitList(text, /(?:^|\s)and(?:\s|$)/i);
    return names.some((each) => /[{=~]|,.*,.*,/s.test(each)) ? undefined : names.map(plainName).filter(Boolean);
  }
  return FieldMode.literallist.includes(name) && /\band\b/i.test(text) ? undefined : [plainText(text)];
}

/** Exports leave `<`, `>`, `%` and a lone `$` unescaped, and mean them as they stand. */
function escaped(text: string): string {
  const whole = hasMaths(text) ? text : text.replace(/(?<!\\)\$/g, "\\$&");
  return whole.replace(/\\(?:url|href)\{[^}]*\}|\\.|\$(?:\\.|[^$\\])*\$|<<|>>|[<>]|%(?!\n)/g, (part) =>
    part === "<" ? "{\\textless}" : part === ">" ? "{\\textgreater}" : part === "%" ? "\\%" : part,
  );
}

const lineEnds = (text: string) => text.replace(/[^\n]+/g, "");
const braceDepth = (text: string) => text.split("{").length - text.split("}").length;

export interface Lifting {
  /** The entries that have no TeX at all. */
  plain: Lifted[];
  /** The text that is left. Its line ends stay, so that an error names the right line. */
  rest: string;
  /** Finds what was taken from an entry that the library has read. */
  liftedFrom: (input: string) => Lifted | undefined;
}

export function liftPlainFields(text: string): Lifting {
  // The library copies fields between these, so it must see them all.
  const parents = new Set(
    Array.from(text.matchAll(/crossref\s*=\s*[{"]?([^\s,}"]+)/gi), ([, key]) => key.toLowerCase()),
  );
  const [pieces, plain, mixed]: [string[], Lifted[], Lifted[]] = [[], [], []];
  let [done, depth] = [0, 0];
  for (const { 0: opening, 1: type, 2: key, index } of text.matchAll(OPENING)) {
    const entry = index < done ? undefined : fieldsFrom(text, index + opening.length);
    if (!entry) continue;
    const isLinked = parents.has(key.toLowerCase()) || entry.fields.some(({ name }) => name === "crossref");
    const isRepeated = (name: string) => entry.fields.filter((each) => each.name === name).length > 1;
    const fields: Lifted["fields"] = new Map();
    const left = entry.fields.map(({ name, lead, value }) => {
      const given = contentOf(value);
      const content = given && name === "keywords" ? keywordList(unwrapped(given)).join("; ") : given;
      const values = content === undefined || isLinked || isRepeated(name) ? undefined : plainValues(name, content);
      fields.set(name, values);
      if (values) return lineEnds(lead + value);
      const start = name === "keywords" ? lead.replace(/keywords/i, KEYWORDS) : lead;
      return start + (content === undefined || VERBATIM.includes(name) ? value : `{${escaped(content)}}`);
    });
    const [gap, input] = [text.slice(done, index), text.slice(index, entry.end)];
    // Within open braces, the entry may be part of a comment. The library knows.
    depth += braceDepth(gap);
    const isPlain = depth === 0 && [...fields.values()].every(Boolean);
    // The library skips an empty field, so one can say which entry this is.
    pieces.push(
      gap,
      isPlain
        ? lineEnds(input)
        : `${opening},lifted-${mixed.length}={}${left.join("")}${text.slice(entry.closing, entry.end)}`,
    );
    (isPlain ? plain : mixed).push({
      type: type.toLowerCase(),
      key,
      index,
      input: `${text.slice(index, entry.closing)},`,
      fields,
    });
    done = entry.end;
  }
  return {
    plain,
    rest: pieces.join("") + text.slice(done),
    liftedFrom: (input) => mixed[Number(/,lifted-(\d+)=\{\}/.exec(input)?.[1])],
  };
}
