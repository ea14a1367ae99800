import type { ReadOptions } from "../model/recipe";
import { counted, shorten } from "../util/wording";
import { checkColumnCount, Headers } from "./columns";
import { guessHeaderRow, isFilled, type Grid } from "./header";
import { startsWithRowNames } from "./row-names";
import type { Batch, OpenTable, RowProblem } from "./types";

/** The next rows of a sheet of cells, blank ones included. */
export interface GridChunk {
  rows: Grid;
  problems?: RowProblem[];
}

type Chunks = AsyncIterable<GridChunk> | Iterable<GridChunk>;

async function* batchesOf(
  file: string,
  chunks: Chunks,
  options: ReadOptions,
  head: Grid,
  comments: number,
): AsyncGenerator<Batch> {
  const { headerRow = 0 } = options;
  const above = headerRow || comments;
  const headers = new Headers(file, options);
  // For each position in the grid, its column. A position with no header becomes one when it is first filled.
  const slots: (number | undefined)[] = [];
  let header: readonly string[] = [];
  let written = header;
  let inPlace = 0;
  let number = 0;

  const takeHeader = (cells: readonly string[]) => {
    written = cells;
    header = options.hasRowNames && headerRow > 0 ? ["", ...cells] : cells;
    header.forEach((cell, at) => {
      if (isFilled(cell)) slots[at] = headers.add(cell);
      else if (head.slice(above).some((row) => isFilled(row[at]))) slots[at] = headers.add(`Column ${at + 1}`);
    });
    while (slots[inPlace] === inPlace) inPlace++;
  };
  const place = (cells: readonly string[]) => {
    const row = new Array<string>(headers.names.length).fill("");
    cells.forEach((cell, at) => {
      if (isFilled(cell)) row[(slots[at] ??= headers.add(`Column ${at + 1}`))] = cell;
    });
    return row;
  };
  if (headerRow === 0) takeHeader(new Array<string>(Math.max(0, ...head.map((row) => row.length))).fill(""));

  for await (const chunk of chunks) {
    const rows = [];
    const numbers = [];
    const problems = [...(chunk.problems ?? [])];
    for (const cells of chunk.rows) {
      if (++number === headerRow) takeHeader(cells);
      if (number <= above || !cells.some(isFilled)) continue;
      if (
        cells.length > 1 &&
        cells[0] === written[0] &&
        cells.every((cell, at) => cell.trim() === written[at]?.trim())
      ) {
        problems.push({ row: number, message: "repeats the header, and was left out" });
        continue;
      }
      const width = cells.length > header.length ? cells.findLastIndex(isFilled) + 1 : 0;
      if (headerRow > 0 && width > header.length) {
        const message = `has ${width} cells where the header has ${header.length}; the extra ones are kept in columns of their own`;
        problems.push({ row: number, message });
      }
      rows.push(cells.length <= inPlace ? cells : place(cells));
      numbers.push(number);
    }
    yield { columns: headers.names, rows, numbers, problems };
  }
}

function headerRowBelow(head: Grid, comments: number, isText: boolean): number {
  const row = guessHeaderRow(head.slice(comments), isText);
  return row && row + comments;
}

/** A table from a sheet of cells, of which `head` is the first rows. Separated text says how many `comments` open it. */
export function gridTable(
  file: string,
  head: Grid,
  chunks: () => Chunks,
  options: ReadOptions,
  comments?: number,
): OpenTable {
  for (const row of head) checkColumnCount(file, row.findLastIndex(isFilled) + 1);
  const headerRow = options.headerRow ?? headerRowBelow(head, comments ?? 0, comments !== undefined);
  const settled = { ...options, headerRow };
  const above = head.slice(0, headerRow ? headerRow - 1 : (comments ?? 0)).filter((row) => row.some(isFilled));
  const notices = [];
  if (above.length > 0) {
    const [lines, first] = [counted(above.length, "line"), shorten(above[0].find(isFilled)!.trim(), 40)];
    notices.push(
      headerRow
        ? `The header is row ${headerRow}; ${lines} above it ("${first}") not read as data.`
        : `${lines} of comment ("${first}") not read as data.`,
    );
  }
  if (headerRow === 0 && options.headerRow === undefined)
    notices.push(
      `The first row looks like data, so the columns are numbered. Set headerRow to ${(comments ?? 0) + 1} if it is a header.`,
    );
  if (options.hasRowNames === undefined && startsWithRowNames(head[headerRow - 1] ?? [], head.slice(headerRow))) {
    settled.hasRowNames = true;
    notices.push(
      "The header is one cell short, so each row's first cell is read as its name, in Column 1. " +
        "Set hasRowNames to false if it is the last column that has no header.",
    );
  }
  return { options: settled, notices, batches: () => batchesOf(file, chunks(), settled, head, comments ?? 0) };
}

export const HEAD_ROWS = 300;

export const wholeGridTable = (file: string, rows: Grid, options: ReadOptions): OpenTable =>
  gridTable(file, rows.slice(0, HEAD_ROWS), () => [{ rows }], options);
