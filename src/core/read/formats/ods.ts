import { checkColumnCount } from "../columns";
import { checkEdgeCount } from "../graph-table";
import { isFilled } from "../header";
import type { Reader } from "../types";
import { errorNotices, workbookTable, type Sheet } from "../workbook";
import { plainNumber } from "./xlsx-numbers";
import { attributeOf, childrenOf, descendants, type XmlElement } from "./xml-tree";
import { contentOf, wordsOf } from "./zipped-xml";

const countOf = (element: XmlElement, name: string) => Number(attributeOf(element, name) ?? 1);

const isError = ({ attributes }: XmlElement) => attributes["calcext:value-type"] === "error";

/** Gives the same text as the cell would have in xlsx. */
function textOfCell(cell: XmlElement): string {
  const shown = childrenOf(cell, "p").map(wordsOf).join("\n");
  const [date, time, amount] = ["date-value", "time-value", "value"].map((name) => attributeOf(cell, name));
  if (isError(cell)) return "";
  if (date) return date.replace(/T00:00:00$/, "");
  if (time) return time.replace(/^PT(\d+)H(\d+)M(\d+).*/, "$1:$2:$3");
  return amount === undefined || /^(\p{L}+-?)?0\d+$/u.test(shown) ? shown : plainNumber(amount);
}

/** A sheet ends in a million repeats of an empty row, so blanks are made only when something follows them. */
function sheetOf(file: string, table: XmlElement): Sheet {
  const sheet: Sheet = { name: attributeOf(table, "name") ?? "", rows: [], merges: [] };
  let top = 0;
  for (const row of descendants(table, "table-row")) {
    const cells: string[] = [];
    let left = 0;
    for (const cell of childrenOf(row)) {
      const [text, repeats] = [
        cell.name === "table-cell" ? textOfCell(cell) : "",
        countOf(cell, "number-columns-repeated"),
      ];
      const [down, across] = [countOf(cell, "number-rows-spanned"), countOf(cell, "number-columns-spanned")];
      if (down * across > 1) sheet.merges.push({ top: top + 1, bottom: top + down, left, right: left + across - 1 });
      if (isFilled(text)) checkColumnCount(file, left + repeats);
      for (let at = 0; isFilled(text) && at < repeats; at++) cells[left + at] = text;
      left += repeats;
    }
    const repeats = countOf(row, "number-rows-repeated");
    if (cells.length > 0) checkEdgeCount(file, top + repeats);
    for (let at = 0; cells.length > 0 && at < repeats; at++) sheet.rows[top + at] = cells;
    top += repeats;
  }
  return { ...sheet, rows: Array.from(sheet.rows, (cells = []) => cells) };
}

export const readOds: Reader = async ({ file }, options) => {
  const root = await contentOf(file);
  const hiding = descendants(root, "style").filter((style) =>
    childrenOf(style, "table-properties").some((own) => attributeOf(own, "display") === "false"),
  );
  const isHidden = (table: XmlElement) =>
    hiding.some((style) => attributeOf(style, "name") === attributeOf(table, "style-name"));
  const sheets = descendants(root, "table").map((table) => ({
    ...sheetOf(file.name, table),
    isHidden: isHidden(table),
  }));
  const errors = descendants(root, "table-cell").filter(isError).length;
  return workbookTable(file.name, sheets, options, errorNotices(errors));
};
