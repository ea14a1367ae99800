// Separated text as rows, in one pass. Stray quotes and mixed line ends are mended where they are met.
import type { RowProblem } from "../types";

export interface Syntax {
  separator: string;
  /** The cells of a usual row, in a file whose lines end in LF. Without it, every CR outside quotes ends a row. */
  width?: number;
}

export interface Rows {
  rows: string[][];
  /** Each `row` counts from 0 in `rows`. */
  problems: RowProblem[];
  /** Where the text that was not used starts. */
  end: number;
  /** The row after these opens a quote that cannot be closed. */
  isStuck: boolean;
}

const STRAY_QUOTES = "has quotes inside a cell that are not doubled; they are kept as text";
const STRAY_RETURN =
  "has a line end (CR) outside quotes; it is kept in its cell, since the row is incomplete otherwise";
/** How far past a lone CR to look for the line's LF. */
const LONGEST_LINE = 2 ** 16;
const QUOTE = 0x22;

/** Finds the next position of a mark, or the text's length. Positions must increase, so nothing is searched twice. */
function finder(text: string, mark: string): (from: number) => number {
  let found = -1;
  return (from) => (found >= from ? found : (found = Math.min(text.indexOf(mark, from) >>> 0, text.length)));
}

function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

/** Whether there are only spaces between here and a separator or a line end. */
function endsCell(text: string, start: number, separator: string): boolean {
  for (let at = start; at < text.length; at++) {
    if (text.startsWith(separator, at) || text[at] === "\n" || text[at] === "\r") return true;
    if (text[at].trim() !== "") return false;
  }
  return true;
}

/** Where a cell with stray quotes, such as `"Red" Room`, ends. Undefined if its line never closes it. */
function endOfStrayCell(text: string, start: number, lineEnd: number, separator: string): number | undefined {
  let isOpen = false;
  let end = start;
  for (; end < lineEnd && (isOpen || !text.startsWith(separator, end)); end++)
    if (text.charCodeAt(end) === QUOTE) isOpen = !isOpen;
  if (!isOpen) return end;
  // An odd number of quotes, as in `"12" ruler"`: the cell ends at the first quote before a separator.
  const line = text.slice(start, lineEnd).trimEnd() + separator;
  const quote = line.indexOf(`"${separator}`, 1);
  if (quote < 0) return undefined;
  return quote + 1 + separator.length === line.length ? lineEnd : start + quote + 1;
}

/** The whole rows of a text, up to `most`. Unless `isLast`, a row that more text could change is left. */
export function splitRows(text: string, { separator, width }: Syntax, isLast: boolean, most = Infinity): Rows {
  const [nextSeparator, nextFeed, nextReturn] = [separator, "\n", "\r"].map((mark) => finder(text, mark));
  const found: Rows = { rows: [], problems: [], end: 0, isStuck: false };
  let row: string[] = [];
  let problem: string | undefined;
  let at = 0;
  /** The LF of the last line that had a lone CR, and whether that line is one row. */
  let judged = { feed: -1, isWhole: false };
  let afterReturns = 0;

  /** Where the line ends, or -1 if that cannot be told yet. */
  function endOfLine(from: number, isAfterQuote: boolean): number {
    const feed = nextFeed(from);
    const cr = nextReturn(from);
    if (feed <= cr) return feed;
    // Python on Windows doubles the CR of a CRLF.
    for (afterReturns = Math.max(afterReturns, cr); text[afterReturns] === "\r";) afterReturns++;
    if (afterReturns === feed) return feed;
    if (!width || cr === found.end || feed - cr > LONGEST_LINE) return cr;
    if (isAfterQuote && afterReturns < nextSeparator(from)) return cr;
    if (feed === text.length && !isLast) return -1;
    if (judged.feed !== feed) {
      const rest = text.slice(from, feed).replace(/"[^"]*"/g, "");
      judged = { feed, isWhole: row.length + rest.split(separator).length === width };
    }
    return judged.isWhole ? feed : cr;
  }

  while (found.rows.length < most && (at < text.length || row.length > 0)) {
    const isQuoted = text.charCodeAt(at) === QUOTE;
    const close = isQuoted ? closingQuote(text, at) : -1;
    if (isQuoted && close < 0 && !isLast) break;
    const isSound = close >= 0 && endsCell(text, close + 1, separator);
    const from = isSound ? close + 1 : at;
    const lineEnd = endOfLine(from, isSound);
    if (lineEnd < 0 || (lineEnd === text.length && !isLast)) break;
    let end = Math.min(nextSeparator(from), lineEnd);
    if (!isQuoted) {
      const cell = text.slice(at, end);
      if (judged.feed === lineEnd && cell.trim().includes("\r")) problem ??= STRAY_RETURN;
      row.push(cell);
    } else if (isSound) {
      row.push(text.slice(at + 1, close).replaceAll('""', '"'));
    } else {
      // Most programs do not quote cells in tab-separated files.
      const strayEnd = endOfStrayCell(text, at, lineEnd, separator) ?? (separator === "\t" ? end : undefined);
      if (strayEnd === undefined) return { ...found, isStuck: true };
      const cell = text.slice(at, (end = strayEnd)).trimEnd();
      row.push(cell.endsWith('"') ? cell.slice(1, -1) : cell);
      problem = STRAY_QUOTES;
    }
    at = end + (end < lineEnd ? separator.length : 1);
    if (end < lineEnd) continue;
    if (problem) found.problems.push({ row: found.rows.length, message: problem });
    found.rows.push(row);
    found.end = Math.min(at, text.length);
    row = [];
    problem = undefined;
  }
  return found;
}
