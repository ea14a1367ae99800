import Papa from "papaparse";

import { InputError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import type { ReadOptions } from "../../base/recipe";
import { formatNumber } from "../../base/wording";
import { Headers } from "../columns";
import { gridTable, type GridChunk } from "../grid";
import { isFilled } from "../header";
import { tooLong } from "../lines";
import type { Input, OpenTable, Reader, RowProblem } from "../types";
import { guessDialect, type Dialect } from "./csv-dialect";
import { skimCsv } from "./csv-skim";

// Mending a stray quote parses the piece again, so pieces stay small.
const PIECE = 2 ** 15;

/** Rewrites a cell with stray quotes, such as `"Red" Room`, as a well-quoted one. Undefined if its line never closes it. */
function requote(text: string, start: number, { separator, newline }: Dialect): string | undefined {
  const lineEnd = text.indexOf(newline, start);
  const line = text.slice(start, lineEnd < 0 ? undefined : lineEnd).trimEnd();
  let isOpen = false;
  let end = 0;
  for (; end < line.length && (isOpen || !line.startsWith(separator, end)); end++)
    if (line[end] === '"') isOpen = !isOpen;
  // An odd number of quotes, as in `"12" ruler"`: the cell ends at the first quote before a separator.
  if (isOpen) end = (line + separator).indexOf(`"${separator}`, 1) + 1;
  if (end < 2) return undefined;
  const cell = line.slice(0, end);
  const content = cell.endsWith('"') ? cell.slice(1, -1) : cell;
  return `${text.slice(0, start)}"${content.replaceAll('"', '""')}"${text.slice(start + end)}`;
}

async function* parseChunks(input: Input, dialect: Dialect): AsyncGenerator<GridChunk> {
  const parser = new Papa.Parser({ delimiter: dialect.separator, newline: dialect.newline });
  let pending = "";
  let carried = 0;
  let rowsBefore = 0;

  function takeRows(isLast: boolean): GridChunk {
    const problems: RowProblem[] = [];
    for (;;) {
      const { data, errors, meta } = parser.parse(pending, 0, !isLast) as Papa.ParseResult<string[]>;
      // The unfinished last row is judged once the rest of it has come.
      const faults = errors.filter((error) => error.row! < data.length);
      if (faults.length === 0) {
        pending = pending.slice(meta.cursor);
        carried = pending.length;
        rowsBefore += data.length;
        return { rows: data, problems };
      }
      // One fault can swallow rows and so hide others: only the first is sure of its place.
      const [{ row, index }] = faults;
      const number = rowsBefore + row! + 1;
      const mended = requote(pending, index! - 1, dialect);
      if (mended === undefined || mended === pending) {
        throw new InputError(
          `${input.file.name}, row ${formatNumber(number)}: a quote opens here and never closes. Close it, or double it ("").`,
        );
      }
      pending = mended;
      problems.push({ row: number, message: "has quotes inside a cell that are not doubled; they are kept as text" });
    }
  }

  let toSkip = dialect.skip;
  for await (const chunk of input.text()) {
    for (let at = toSkip; at < chunk.length; at += PIECE) {
      pending += chunk.slice(at, at + PIECE);
      // A long row is parsed again only once it has doubled, which keeps the work linear.
      if (pending.length < Math.min(2 * carried, LIMITS.lineLength)) continue;
      yield takeRows(false);
      if (carried >= LIMITS.lineLength)
        throw tooLong(input.file.name, rowsBefore + 1, "Look there for a quote that never closes.");
    }
    toSkip = Math.max(0, toSkip - chunk.length);
  }
  // Old DOS programs end a file with Ctrl-Z.
  pending = pending.replace("\x1a", "") + dialect.newline;
  yield takeRows(true);
}

export const isNamedCsv = (name: string): boolean => /\.(csv|tsv|tab|psv)(\.gz)?$/i.test(name);

/** Undefined for a table that cannot be skimmed. A small one is not worth it. */
function skimmerOf(input: Input, { separator, newline, skip, rows }: Dialect, options: ReadOptions): OpenTable["skim"] {
  const { headerRow = 0, encoding, repairMojibake } = options;
  const header = rows[headerRow - 1] ?? [];
  const isPlain = encoding === "utf-8" && newline === "\n" && skip === 0 && /^[,;\t|]$/.test(separator);
  if (!isPlain || input.isWhole || header.length < 2 || !header.every(isFilled)) return undefined;
  const headers = new Headers(input.file.name, repairMojibake);
  for (const cell of header) headers.add(cell);
  const layout = { separator: separator.charCodeAt(0), headerRow, header };
  return { headers: headers.names, into: (collector) => skimCsv(input, layout, collector) };
}

export const readCsv: Reader = (input, options) => {
  const dialect = guessDialect(input.head, input.isWhole, options.separator, isNamedCsv(input.file.name));
  const chunks = () => parseChunks(input, dialect);
  const table = gridTable(input.file.name, dialect.rows, chunks, { ...options, separator: dialect.separator });
  return { ...table, skim: skimmerOf(input, dialect, table.options) };
};
