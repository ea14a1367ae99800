// Excel 5 to 2003 (BIFF5 and BIFF8, as [MS-XLS] describes them).
import * as CFB from "cfb";
import { InputError, isUserError } from "../../util/errors";
import { wholeBytes } from "../bytes";
import type { Reader } from "../types";
import { errorNotices, workbookTable, type Sheet } from "../workbook";
import { recordsIn, type BiffRecord } from "./xls-records";
import { numberReader, type NumberReader } from "./xlsx-numbers";

const RECORD = {
  formula: 0x06,
  end: 0x0a,
  date1904: 0x22,
  password: 0x2f,
  codePage: 0x42,
  sheet: 0x85,
  numbers: 0xbd,
  richLabel: 0xd6,
  style: 0xe0,
  merges: 0xe5,
  strings: 0xfc,
  sharedLabel: 0xfd,
  number: 0x203,
  label: 0x204,
  boolean: 0x205,
  formulaText: 0x207,
  shortNumber: 0x27e,
  format: 0x41e,
  start: 0x809,
};
const BIFF8 = 0x600;

function streamOf(file: string, bytes: Uint8Array): Uint8Array {
  const container = CFB.parse(bytes);
  const stream = CFB.find(container, "/Workbook") ?? CFB.find(container, "/Book");
  if (stream) return Uint8Array.from(stream.content);
  if (CFB.find(container, "/EncryptedPackage")) throw locked(file);
  throw new InputError(
    `${file} is an old Office file that is not a workbook (doc, ppt). Save it as docx or PDF, and open that.`,
  );
}

const locked = (file: string) =>
  new InputError(`${file} is protected by a password. Save a copy without one, and open that.`);

/** Thirty bits of a whole number or of a float, perhaps in hundredths. */
function shortNumber(bits: number): number {
  const float = new DataView(new ArrayBuffer(8));
  float.setInt32(0, bits & ~3);
  return (bits & 2 ? bits >> 2 : float.getFloat64(0)) / (bits & 1 ? 100 : 1);
}

class Book {
  readonly sheets: (Sheet & { offset: number })[] = [];
  errors = 0;
  /** The encoding of texts, before BIFF8. */
  private codePage?: string;
  private strings: string[] = [];
  private formats = new Map<number, string>();
  private styles: number[] = [];
  private readers = new Map<number, NumberReader>();
  private is1904 = false;

  constructor(
    file: string,
    private stream: Uint8Array,
  ) {
    for (const record of recordsIn(stream, 0)) {
      const { type } = record;
      if (type === RECORD.end) break;
      if (type === RECORD.password) throw locked(file);
      if (type === RECORD.start && record.uint(2) !== BIFF8) this.codePage = "windows-1252";
      else if (type === RECORD.codePage && this.codePage)
        this.codePage = ((page) =>
          page >= 1250 && page <= 1258 ? `windows-${page}` : page === 10_000 ? "macintosh" : this.codePage)(
          record.uint(2),
        );
      else if (type === RECORD.date1904) this.is1904 = record.uint(2) === 1;
      else if (type === RECORD.format)
        this.formats.set(record.uint(2), record.text(this.codePage ? 1 : 2, this.codePage));
      else if (type === RECORD.style) this.styles.push(record.skip(2).uint(2));
      else if (type === RECORD.strings)
        for (let left = record.skip(4).uint(4); left > 0 && !record.isRead; left--) this.strings.push(record.text(2));
      else if (type === RECORD.sheet) {
        const [offset, visibility, kind, name] = [
          record.uint(4),
          record.uint(1),
          record.uint(1),
          record.text(1, this.codePage),
        ];
        if (kind === 0) this.sheets.push({ offset, name, isHidden: (visibility & 3) > 0, rows: [], merges: [] });
      }
    }
    for (const sheet of this.sheets) this.fill(sheet, sheet.offset);
  }

  private numberText(style: number, value: number): string {
    const format = this.styles[style] ?? 0;
    if (!this.readers.has(format))
      this.readers.set(format, numberReader(format, this.formats.get(format), this.is1904));
    return this.readers.get(format)!(String(value));
  }

  private flagText(isError: boolean, value: number): string {
    this.errors += Number(isError);
    return isError ? "" : String(value !== 0);
  }

  /** A formula's saved result is a float, unless its last two bytes are all ones. A text then follows in a record of its own. */
  private resultText(record: BiffRecord, style: number): string {
    const bytes = record.bytes(8);
    if (bytes[6] !== 255 || bytes[7] !== 255)
      return this.numberText(style, new DataView(bytes.slice().buffer).getFloat64(0, true));
    return bytes[0] === 1 || bytes[0] === 2 ? this.flagText(bytes[0] === 2, bytes[2]) : "";
  }

  private textsIn(record: BiffRecord): string[] {
    const { type } = record;
    if (type === RECORD.numbers)
      return Array.from({ length: Math.floor(record.left / 6) }, () =>
        this.numberText(record.uint(2), shortNumber(record.uint(4) | 0)),
      );
    const style = record.uint(2);
    if (type === RECORD.sharedLabel) return [this.strings[record.uint(4)] ?? ""];
    if (type === RECORD.shortNumber) return [this.numberText(style, shortNumber(record.uint(4) | 0))];
    if (type === RECORD.number || type === RECORD.formula) return [this.resultText(record, style)];
    if (type !== RECORD.boolean) return [record.text(2, this.codePage)];
    const value = record.uint(1);
    return [this.flagText(record.uint(1) === 1, value)];
  }

  private fill(sheet: Sheet, offset: number): void {
    const { numbers, sharedLabel, shortNumber: short, number, formula, boolean, label, richLabel } = RECORD;
    const cellTypes = [numbers, sharedLabel, short, number, formula, boolean, label, richLabel];
    let [depth, row, column] = [0, 0, 0];
    for (const record of recordsIn(this.stream, offset)) {
      const { type } = record;
      // A chart within a sheet has a start and an end of its own.
      depth += Number(type === RECORD.start) - Number(type === RECORD.end);
      if (depth === 0) break;
      if (depth > 1) continue;
      if (cellTypes.includes(type)) {
        [row, column] = [record.uint(2), record.uint(2)];
        this.textsIn(record).forEach((text, at) => ((sheet.rows[row] ??= [])[column + at] = text));
      } else if (type === RECORD.formulaText) (sheet.rows[row] ??= [])[column] = record.text(2, this.codePage);
      else if (type === RECORD.merges)
        for (let count = record.uint(2); count > 0; count--)
          sheet.merges.push({
            top: record.uint(2) + 1,
            bottom: record.uint(2) + 1,
            left: record.uint(2),
            right: record.uint(2),
          });
    }
    if (depth > 0) throw new RangeError("The sheet has no end.");
    sheet.rows = Array.from(sheet.rows, (cells = []) => cells);
  }
}

export const readXls: Reader = async ({ file }, options) => {
  const bytes = await wholeBytes(file);
  let book;
  try {
    book = new Book(file.name, streamOf(file.name, bytes));
  } catch (error) {
    throw isUserError(error)
      ? error
      : new InputError(`${file.name} is a damaged or incomplete Excel workbook (xls). Download or save it again.`);
  }
  return workbookTable(file.name, book.sheets, options, errorNotices(book.errors));
};
