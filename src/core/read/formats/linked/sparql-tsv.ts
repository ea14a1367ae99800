// SPARQL results as TSV: a line of variables, then lines of terms that are written as in Turtle.
import { brokenAt } from "../../graph-table";
import { LINE_END } from "../../lines";
import type { Fields } from "../../objects";

const LITERAL = /^(["'])(.*)\1(?:@[a-z][a-z\d-]*|\^\^\S+)?$/is;
const ESCAPES: Partial<Record<string, string>> = { t: "\t", n: "\n", r: "\r", b: "\b", f: "\f" };

const unescaped = (text: string) =>
  text.replace(
    /\\(?:u([\da-fA-F]{4})|U(000[\da-fA-F]{5}|0010[\da-fA-F]{4})|([tnrbf"'\\]))/g,
    (_, short?: string, long?: string, sign?: string) =>
      sign ? (ESCAPES[sign] ?? sign) : String.fromCodePoint(parseInt((short ?? long)!, 16)),
  );

/** Numbers, truth values and blank nodes are written bare. */
function valueOf(cell: string): string {
  // A spreadsheet that saves the file again quotes each literal once more.
  const term = /^""".*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
  const text = /^<([^<>]*)>$/.exec(term)?.[1] ?? LITERAL.exec(term)?.[2];
  return text === undefined ? term : unescaped(text);
}

export function tsvResults(file: string, text: string): Fields[] {
  const lines = text.split(LINE_END);
  const start = lines.findIndex((line) => !/^\s*(#|$)/.test(line));
  const names = (lines[start] ?? "")
    .trim()
    .split("\t")
    .map((name) => name.trim().replace(/^[?$]/, ""));
  return lines.flatMap<Fields>((line, at) => {
    if (at <= start || line.trim() === "") return [];
    const cells = line.trimEnd().split("\t");
    if (cells.length > names.length)
      throw brokenAt(file, "table of SPARQL results", at + 1, "it has more values than there are variables");
    return Object.fromEntries(names.map((name, place) => [name, valueOf(cells[place]?.trim() ?? "")]));
  });
}
