import { counted } from "../../util/wording";
import type { Workbook } from "./xlsx-book";
import { isoCell, plainNumber } from "./xlsx-numbers";
import { createRichText, parseInSteps, unescaped, unreadableWorkbook, type Attributes } from "./xlsx-xml";

const MOST_ROWS = 2 ** 24;
const MOST_COLUMNS = 2 ** 14;

/** The index of the column in an address such as `C7`, from 0; -1 if it has no letters. */
export function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = 26 * column + (address.charCodeAt(at) & 31);
  return column - 1;
}

const lettersOf = (column: number): string =>
  column < 0 ? "" : lettersOf(Math.floor(column / 26) - 1) + String.fromCharCode(65 + (column % 26));

function valueText(book: Workbook, { t: type, s: style }: Attributes, value: string): string {
  if (type === "str" || type === "inlineStr") return unescaped(value);
  const stored = value.trim();
  if (stored === "" || type === "e") return "";
  if (type === "b") return String(stored === "1" || stored === "true");
  if (type === "d") return isoCell(stored);
  if (type !== "s") return (book.numberReaders.at(Number(style ?? 0)) ?? plainNumber)(stored);
  const shared = book.strings[Number(stored)] as string | undefined;
  if (shared === undefined) throw unreadableWorkbook(book.file, "some of its text is missing");
  return shared;
}

const WORK_OUT = "Open the workbook in a spreadsheet, recalculate it and save it.";

/** Counts the cells whose value the file does not hold. */
function createTally() {
  const kinds = new Map<string, { count: number; first: string }>();
  const said = (kind: string, noun: string, rest: string) => {
    const found = kinds.get(kind);
    return found ? [`${counted(found.count, noun)} (the first is ${found.first}) ${rest}`] : [];
  };
  return {
    add(kind: "blank" | "zero" | "worked" | "error", column: number, row: number) {
      if (!kinds.has(kind)) kinds.set(kind, { count: 0, first: `${lettersOf(column)}${row}` });
      kinds.get(kind)!.count++;
    },
    notices: ({ awaitsCalculation }: Workbook) => [
      ...said("blank", "formula", `had no saved result, and read as empty. ${WORK_OUT}`),
      // Some writers store 0 for every result.
      ...(awaitsCalculation && !kinds.has("worked")
        ? said("zero", "formula", `read as 0, and may never have been calculated. ${WORK_OUT}`)
        : []),
      ...said("error", "cell", "held an error such as #N/A, and read as empty."),
    ],
  };
}

/** Yields a sheet's rows in batches, blank ones included. Returns the notices for the user. */
export function* rowsOfSheet(book: Workbook, part: Uint8Array): Generator<string[][], string[]> {
  const rich = createRichText();
  const tally = createTally();
  let rows: string[][] = [];
  let row: string[] = [];
  let number = 0;
  let column = -1;
  let cell: Attributes = {};
  let value: string | undefined;
  let isFormula = false;
  // What follows them has rows and formulas of other kinds.
  let isPastCells = false;

  const closeCell = () => {
    const text = rich.take() || valueText(book, cell, value ?? "");
    if (cell.t === "e") tally.add("error", column, number);
    else if (isFormula) {
      const isBlank = text === "" && (value === undefined || cell.t === undefined || cell.t === "n");
      tally.add(isBlank ? "blank" : value === "0" ? "zero" : "worked", column, number);
    }
    if (text === "") return;
    while (row.length < column) row.push("");
    row[column] = text;
  };
  const steps = parseInSteps(book.file, part, {
    // A row or cell with no address follows the one before it.
    open(name, attributes) {
      if (isPastCells) return;
      if (name === "c") {
        cell = attributes;
        value = undefined;
        isFormula = false;
        column = cell.r ? columnOf(cell.r) : column + 1;
        if (column < 0 || column >= MOST_COLUMNS) throw unreadableWorkbook(book.file, "a cell lies outside its sheet");
      } else if (name === "row") {
        const own = Number(attributes.r ?? number + 1);
        if (own > MOST_ROWS) throw unreadableWorkbook(book.file, "a row lies outside its sheet");
        for (number++; number < own; number++) rows.push([]);
        row = [];
        column = -1;
      } else rich.open(name);
    },
    close(name, text) {
      if (isPastCells) return;
      if (name === "v") value = text;
      else if (name === "c") closeCell();
      else if (name === "f") isFormula = true;
      else if (name === "row") rows.push(row);
      else if (name === "sheetData") isPastCells = true;
      else rich.close(name, text);
    },
  });
  while (!steps.next().done) {
    yield rows;
    rows = [];
  }
  return tally.notices(book);
}
