import { total } from "../../util/arrays";
import { clockText } from "../clock";
import { checkColumnCount } from "../columns";
import { checkEdgeCount } from "../graph-table";
import { isFilled } from "../header";
import type { Reader } from "../types";
import { errorNotices, workbookTable, type Sheet } from "../workbook";
import { wordsOf } from "./opendocument-text";
import { isoCell, plainNumber } from "./xlsx-numbers";
import { attributeOf, childrenOf, descendants, type XmlElement } from "./xml-tree";
import { contentOf } from "./zipped-xml";

const countOf = (element: XmlElement, name: string) => Number(attributeOf(element, name) ?? 1);

/** As in #REF!, #¡DIV/0!, #N/A and Err:502, in any language. */
const ERROR = /^(#[¡¿]?[\p{Lu}/0]+[!?]|#N\/?[ADV]|Err:\d{3})$/u;
const DURATION = /^(-)?P(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?)S)?)?$/;

const shownIn = (cell: XmlElement) =>
  childrenOf(cell, "p")
    .map((paragraph) => wordsOf(paragraph))
    .join("\n");

/** The standard has no type for errors. Excel, LibreOffice and Gnumeric each add their own, and others only show one. */
const isError = (cell: XmlElement) =>
  Object.entries(cell.attributes).some(
    ([name, value]) => (name.endsWith(":value-type") && value === "error") || name.endsWith(":error-value"),
  ) ||
  (attributeOf(cell, "formula") !== undefined && ERROR.test(shownIn(cell)));

/** Any part of a duration may be missing, or larger than a clock would show, as in PT90M. */
function durationText(duration: string, places: number): string | undefined {
  const [whole, sign, ...parts] = DURATION.exec(duration) ?? [];
  const seconds = total([86_400, 3600, 60, 1].map((unit, at) => unit * Number(parts.at(at) ?? 0)));
  const ticks = Math.round(seconds * 10 ** places);
  return whole && Number.isFinite(ticks) ? clockText(BigInt(sign ? -ticks : ticks), places) : undefined;
}

/** Gives the same text as the cell would have in xlsx. */
function textOfCell(cell: XmlElement): string {
  const shown = shownIn(cell);
  const [date, time, flag, text, amount] = ["date-value", "time-value", "boolean-value", "string-value", "value"].map(
    (name) => attributeOf(cell, name),
  );
  const showsFraction = /:\d\d[.,]\d/.test(shown);
  if (isError(cell)) return "";
  if (date) return showsFraction ? date : isoCell(date);
  if (time) return durationText(time, showsFraction ? 3 : 0) ?? shown;
  if (flag) return String(/^(true|1)$/i.test(flag));
  if (text) return text;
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
  const errors = total(
    descendants(root, "table-row").flatMap((row) =>
      childrenOf(row, "table-cell")
        .filter(isError)
        .map((cell) => countOf(cell, "number-columns-repeated") * countOf(row, "number-rows-repeated")),
    ),
  );
  return workbookTable(file.name, sheets, options, errorNotices(errors));
};
