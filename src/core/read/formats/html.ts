// The tables of a saved web page.
import { parse, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { clamp, share } from "../../util/arrays";
import { InputError } from "../../util/errors";
import { asLabel, unusedName } from "../../util/strings";
import { checkColumnCount } from "../columns";
import { wholeText } from "../lines";
import type { Reader } from "../types";
import { filledCells, workbookTable, type Sheet } from "../workbook";

/** Footnote marks, sort keys, and the buttons that fold a table away. */
const NO_DATA =
  /\b(reference|sortkey|noprint|navbar|mw-editsection|mw-collapsible-toggle|collapseButton|sr-only|visually-hidden)\b/;
const UNSEEN = /^(script|style|button|template|noscript|select|svg)$/;
const BREAKS = /^(br|p|div|li|td|th|tr)$/;
const MOST_SPANNED = 1000;
const PROSE_LENGTH = 80;

const attributeOf = ({ attrs }: Tree.Element, wanted: string) => attrs.find(({ name }) => name === wanted)?.value;

const childrenOf = (node: Tree.ParentNode) => node.childNodes.filter((child) => "tagName" in child);

/** Avoids recursion, since a page that closes no tag is as deep as it is long. */
function* nodesIn(
  root: Tree.ParentNode,
  enters: (element: Tree.Element) => boolean = () => true,
): Generator<Tree.ChildNode> {
  const waiting = root.childNodes.toReversed();
  for (let node; (node = waiting.pop());) {
    if ("tagName" in node && !enters(node)) continue;
    yield node;
    if ("tagName" in node) for (const child of node.childNodes.toReversed()) waiting.push(child);
  }
}

const elementsIn = (root: Tree.ParentNode, name: string) =>
  [...nodesIn(root)].filter((node): node is Tree.Element => node.nodeName === name);

const isSeen = (element: Tree.Element) =>
  !UNSEEN.test(element.tagName) &&
  !NO_DATA.test(attributeOf(element, "class") ?? "") &&
  attributeOf(element, "hidden") === undefined &&
  !/display:\s*none/.test(attributeOf(element, "style") ?? "");

/** The items of a list are separated by semicolons. */
const textOf = (element: Tree.ParentNode) =>
  asLabel(
    Array.from(nodesIn(element, isSeen), (node) =>
      "value" in node ? node.value : node.nodeName === "li" ? "; " : BREAKS.test(node.nodeName) ? " " : "",
    ).join(""),
  ).replace(/^; | (?=;)/g, "");

/** A spanning cell is repeated in every position that it covers, and several rows of headings become one. */
function rowsOf(file: string, table: Tree.Element): string[][] {
  const lines = childrenOf(table)
    .flatMap(childrenOf)
    .filter(({ tagName }) => tagName === "tr")
    .map((line) => childrenOf(line).filter(({ tagName }) => /^t[dh]$/.test(tagName)));
  const rows = lines.map((): string[] => []);
  lines.forEach((cells, top) => {
    let left = 0;
    for (const cell of cells) {
      const [down, across] = ["rowspan", "colspan"].map((name) =>
        clamp(parseInt(attributeOf(cell, name) ?? "1", 10) || 1, 1, MOST_SPANNED),
      );
      const text = textOf(cell);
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
  const headings = lines.findIndex((cells) => cells.some(({ tagName }) => tagName === "td"));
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
  const sheets: Sheet[] = [];
  for (const [at, table] of elementsIn(page, "table").entries()) {
    const rows = rowsOf(file, table);
    // Tables that hold a form, or mostly other tables, only lay the page out.
    const isLayout =
      elementsIn(table, "input").some((field) => attributeOf(field, "type") === "password") ||
      elementsIn(table, "td").length > 3 * filledCells({ rows });
    if (isLayout || rows.length < 2 || share(rows, (row) => row.filter(Boolean).length > 1) < 0.5) continue;
    const caption = childrenOf(table)
      .filter(({ tagName }) => tagName === "caption")
      .map(textOf)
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
    !sheets.some(({ rows }) => rows.length > 2 && rows.flat().join(" ").length > 0.7 * textOf(page).length);
  if (sheets.length === 0 || isInPlaceOfData)
    throw new InputError(
      `${file} is a web page${isInPlaceOfData ? ", not the data. It may be a page that asks you to log in: download the file again in a browser." : " with no table of data. Open a CSV, xlsx or JSON file instead."}`,
    );
  return workbookTable(file, sheets, options);
};
