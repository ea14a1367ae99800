// Formats that would also pass for a table, for JSON or for prose. A recipe names these, so that one made before they were
// known still reads its files as it did.
import { share } from "../util/arrays";
import { GuessError } from "../util/errors";
import type { FormatName } from "../model/formats";
import { areArrowLines } from "./formats/arrows";
import { dialectOf } from "./formats/bibliography/dialects";
import { mapsIn } from "./formats/json-map";
import { closedStart, withoutFrame } from "./formats/json-syntax";
import { branchingField } from "./formats/json-tree";
import { TUPLE } from "./formats/python-values";
import { isLoneResource } from "./formats/linked/rdf-root";
import { firstLines } from "./lines";
import type { Input } from "./types";

const isComment = (line: string) => /^(#|%|\/\/)/.test(line);

const END = String.raw`(${TUPLE}|[^\s,;"]+)`;
const NUMBER = String.raw`[-+]?[\d.]+(e[-+]?\d+)?`;
const EDGE = new RegExp(String.raw`^${END}\s+${END}((\s+(${NUMBER}|np\.\w+\(${NUMBER}\))){0,2}|\s+\{.*\})$`, "i");

/** Tab-separated lists with no comment are tables like any other, and may have a header. */
function isEdgeList({ file }: Input, all: readonly string[]): boolean {
  const lines = all.filter((line) => !isComment(line));
  if (areArrowLines(lines)) return true;
  const isNamed = /\.(edges|edgelist|el|ncol)(\.gz)?$|(^|\/)out\.[^/]+$/i.test(file.name);
  const isEdge = (line: string) => EDGE.test(line);
  if (lines.length === 0 || share(lines, isEdge) < 0.98 || !isEdge(lines[0])) return false;
  const areNumbered = lines.every((line) => /^\d+\s+\d+(\s|$)/.test(line));
  const areFromPython = lines.every((line) => / \{('.*)?\}$|^\(.*,.*\) \(.*,.*\)/.test(line));
  return isNamed || areFromPython || (areNumbered && (isComment(all[0]) || lines.some((line) => line.includes(" "))));
}

/** Recognises SIF by content: three words a line, of which the middle one is a Cytoscape code for an interaction. */
const isSif = ({ file }: Input, lines: readonly string[]) =>
  /\.sif(\.gz)?$/i.test(file.name) || share(lines, (line) => /^\S+\s+(pp|pd|pr|rc|cr|gl|pm|mp)\s+\S/.test(line)) > 0.9;

const IRI = String.raw`(<[^<>\s]*>|_:\S+)`;
const TURTLE = new RegExp(
  String.raw`^((@prefix|PREFIX)\s+[\w.-]*:\s*<|(@base|BASE)\s+<|${IRI}\s+(a|<[^<>\s]+>)\s+[<_"])`,
  "i",
);

const LINKED_JSON = /"@(context|graph)"\s*:|^\[\s*\{\s*"@(id|type)"[^]*"https?:[^"]*"\s*:\s*\[/;

/** Patterns for the start of the text, after any comments. */
const OPENINGS: [RegExp, FormatName][] = [
  [/^0\s+HEAD\b/, "gedcom"],
  [/^nodedef>/i, "gdf"],
  [/^\*(network|vertices|partition)\b/i, "pajek"],
  [/^((Creator|Version|comment|label)\s+.*\n)*graph\s*\[/i, "gml"],
  [TURTLE, "turtle"],
  [/^\?[^\s?,;]+((\t\?[^\s?]+)+(\n|$)|\n[<"])/, "sparql"],
  [/^\{\s*"head"\s*:\s*\{[^}]*"vars"|^\{\s*"results"\s*:\s*\{[^[]*"bindings"/, "sparql"],
];

const nestedFormat = (root: unknown) =>
  branchingField(root) ? "jsontree" : mapsIn(root).size > 0 ? "jsonmap" : undefined;

/** Undefined for a file that really is a plain table, JSON or prose. */
export function recognise(input: Input): FormatName | undefined {
  const lines = firstLines(input);
  const isJson = /^\s*[[{]/.test(withoutFrame(input.head));
  const start = isJson ? input.head.trim() : lines.filter((line) => !isComment(line)).join("\n");
  if (/^%%?MatrixMarket/i.test(lines[0] ?? "")) return "mtx";
  const opening = OPENINGS.find(([pattern]) => pattern.test(start));
  if (opening) return opening[1];
  if (isLoneResource(input.head)) return "rdfxml";
  if (dialectOf(input.head)) return "bibliography";
  if (isJson && /\.(jsonl|ndjson)\b/i.test(input.file.name)) return undefined;
  if (isJson && LINKED_JSON.test(start)) return "jsonld";
  if (isJson) return nestedFormat(closedStart(withoutFrame(input.head)));
  return isSif(input, lines) ? "sif" : isEdgeList(input, lines) ? "edgelist" : undefined;
}

const UNREAD: [RegExp, string][] = [
  [/^\{\\rtf/, "an RTF document"],
  [/^BEGIN:V(CARD|CALENDAR)/i, "a file of vCard or iCalendar entries"],
  [/^=LDR {2}|^\d{5}[a-z]{2}.{13}4500/, "a MARC file (save it as MARCXML)"],
  [/^\\documentclass/m, "a LaTeX document"],
  [/^(CREATE TABLE|INSERT INTO)\s/im, "an SQL dump"],
  [/^dl[\s,]+(n[rcm]?[\s=]+\d|format\s*=)/i, "a UCINET DL file"],
  [/^\*node data/i, "a NetDraw VNA file"],
  [/^\(tlp\s/, "a Tulip file"],
  [/^#NEXUS|^\(+[\w.']+(:[\d.]+)?,\S+\)\S*;\s*$/i, "a Newick or NEXUS tree"],
  [/^format-version:[^]*\n\[Term\]/, "an OBO ontology"],
  [/^@relation\s/im, "an ARFF file"],
  [/^>\S.*\r?\n[A-Z]{40}/, "a FASTA file"],
];

/** Kinds of line, of which prose has few. */
const NOT_PROSE: [RegExp, string][] = [
  [/^(%\S|=?\d{3}|[A-Z][A-Z\d]{1,3}\s*-|[A-Z][A-Z\d])\s+\S/, "tagged lines"],
  [/^<[/\w].*>$/, "markup"],
  [/[{}[\]]\s*[,;]?$|\);$|^(- )?[a-z_][\w.-]*\s*[:=](\s*\S+){0,3}$|^- \S+$/, "code or settings"],
];

/** Throws for a structured file of a kind that is not read, which would give a graph of its tags. */
export function checkUnknown(input: Input, guessed: FormatName): void {
  const lines = firstLines(input);
  const kind =
    (["text", "records"].includes(guessed) || !/\.[ct]sv/i.test(input.file.name)
      ? UNREAD.find(([pattern]) => pattern.test(input.head.trimStart().slice(0, 4000)))
      : undefined) ??
    (guessed === "text" && lines.length > 3
      ? NOT_PROSE.find(([pattern]) => share(lines, (line) => pattern.test(line)) > 0.5)
      : undefined);
  if (kind)
    throw new GuessError(
      `${input.file.name} looks like ${kind[1]}, which Graphloom does not read. Export it as CSV or another known format, or set format to read it as it is.`,
    );
}
