import { share } from "../util/arrays";
import { InputError } from "../util/errors";
import type { FormatName } from "../model/formats";
import { asLatin1 } from "./bytes";
import { isNamedCsv } from "./formats/csv";
import { guessDialect } from "./formats/csv-dialect";
import { outline, withoutFrame } from "./formats/json-syntax";
import { guessRecordLines } from "./formats/record-lines";
import { LINE_END } from "./lines";
import { checkNotPointer } from "./pointer-files";
import type { Input } from "./types";
import { checkNotBinaryVectors } from "./vector-file";
import { isZip } from "./zip";

const DOT_COMMENTS = /^(?:(?:\/\/|#).*\s+|\/\*[^]*?\*\/\s*)+/;

const OPEN_A_TABLE = "Open a CSV, xlsx or JSON file instead.";

/* eslint-disable no-control-regex -- file signatures are made of control characters */
const FOREIGN: [RegExp, string][] = [
  [/^\x89PNG/, `a PNG image, not a table. ${OPEN_A_TABLE}`],
  [/^\x37\x7f\x06[\x82\x83]/, "the log of an SQLite database. Open it together with the database."],
  [/^\xff\xd8\xff/, `a JPEG image, not a table. ${OPEN_A_TABLE}`],
  [/^(GIF8[79]a|II\*\0|MM\0\*|RIFF[^]{4}WEBP)/, `an image, not a table. ${OPEN_A_TABLE}`],
  [
    /^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd|[^]{257}ustar)/,
    "an archive that is neither zip nor gzip. Unpack it first.",
  ],
];
const BINARY: [RegExp, FormatName][] = [
  [/^PAR1[^]*\0/, "parquet"],
  [/^%PDF-/, "pdf"],
  [/^\xd0\xcf\x11\xe0/, "xls"],
  [/^SQLite format 3/, "sqlite"],
];
const CONTROL = /[\0\x02-\x08\x0e-\x19]/g;
/* eslint-enable no-control-regex */

/** Recognises a zipped format by the first entry name that identifies one. */
function zippedFormat(head: string): FormatName {
  const [part = ""] = /opendocument\.(spreadsheet|text)|word\/|xl\//.exec(head) ?? [];
  return /sheet/.test(part) ? "ods" : /text|word/.test(part) ? "docx" : "xlsx";
}

/** The binary format that these bytes start, if any. Throws for files that can hold no table. */
export function binaryFormat(name: string, bytes: Uint8Array, signature: string): FormatName | undefined {
  if (isZip(bytes)) return zippedFormat(asLatin1(bytes));
  checkNotPointer(name, signature);
  checkNotBinaryVectors(name, signature);
  const foreign = FOREIGN.find(([pattern]) => pattern.test(signature));
  if (foreign) throw new InputError(`${name} is ${foreign[1]}`);
  return BINARY.find(([pattern]) => pattern.test(signature))?.[1];
}

function jsonFormat({ file, head, isWhole }: Input): FormatName {
  const [first, ...rest] = withoutFrame(head).trim().split(LINE_END, 50);
  if (!first.startsWith("{")) return "json";
  const isNamedLines = /\.(jsonl|ndjson)(\.gz)?$/i.test(file.name);
  if (rest.length === 0) return isNamedLines ? "jsonl" : "json";
  const { ends, isCut } = outline(file.name, first);
  const startsObjects =
    share(
      rest.filter((line) => line.trim()),
      (line) => line.startsWith("{"),
    ) > 0.8;
  // As in `{"nodes": [`, with an object a line below it.
  const opensList = isCut && /[[,]\s*$/.test(first);
  return (ends.length === 1 && !isCut) || (startsObjects && (isNamedLines || !(isWhole || opensList)))
    ? "jsonl"
    : "json";
}

function markupFormat({ head }: Input): FormatName {
  if (/<(\w+:)?gexf[\s>]/.test(head)) return "gexf";
  if (/<(\w+:)?graphml[\s>]/.test(head)) return "graphml";
  const root = /<(?:[\w.-]+:)?([a-z][\w.-]*)/i.exec(head.replace(/<!--[^]*?-->|<!ENTITY[^>]*>/g, ""))?.[1] ?? "";
  if (/^(html|head|body|table|meta|div|style|script|form|title|link|p|h1|center)$/i.test(root)) return "html";
  if (root === "RDF") return "rdfxml";
  if (root === "sparql") return "sparql";
  if (/^Pubmed(Book)?Article/.test(root)) return "bibliography";
  return /^tei/i.test(root) && /<(\w+:)?correspDesc/.test(head) ? "cmif" : "xml";
}

/** Recognises the format of a text by its content. Its name matters only if the content is ambiguous. */
export function textFormat(input: Input): FormatName {
  const { file, head, isWhole } = input;
  if ((head.match(CONTROL)?.length ?? 0) > 2 + head.length / 100) {
    throw new InputError(`${file.name} is a binary file of a kind that Graphloom does not read. ${OPEN_A_TABLE}`);
  }
  const start = withoutFrame(head).trimStart();
  if (/^(\{\s*("|}|$)|\[\s*([[{\]"]|$))/.test(start) || (/^[[{]/.test(start) && /json/i.test(file.name)))
    return jsonFormat(input);
  if (/^<(\?xml|!|[\w:]+(\s+[\w:]+=|>\s*<))/.test(start)) return markupFormat(input);
  if (/^<(html|table|meta|head|body|div)[\s>]/i.test(start)) return "html";
  if (
    /^(strict\s+)?(di)?graph\s*("[^"]*"|[^\s{,;"]+)?\s*\{/i.test(start.replace(DOT_COMMENTS, "")) ||
    (/\.(dot|gv)$/i.test(file.name) && /\b(di)?graph\b/i.test(start))
  )
    return "dot";

  const isNamed = isNamedCsv(file.name);
  const { regularity, rows, isDeclared, separator } = guessDialect(head, isWhole, undefined, isNamed, undefined);
  // Prose has commas too, but each is followed by a space.
  const isSpaced =
    separator.endsWith(" ") ||
    share(
      rows.flatMap((row) => row.slice(1)),
      (cell) => cell.startsWith(" "),
    ) > 0.8;
  const hasShortHeader = rows
    .slice(0, 10)
    .some((row) => row.length > 1 && row.every((cell) => cell.trim().split(" ").length < 4));
  const isTable = separator !== ":" && (!isSpaced || (hasShortHeader && regularity > 0.7));
  if (isDeclared || (isTable && regularity > 0.9)) return "csv";
  if (guessRecordLines(isWhole ? head : head.slice(0, head.lastIndexOf("\n"))) !== undefined) return "records";
  return isNamed || (regularity > 0.4 && (isTable || separator === ":")) ? "csv" : "text";
}
