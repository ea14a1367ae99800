import { InputError } from "../core/util/errors";
import { FORMATS } from "../core/model/formats";
import type { Source } from "../core/model/recipe";
import { headOf } from "../core/read/bytes";
import { createDecoder, decodeFile } from "../core/read/decode";
import { guessDialect } from "../core/read/formats/csv-dialect";
import { hasBlankLines } from "../core/read/formats/text";
import { unpacked } from "../core/read/gzip";
import { LINE_END } from "../core/read/lines";
import type { Scan } from "../core/read/scanner";
import type { SourceData } from "../core/read/source-data";
import type { Reading } from "./plan";
import { columnsNeeded } from "./tables";

const JAVA_CHARSETS: Partial<Record<string, string>> = {
  "euc-kr": "x-windows-949",
  macintosh: "x-MacRoman",
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16",
  "utf-32le": "UTF-32",
  "utf-32be": "UTF-32",
};

const FORMAT_NAMES: Partial<Record<string, string>> = {
  xlsx: "an Excel workbook (xlsx)",
  json: "one JSON document",
  records: "a file of records",
};

export const refusal = (part: string, advice: string) => new InputError(`A Spark job cannot run ${part}. ${advice}`);

function check({ file, options: { format, headerRow = 1, hasRowNames, encoding = "utf-8" } }: Scan): void {
  const refuse = (cause: string, advice: string) => refusal(`${file.name}, which is ${cause}`, advice);
  if (!["csv", "jsonl", "parquet", "text"].includes(format!))
    throw refuse(
      FORMAT_NAMES[format!] ?? (FORMATS[format!].isGraph ? "a graph file" : `read as "${format}"`),
      "Save it as CSV, JSON Lines or Parquet, and open that.",
    );
  if (format === "csv" && headerRow > 1)
    throw refuse(`a table whose header is on row ${headerRow}`, "Take out the lines above the header.");
  if (hasRowNames) throw refuse("a table whose header has no cell for the rows' names", "Add one at its start.");
  if (format === "jsonl" ? encoding !== "utf-8" : format === "text" && /^utf-(16|32)/.test(encoding))
    throw refuse(`written in ${encoding}`, "Save it as UTF-8.");
}

const HEAD_BYTES = 2 ** 17;

/** What most of a CSV's lines end in. Throws if it opens with lines that Spark would take for rows. */
async function lineEndOf({ file, options: { encoding, separator, headerRow } }: Scan): Promise<string> {
  const head = createDecoder(encoding!)(await headOf(await unpacked(file), HEAD_BYTES), false);
  const { newline, skip } = guessDialect(head, false, separator, true, headerRow);
  if (skip > 0) throw refusal(`${file.name}, which opens with a comment or a sep= line`, "Take that out.");
  return newline;
}

async function paragraphEndOf({ file, options }: Scan): Promise<string> {
  let text = "";
  for await (const piece of decodeFile(await unpacked(file), options.encoding!, false)) text += piece;
  return hasBlankLines(text.split(LINE_END)) ? LINE_END.exec(text)![0].repeat(2) : "\n";
}

/** How Spark can read files like this source's. Throws, naming the file, if it cannot. */
export async function readingOf(name: string, { scans }: SourceData, source: Source): Promise<Reading> {
  scans.forEach(check);
  const { format, separator = ",", encoding = "utf-8", headerRow } = scans[0].options;
  const ends = await Promise.all(scans.map(async (scan) => (format === "text" ? paragraphEndOf(scan) : "\n")));
  const lineEnds = format === "csv" ? await Promise.all(scans.map(lineEndOf)) : [];
  const ways = scans.map(({ options }, at) =>
    [options.format, options.separator, format === "csv" && options.encoding, ends[at] === "\n"].join(),
  );
  const odd = scans.find((_, at) => ways[at] !== ways[0]);
  if (odd)
    throw refusal(
      `${scans[0].file.name} with ${odd.file.name} as one source`,
      "They differ in format, separator, encoding or how paragraphs are separated. Save them in the same way.",
    );
  return {
    name,
    format: format as Reading["format"],
    columns: columnsNeeded(source),
    distinct: source.distinct === true,
    separator,
    charset: JAVA_CHARSETS[encoding] ?? encoding,
    hasHeader: headerRow !== 0,
    hasLineFeeds: lineEnds.every((end) => end === "\n"),
    paragraphEnd: ends[0],
  };
}
