import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { isUserError } from "../../../src/core/util/errors";
import { read, rowsOf } from "../support";

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const cellOf = (cell) => (cell.startsWith("<") ? cell : text(cell));
/** No row or cell has an address, unless it gives its own. */
const sheetOf = (rows, merges = []) =>
  `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cellOf).join("")}</row>`).join("")}</sheetData>` +
  `<mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells></worksheet>`;

function bookOf(sheets, { settings = "", parts = {} } = {}) {
  const each = (write) => sheets.map(write).join("");
  const all = {
    "xl/workbook.xml": `<workbook>${settings}<sheets>${each(
      ({ name = "Data", state = "visible" }, at) => `<sheet name="${name}" state="${state}" r:id="r${at}"/>`,
    )}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each(
      ({ kind = "worksheet" }, at) => `<Relationship Id="r${at}" Type="x/${kind}" Target="${at}.xml"/>`,
    )}</Relationships>`,
    ...Object.fromEntries(sheets.map(({ xml, rows, merges }, at) => [`xl/${at}.xml`, xml ?? sheetOf(rows, merges)])),
    ...parts,
  };
  return { "b.xlsx": zipSync(Object.fromEntries(Object.entries(all).map(([path, xml]) => [path, strToU8(xml)]))) };
}

const readCell = (cell, options) =>
  read(
    bookOf(
      [
        {
          rows: [
            ["Key", "Value"],
            ["k", cell],
          ],
        },
      ],
      options,
    ),
    { headerRow: "1" },
  );
const valueOf = async (cell, options) => (await readCell(cell, options)).rows[0].Value;

function formatted(number, format, settings) {
  const own = typeof format === "string" ? `<numFmt numFmtId="164" formatCode='${format}'/>` : "";
  const styles = `<s><numFmts>${own}</numFmts><cellXfs><xf/><xf numFmtId="${own ? 164 : format}"/></cellXfs></s>`;
  return valueOf(`<c s="1"><v>${number}</v></c>`, { settings, parts: { "xl/styles.xml": styles } });
}

test.each([
  [7, "000", "007"],
  [21340001, "00000\\-0000", "02134-0001"],
  [7, '"INV-"0000', "INV-0007"],
  [7.5, "000", "7.5"],
  [7, '00" kg"', "7"],
  [1234.567, '"$"#,##0.00', "1234.567"],
  [0.256, 9, "0.256"],
  [12, '0" days"', "12"],
  [43894, "yyyymmdd", "2020-03-04"],
  [43894, "[$-409]mmm\\-yy;@", "2020-03-04"],
  [43894, 14, "2020-03-04"],
  [43894, 31, "2020-03-04"],
  [43894.5, 22, "2020-03-04T12:00:00"],
  [1, 14, "1900-01-01"],
  [61, 14, "1900-03-01"],
  [-1, 14, "1899-12-29"],
  [0.3958333333333333, 20, "09:30:00"],
  [1.25, "[h]:mm", "30:00:00"],
  [62.5 / 86400, "mm:ss.0", "00:01:02.500"],
  [20200304, 14, "20200304"],
])("%s in the format %s reads as %s", async (number, format, expected) => {
  expect(await formatted(number, format)).toBe(expected);
});

test.each(["1", "true"])("date1904=%s counts days from 1904", async (flag) => {
  expect(await formatted(16953, 14, `<workbookPr date1904="${flag}"/>`)).toBe("1950-06-01");
});

test.each([
  ["2001-01-01T00:00:00", "2001-01-01"],
  ["2001-01-02T09:30:00", "2001-01-02T09:30:00"],
  ["2001-01-02T09:30:00+01:00", "2001-01-02T08:30:00"],
  ["09:30:00", "09:30:00"],
])("the ISO cell %s reads as %s", async (stored, expected) => {
  expect(await valueOf(`<c t="d"><v>${stored}</v></c>`)).toBe(expected);
});

test("a shared string is its runs, unescaped and without their phonetic guide", async () => {
  const strings = "<sst><si><r><t>東</t></r><r><t>京_x0021_</t></r><rPh><t>トウ</t></rPh></si></sst>";
  expect(await valueOf('<c t="s"><v>0</v></c>', { parts: { "xl/sharedStrings.xml": strings } })).toBe("東京!");
  await expect(valueOf('<c t="s"><v>0</v></c>')).rejects.toThrow(/text is missing/);
});

test("formulas with no result, and errors, get a notice", async () => {
  const noticeOf = async (cell, settings) => (await readCell(cell, { settings })).notices;
  expect(await noticeOf("<c><f>A1</f><v/></c>")).toMatch(/1 formula \(the first is B2\) had no saved result/);
  expect(await noticeOf("<c><f>A1</f><v>0</v></c>", '<calcPr fullCalcOnLoad="1"/>')).toMatch(
    /never have been calculated/,
  );
  expect(await noticeOf('<c t="e"><v>#N/A</v></c>')).toMatch(/held an error/);
  expect(await noticeOf("<c><f>A1</f><v>0</v></c>")).toBe("");
  expect(await noticeOf('<c t="str"><f>""</f><v/></c>')).toBe("");
});

test("a merged cell fills the rows and named columns that it covers, but a title or caption does not", async () => {
  const rows = [["Loans"], ["Artist", "From", "To"], ["Klee", "Bern"], ["", "Rome", "Oslo"], [], ["Later"]];
  const book = bookOf([{ rows, merges: ["A1:C1", "A3:A5", "B3:C3", "A6:C6"] }]);
  expect(await rowsOf(book)).toEqual([
    { Artist: "Klee", From: "Bern", To: "Bern" },
    { Artist: "Klee", From: "Rome", To: "Oslo" },
    { Artist: "Later", From: "", To: "" },
  ]);
});

test("charts and hidden sheets are passed over, and only the chosen sheet is parsed", async () => {
  const book = bookOf([
    { name: "Clusters", kind: "chartsheet", xml: "<chartsheet/>" },
    { name: "Codes", state: "veryHidden", rows: [["Code"], ["x"], ["y"], ["z"]] },
    { name: "Broken", xml: "<worksheet>" },
    { name: "Works", rows: [["Title"], ["Pier"]] },
  ]);
  const { rows, notices } = await read(book);
  expect(rows).toEqual([{ Title: "Pier" }]);
  expect(notices).toMatch(/"Works" of Broken and Works[^]*Hidden sheets were skipped: "Codes"/);
  expect(await rowsOf(book, { sheet: "Codes" })).toHaveLength(3);
  await expect(rowsOf(book, { sheet: "Clusters" })).rejects.toThrow(/is a chart/);
  await expect(rowsOf(book, { sheet: "Broken" })).rejects.toThrow(/XML is broken/);
});

test("any cells give a table or a message", async () => {
  const cell = fc
    .tuple(
      fc.constantFrom("", 'r="C2"', 'r="7"', 'r="ZZZZ1"', 's="-9"', 's="x"'),
      fc.constantFrom("n", "s", "d", "b", "e", "str", "inlineStr", "other"),
      fc.constantFrom("", "<f/>", "<v>1e999</v>", "<v>x</v>", "<v>-1</v>", "<v>2001-13-45T99</v>", "<is><t>a</t></is>"),
    )
    .map(([attribute, type, inside]) => `<c ${attribute} t="${type}">${inside}</c>`);
  const merges = fc.subarray(["A1:B2", "B2:A1", "A0:XFD1048576", "A2:ZZZZZZ9"]);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 4 }), merges, async (rows, merges) => {
      const outcome = await rowsOf(bookOf([{ rows, merges }])).catch((error) => (isUserError(error) ? [] : error));
      expect(outcome).toBeInstanceOf(Array);
    }),
    { numRuns: 200 },
  );
});
