import { best, indices } from "../../util/arrays";
import { InputError } from "../../util/errors";
import { listed } from "../../util/wording";
import { wholeBytes } from "../bytes";
import { gridTable, HEAD_ROWS, type GridChunk } from "../grid";
import { isFilled } from "../header";
import { chooseSheet } from "../sheets";
import type { Reader } from "../types";
import { openWorkbook, type SheetEntry, type Workbook } from "./xlsx-book";
import { createMergeFiller } from "./xlsx-merges";
import { areaOf, markupOf, mergesOf } from "./xlsx-outline";
import { rowsOfSheet } from "./xlsx-sheet";
import { unreadableWorkbook } from "./xlsx-xml";

async function partOf(book: Workbook, { name, path, hasCells }: SheetEntry): Promise<Uint8Array> {
  if (!hasCells)
    throw new InputError(`The sheet "${name}" of ${book.file} is a chart or a form. Choose one with cells.`);
  const part = await book.part(path);
  if (!part) throw unreadableWorkbook(book.file, `its sheet "${name}" is missing`);
  return part;
}

/** Picks the fullest sheet, since a cover or a page of notes often comes first. */
async function fullestOf(book: Workbook, sheets: readonly SheetEntry[]): Promise<SheetEntry> {
  if (sheets.length === 1) return sheets[0];
  const areas = new Map<SheetEntry, number>();
  for (const sheet of sheets) areas.set(sheet, areaOf(markupOf(await partOf(book, sheet))));
  return best(sheets, (sheet) => areas.get(sheet)!)!;
}

function headOf(chunks: Iterable<string[][]>): string[][] {
  const head: string[][] = [];
  for (const rows of chunks) if (head.push(...rows.slice(0, HEAD_ROWS - head.length)) === HEAD_ROWS) break;
  return head;
}

export const readXlsx: Reader = async ({ file }, options) => {
  const book = await openWorkbook(file.name, await wholeBytes(file));
  const tables = book.sheets.filter(({ hasCells }) => hasCells);
  const offered = tables.every(({ isHidden }) => isHidden) ? tables : tables.filter(({ isHidden }) => !isHidden);
  const names = book.sheets.map(({ name }) => name);
  const sheet =
    options.sheet === undefined
      ? await fullestOf(book, offered)
      : book.sheets[names.indexOf(chooseSheet(file.name, names, options.sheet, ""))];
  const part = await partOf(book, sheet);
  const merges = mergesOf(markupOf(part));

  const head = headOf(rowsOfSheet(book, part));
  head.forEach(createMergeFiller(merges));
  const width = Math.max(0, ...head.map((row) => row.length));
  const pad = (row: string[]) => {
    while (row.length < width) row.push("");
  };
  head.forEach(pad);

  function* chunks(): Generator<GridChunk> {
    const { headerRow: row = 0 } = table.options;
    const columns = Array.from(indices(width)).filter((at) => !head[row - 1] || isFilled(head[row - 1][at]));
    const fill = createMergeFiller(merges, { row, columns });
    const source = rowsOfSheet(book, part);
    let next;
    while (!(next = source.next()).done) {
      next.value.forEach(fill);
      for (const cells of next.value) if (cells.length > 0) pad(cells);
      yield { rows: next.value };
    }
    notices.push(...next.value.filter((notice) => !notices.includes(notice)));
  }
  const table = gridTable(file.name, head, chunks, { ...options, sheet: sheet.name });
  const notices = [...(table.notices ?? [])];
  const hidden = tables.filter((other) => !offered.includes(other)).map(({ name }) => name);
  if (hidden.length > 0 && options.sheet === undefined)
    notices.push(
      `Hidden sheets were skipped: ${listed(
        hidden.map((name) => `"${name}"`),
        { most: 6 },
      )}. Set sheet to read one.`,
    );
  const sheets = tables.filter((other) => other === sheet || offered.includes(other)).map(({ name }) => name);
  return { ...table, notices, sheets, hiddenSheets: hidden };
};
