// The tables of a saved web page.
import { parse, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { share } from "../../util/arrays";
import { InputError } from "../../util/errors";
import { unusedName } from "../../util/strings";
import { checkColumnCount } from "../columns";
import { wholeText } from "../lines";
import type { Reader } from "../types";
import { filledCells, workbookTable, type Sheet } from "../workbook";
import { notesIn, textOf, type Notes } from "./html-text";
import { attributeOf, childrenOf, elementsIn } from "./html-tree";

const MOST_COLUMNS_SPANNED = 1000;
const PROSE_LENGTH = 80;
/** A table's foot may be written before its body. */
const GROUP_ORDER: Partial<Record<string, number>> = { thead: -1, tfoot: 1 };

function spanOf(cell: Tree.Element, name: string): number {
  const span = parseInt(attributeOf(cell, name) ?? "", 10);
  return span >= 0 ? span : 1;
}

/** The cells of each row, and how many rows its group has from there on. */
const linesOf = (table: Tree.Element) =>
  childrenOf(table)
    .sort((a, b) => (GROUP_ORDER[a.tagName] ?? 0) - (GROUP_ORDER[b.tagName] ?? 0))
    .flatMap((group) =>
      childrenOf(group)
        .filter(({ tagName }) => tagName === "tr")
        .map((line, at, { length }) => ({
          cells: childrenOf(line).filter(({ tagName }) => /^t[dh]$/.test(tagName)),
          rowsLeft: length - at,
        })),
    );

/** A spanning cell is repeated in every position that it covers, and several rows of headings become one. */
function rowsOf(file: string, table: Tree.Element, notes: Notes): string[][] {
  const lines = linesOf(table);
  const rows = lines.map((): string[] => []);
  lines.forEach(({ cells, rowsLeft }, top) => {
    let left = 0;
    for (const cell of cells) {
      // No span goes beyond its group of rows, and a span of 0 goes just that far.
      const down = Math.min(spanOf(cell, "rowspan") || rowsLeft, rowsLeft);
      const across = Math.min(spanOf(cell, "colspan") || 1, MOST_COLUMNS_SPANNED);
      const text = textOf(cell, notes);
      while (rows[top][left] !== undefined) left++;
      checkColumnCount(file, left + across);
      // A cell across the whole of its row is a caption, and prose that spans columns spills from the last.
      const isCaption = cells.length === 1 && left === 0;
      const holds = (at: number) => (isCaption ? at === 0 : text.length < PROSE_LENGTH || at === across - 1);
      for (const row of rows.slice(top, top + down))
        for (let at = 0; at < across; at++) row[left + at] = holds(at) ? text : "";
      left += across;
    }
  });
  const headings = lines.findIndex(({ cells }) => cells.some(({ tagName }) => tagName === "td"));
  const stacked = rows.slice(0, Math.max(0, headings)).filter((row) => row.filter(Boolean).length > 1);
  if (stacked.length < 2) return rows;
  const header = Array.from(stacked.at(-1)!, (_, at) =>
    [...new Set(stacked.map((row) => row[at]).filter(Boolean))].join(" "),
  );
  return [header, ...rows.slice(headings).filter((row) => row.join() !== stacked.at(-1)!.join())];
}

export const readHtml: Reader = async (input, options) => {
  const { name: file } = input.file;
  const page = parse(await wholeText(input));
  const notes = notesIn(page);
  const sheets: Sheet[] = [];
  for (const [at, table] of elementsIn(page, "table").entries()) {
    const rows = rowsOf(file, table, notes);
    // Tables that hold a form, or mostly other tables, only lay the page out.
    const isLayout =
      elementsIn(table, "input").some((field) => attributeOf(field, "type") === "password") ||
      elementsIn(table, "td").length > 3 * filledCells({ rows });
    if (isLayout || rows.length < 2 || share(rows, (row) => row.filter(Boolean).length > 1) < 0.5) continue;
    const caption = childrenOf(table)
      .filter(({ tagName }) => tagName === "caption")
      .map((element) => textOf(element, notes))
      .at(0);
    sheets.push({
      name: unusedName(caption?.slice(0, 60) || `Table ${at + 1}`, (name) =>
        sheets.some((sheet) => sheet.name === name),
      ),
      rows,
      merges: [],
    });
  }
  // A page with a data file's name was downloaded by mistake, unless it is just a table, as some systems export.
  const isInPlaceOfData =
    /\.([ct]sv|json\w?|xlsx?|zip|parquet)$/i.test(file) &&
    !sheets.some(({ rows }) => rows.length > 2 && rows.flat().join(" ").length > 0.7 * textOf(page, notes).length);
  if (sheets.length === 0 || isInPlaceOfData)
    throw new InputError(
      `${file} is a web page${isInPlaceOfData ? ", not the data. It may be a page that asks you to log in: download the file again in a browser." : " with no table of data. Open a CSV, xlsx or JSON file instead."}`,
    );
  return workbookTable(file, sheets, options);
};
