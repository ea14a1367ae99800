// XML that repeats a record, as a table with a row for each.
import { groupBy, total } from "../../util/arrays";
import { InputError } from "../../util/errors";
import { wholeGridTable } from "../grid";
import { objectBatches } from "../objects";
import { chosenOrLargest } from "../sheets";
import type { Reader } from "../types";
import { hasMixedText, rowsOf } from "./xml-rows";
import { attributeOf, childrenOf, descendants, parseTree, rawText, type XmlElement } from "./xml-tree";

/** Each kind of element that comes several times under one parent and has parts, with all its elements. */
function repeated(elements: readonly XmlElement[]): [name: string, records: XmlElement[]][] {
  return [
    ...groupBy(
      elements.flatMap((element) => childrenOf(element)),
      ({ name }) => name,
    ),
  ].flatMap(([name, own]) => {
    const hasParts = own.some(
      (each) => (childrenOf(each).length > 0 && !hasMixedText(each)) || Object.keys(each.attributes).length > 1,
    );
    const inner = repeated(own);
    // A few wrappers around many records each, such as pages or groups, are not the records.
    const wraps = inner.some(([, records]) => records.length > 20 * own.length && sizeOf(records) > 0.9 * sizeOf(own));
    return own.length > 1 && hasParts && !wraps ? [[name, own] as [string, XmlElement[]]] : inner;
  });
}

const sizeOf = (elements: readonly XmlElement[]): number =>
  total(elements.map((element) => 1 + Object.keys(element.attributes).length + sizeOf(childrenOf(element))));

/** Excel 2003's XML, in which a cell may say which column it is in. */
const gridOf = (sheet: XmlElement) =>
  descendants(sheet, "Row").map((row) =>
    childrenOf(row, "Cell").reduce<string[]>((cells, cell) => {
      while (cells.length < Math.min(Number(attributeOf(cell, "Index") ?? 0) - 1, 16_384)) cells.push("");
      return [
        ...cells,
        childrenOf(cell, "Data")
          .map(rawText)
          .join("")
          .replace(/T00:00:00\.000$/, ""),
      ];
    }, []),
  );

export const readXmlRecords: Reader = async (input, options) => {
  const { name: file } = input.file;
  const root = await parseTree(input);
  const [{ name: kind } = { name: "" }] = childrenOf(root);
  const worksheets = kind === "Workbook" ? descendants(root, "Worksheet") : [];
  const found = new Map(
    worksheets.length > 0 ? worksheets.map((sheet) => [attributeOf(sheet, "Name") ?? "", [sheet]]) : repeated([root]),
  );
  if (found.size === 0 || /^(svg|TEI|article|book|xgmml|graph|gxl)$/.test(kind))
    throw new InputError(
      `${file} is XML (<${kind}>) that repeats no record, so it is not a table. Export it as CSV, or in a format that Graphloom knows.`,
    );
  const sheets = [...found.keys()];
  const sheet = chosenOrLargest(file, sheets, options.sheet, (name) => sizeOf(found.get(name)!));
  const records = found.get(sheet)!;
  const settled = sheets.length > 1 ? { ...options, sheet } : options;
  if (worksheets.length > 0) return { ...wholeGridTable(file, gridOf(records[0]), settled), sheets };
  // An archive keeps a stub for each record that it has withdrawn.
  const rows = rowsOf(records.filter((record) => childrenOf(record, "header")[0]?.attributes.status !== "deleted"));
  return { options: settled, sheets, batches: () => objectBatches(file, rows, options) };
};
