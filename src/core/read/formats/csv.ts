import { InputError } from "../../util/errors";
import { LIMITS } from "../../util/limits";
import type { ReadOptions } from "../../model/recipe";
import { formatNumber } from "../../util/wording";
import { Headers } from "../columns";
import { gridTable, type GridChunk } from "../grid";
import { isFilled } from "../header";
import { tooLong } from "../lines";
import type { Input, OpenTable, Reader } from "../types";
import { guessDialect, type Dialect } from "./csv-dialect";
import { splitRows } from "./csv-rows";
import { skimCsv } from "./csv-skim";

// Rows are passed on in small batches, which the garbage collector frees cheaply.
const PIECE = 2 ** 15;

async function* parseChunks(input: Input, dialect: Dialect): AsyncGenerator<GridChunk> {
  let pending = "";
  let carried = 0;
  let rowsBefore = dialect.comments.length;

  function takeRows(isLast: boolean): GridChunk {
    const { rows, problems, end, isStuck } = splitRows(pending, dialect, isLast);
    const first = rowsBefore + 1;
    rowsBefore += rows.length;
    if (isStuck) {
      throw new InputError(
        `${input.file.name}, row ${formatNumber(rowsBefore + 1)}: a quote opens here and never closes. Close it, or double it ("").`,
      );
    }
    pending = pending.slice(end);
    carried = pending.length;
    return { rows, problems: problems.map(({ row, message }) => ({ row: first + row, message })) };
  }

  if (rowsBefore > 0) yield { rows: dialect.rows.slice(0, rowsBefore) };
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
  pending = pending.replace("\x1a", "");
  yield takeRows(true);
}

export const isNamedCsv = (name: string): boolean => /\.(csv|tsv|tab|psv)(\.gz)?$/i.test(name);

/** Undefined for a table that cannot be skimmed. A small one is not worth it. */
function skimmerOf(input: Input, { separator, newline, skip, rows }: Dialect, options: ReadOptions): OpenTable["skim"] {
  const { headerRow = 0, encoding, hasRowNames } = options;
  const header = rows[headerRow - 1] ?? [];
  const isPlain = encoding === "utf-8" && newline === "\n" && skip === 0 && /^[,;\t|]$/.test(separator);
  if (!isPlain || hasRowNames || input.isWhole || header.length < 2 || !header.every(isFilled)) return undefined;
  const headers = new Headers(input.file.name, options);
  for (const cell of header) headers.add(cell);
  const layout = { separator, headerRow, header };
  return { headers: headers.names, into: (collector, workers) => skimCsv(input, layout, collector, workers) };
}

export const readCsv: Reader = (input, options) => {
  const { head, isWhole, file } = input;
  const dialect = guessDialect(head, isWhole, options.separator, isNamedCsv(file.name), options.headerRow);
  const { rows, separator, comments } = dialect;
  const chunks = () => parseChunks(input, dialect);
  const table = gridTable(file.name, rows, chunks, { ...options, separator }, comments.length);
  return { ...table, skim: skimmerOf(input, dialect, table.options) };
};
