// What a workbook's sheets share: their list, the strings, the number formats and the calendar (ECMA-376, part 1, 18).
import { unzip } from "../zip";
import { numberReader, type NumberReader } from "./xlsx-numbers";
import { createRichText, parsePart, unescaped, unreadableWorkbook } from "./xlsx-xml";

export interface SheetEntry {
  name: string;
  path: string;
  isHidden: boolean;
  /** False for a chart, a dialog or a sheet of macros. */
  hasCells: boolean;
}

export interface Workbook {
  file: string;
  sheets: SheetEntry[];
  strings: string[];
  /** Indexed by a cell's style. */
  numberReaders: NumberReader[];
  /** The program that wrote the file left its formulas uncalculated. */
  awaitsCalculation: boolean;
  /** Decompresses one part of the workbook. */
  part(path: string | undefined): Promise<Uint8Array | undefined>;
}

const isTrue = (flag: string | undefined) => flag === "1" || flag === "true";

function relationsIn(file: string, part: Uint8Array | undefined) {
  const relations = new Map<string | undefined, { kind: string; path: string }>();
  parsePart(file, part, {
    open(name, { Id, Type = "", Target = "" }) {
      const path = Target.replace(/^(\.\/)?(?!\/|\.\.\/)/, "/xl/").replace(/^(\.\.)?\//, "");
      if (name === "Relationship") relations.set(Id, { kind: Type.slice(Type.lastIndexOf("/") + 1), path });
    },
  });
  return relations;
}

function stringsIn(file: string, part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  const rich = createRichText();
  parsePart(file, part, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === "si" ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

function numberReadersIn(file: string, part: Uint8Array | undefined, is1904: boolean): NumberReader[] {
  const codes = new Map<number, string | undefined>();
  const ids: number[] = [];
  // Named styles and conditional formats have elements of the same names.
  let section = "";
  parsePart(file, part, {
    open(name, { numFmtId = "0", formatCode }) {
      if (name === "numFmts" || name === "cellXfs") section = name;
      else if (name === "numFmt" && section === "numFmts") codes.set(Number(numFmtId), formatCode);
      else if (name === "xf" && section === "cellXfs") ids.push(Number(numFmtId));
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  const readers = new Map([...new Set(ids)].map((id) => [id, numberReader(id, codes.get(id), is1904)]));
  return ids.map((id) => readers.get(id)!);
}

export async function openWorkbook(file: string, bytes: Uint8Array): Promise<Workbook> {
  const part = async (path: string | undefined) => {
    const { entries } = await unzip(file, bytes, (entry) => entry.toLowerCase() === path?.toLowerCase());
    return Object.values(entries).at(0);
  };
  const relations = relationsIn(file, await part("xl/_rels/workbook.xml.rels"));
  const partOfKind = (wanted: string) =>
    part([...relations.values()].find(({ kind }) => kind === wanted)?.path ?? `xl/${wanted}.xml`);
  const sheets: SheetEntry[] = [];
  let is1904 = false;
  let awaitsCalculation = false;
  parsePart(file, await part("xl/workbook.xml"), {
    open(name, attributes) {
      if (name === "workbookPr") is1904 ||= isTrue(attributes.date1904);
      if (name === "calcPr") awaitsCalculation = isTrue(attributes.fullCalcOnLoad);
      if (name !== "sheet") return;
      const relation = relations.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
      if (!relation) return;
      sheets.push({
        name: unescaped(attributes.name ?? `Sheet${sheets.length + 1}`),
        path: relation.path,
        isHidden: (attributes.state ?? "visible") !== "visible",
        hasCells: relation.kind === "worksheet",
      });
    },
  });
  if (!sheets.some(({ hasCells }) => hasCells)) throw unreadableWorkbook(file, "it has no sheet of cells");
  const strings = stringsIn(file, await partOfKind("sharedStrings"));
  const numberReaders = numberReadersIn(file, await partOfKind("styles"), is1904);
  return { file, sheets, strings, numberReaders, awaitsCalculation, part };
}
