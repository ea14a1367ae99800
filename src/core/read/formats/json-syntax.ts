import { InputError, reasonOf } from "../../util/errors";
import { LIMITS } from "../../util/limits";
import { formatNumber, shorten } from "../../util/wording";
import { isFields, tooDeep } from "../objects";

// A string that never closes matches too, or the search would start again at each quote inside it.
const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"?`;
const STRING_OR_NUMBER = new RegExp(String.raw`${STRING}|-?\d[\d.eE+-]*`, "g");
const STRING_OR_LAPSE = new RegExp(String.raw`(${STRING})|(-?Infinity|NaN)|,(?=\s*[\]}])`, "g");
const LOSSY_NUMBER = /[:,[]\s*-?(\d{16}|\d+\.\d*0\s*[,\]}])/;

/** Quotes the numbers that parsing would change, such as a long id or `1.50`, so that a cell stays as typed. */
const keepDigits = (text: string) =>
  LOSSY_NUMBER.test(text)
    ? text.replace(STRING_OR_NUMBER, (token) =>
        token[0] === '"' || String(Number(token)) === token ? token : `"${token}"`,
      )
    : text;

const LONGEST_RECORD = 2 ** 16;

/** A record of texts alone has no digits to lose, and searching it for some costs as much as parsing it. */
function parseRecord(text: string): unknown {
  const record: unknown = JSON.parse(text);
  if (isFields(record) && Object.values(record).every((value) => typeof value === "string" || value === null))
    return record;
  const kept = keepDigits(text);
  return kept === text ? record : JSON.parse(kept);
}

/** Python writes NaN, and people leave trailing commas. Lengths are kept, so that positions in errors hold. */
const repairJson = (text: string) =>
  text.replace(
    STRING_OR_LAPSE,
    (token, string?: string, nan?: string) => string ?? (nan ? '""' : "").padEnd(token.length),
  );

/** Blanks the comments above a document, and the Markdown fence around one that was copied from a page. */
export const withoutFrame = (text: string): string =>
  text
    .replace(/^(\s*(\/\*[^]*?\*\/|(\/\/|#|```).*))+/, (frame) => frame.replace(/[^\n]/g, ""))
    .replace(/\n```\s*$/, "");

const linesIn = (text: string) => text.split("\n").length - 1;

/** Where each top-level object or array ends, and whether the text stops inside one. */
export function outline(file: string, text: string): { ends: number[]; isCut: boolean } {
  const ends = [];
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    if (inString) {
      if (mark === "\\") at++;
      else if (mark === '"') inString = false;
    } else if (mark === '"') {
      inString = true;
    } else if (mark === "[" || mark === "{") {
      if (++depth > LIMITS.jsonDepth) throw tooDeep(file);
    } else if ((mark === "]" || mark === "}") && --depth === 0) {
      ends.push(at + 1);
    }
  }
  return { ends, isCut: depth > 0 || inString };
}

const STRING_OR_MARK = new RegExp(String.raw`${STRING}|[{}[\],]`, "g");

/** The value of a document that may be cut short, up to its last whole item. Undefined if it is not one document. */
export function closedStart(text: string): unknown {
  let [closers, start] = ["", { end: 0, closers: "" }];
  for (const { 0: token, index } of text.matchAll(STRING_OR_MARK)) {
    if (token === ",") start = { end: index, closers };
    else if (token === "{" || token === "[") closers = (token === "{" ? "}" : "]") + closers;
    else if (token === "}" || token === "]") closers = closers.slice(1);
    if (closers.length > LIMITS.jsonDepth) return undefined;
  }
  try {
    return JSON.parse(repairJson(closers === "" ? text : text.slice(0, start.end) + start.closers));
  } catch {
    return undefined;
  }
}

/** The offset of the first fault. Engines word their errors differently, and not all give one. */
function faultOffset(text: string, reason: string): number | undefined {
  const position = /position (\d+)/.exec(reason);
  if (position) return Number(position[1]);
  const [, line, column] = /line (\d+) column (\d+)/.exec(reason) ?? [];
  if (line) return text.split("\n", Number(line) - 1).join("\n").length + Number(column);
  const [, token, excerpt] = /token '(.)', (?:\.\.\.)?"([^]*)"(?:\.\.\.)? is not valid/.exec(reason) ?? [];
  return excerpt ? text.indexOf(token, text.indexOf(excerpt) + (reason.includes('..."') ? 10 : 0)) : undefined;
}

/** `firstLine` is asked for only if the text is broken. Without it, a message names no line. */
export function parseJson(file: string, text: string, firstLine?: () => number): unknown {
  try {
    return text.length > LONGEST_RECORD ? JSON.parse(keepDigits(text)) : parseRecord(text);
  } catch {
    const { isCut } = outline(file, text);
    const mended = repairJson(text);
    try {
      JSON.parse(mended);
    } catch (error) {
      const end = text.trimEnd().length;
      const at = faultOffset(mended, reasonOf(error)) ?? (isCut ? end : 0);
      const line = firstLine && firstLine() + linesIn(text.slice(0, Math.min(at, end)));
      const place = line === undefined ? file : `${file}, line ${formatNumber(line)}`;
      if (isCut && at >= end) {
        throw new InputError(
          `${place}: the JSON ends before it is complete. It may have been cut off: download or export it again.`,
        );
      }
      const near = shorten(
        text
          .slice(Math.max(0, at - 20), at + 20)
          .replace(/\s+/g, " ")
          .trim(),
        40,
      );
      throw new InputError(
        `${place}: this is not valid JSON, near "${near}". Look for a missing comma, quote or bracket.`,
      );
    }
    return JSON.parse(keepDigits(mended));
  }
}

/** One document, or several one after another as `jq` writes them. */
export function parseDocuments(file: string, text: string): unknown[] {
  const { ends } = outline(file, text);
  if (text.slice(ends.at(-1)).trim() !== "") ends.push(text.length);
  return ends.map((end, at) => {
    const start = ends[at - 1] ?? 0;
    return parseJson(file, text.slice(start, end).replace(/^\s*,/, ""), () => 1 + linesIn(text.slice(0, start)));
  });
}
