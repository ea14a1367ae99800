import * as CFB from "cfb";
import { strToU8, zipSync } from "fflate";
import startSqlite from "sql.js";
import { expect, test } from "vitest";
import { open, rowsOf } from "../support";

const ROWS = [
  { Room: "North", Cache: "Ada Lind", Since: "1901-05-03" },
  { Room: "North", Cache: "Bén Roe 東", Since: "12.5" },
];

test("ods gives dates, merged cells and no million empty rows", async () => {
  const cell = (text, more = "") => `<t:table-cell ${more}><x:p>${text}</x:p></t:table-cell>`;
  const rows = [
    ["Room", "Cache", "Since"].map((text) => cell(text)).join(""),
    cell("North", 't:number-rows-spanned="2"') +
      cell("Ada<x:s/>Lind<o:annotation>Who?</o:annotation>") +
      cell("3/5/01", 'o:date-value="1901-05-03"'),
    `<t:covered-table-cell/>${cell("Bén Roe 東")}${cell("13 €", 'o:value="12.5"')}<t:table-cell t:number-columns-repeated="16000"/>`,
  ];
  const content = `<d><t:table t:name="A">${rows.map((row) => `<t:table-row>${row}</t:table-row>`).join("")}<t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row></t:table></d>`;
  const ods = zipSync({
    mimetype: [strToU8("application/vnd.oasis.opendocument.spreadsheet"), { level: 0 }],
    "content.xml": strToU8(content),
  });
  expect(await rowsOf({ "a.ods": ods })).toEqual(ROWS);
});

test("xls gives the same, with a text that runs on into another record and widens there", async () => {
  const words = (...values) => Buffer.from(Uint16Array.from(values).buffer);
  const record = (type, ...parts) => Buffer.concat([words(type, Buffer.concat(parts).length), ...parts]);
  const text = (start, length = start.length) =>
    Buffer.concat([words(length), Buffer.of(0), Buffer.from(start, "latin1")]);
  const label = (row, column, string) => record(0xfd, words(row, column, 0, string, 0));
  const globals = (offset) =>
    Buffer.concat([
      record(0x809, words(0x600)),
      record(0xe0, words(0, 0)),
      record(0xe0, words(0, 14)),
      record(0x85, words(offset, 0, 0), Buffer.of(1, 0, 65)),
      record(
        0xfc,
        words(6, 0, 6, 0),
        ...["Room", "Cache", "Since", "North", "Ada Lind"].map((each) => text(each)),
        text("Bén Roe ", 9),
      ),
      record(0x3c, Buffer.of(1), Buffer.from("東", "utf16le")),
      record(0x0a),
    ]);
  const sheet = [
    record(0x809, words(0x600)),
    label(0, 0, 0),
    label(0, 1, 1),
    label(0, 2, 2),
    label(1, 0, 3),
    label(1, 1, 4),
    label(2, 1, 5),
    record(0x27e, words(1, 2, 1, (489 << 2) | 2, 0)),
    record(0x203, words(2, 2, 0), Buffer.from(Float64Array.of(12.5).buffer)),
    record(0xe5, words(1, 1, 2, 0, 0)),
    record(0x0a),
  ];
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, "/Workbook", Buffer.concat([globals(globals(0).length), ...sheet]));
  expect(await rowsOf({ "a.xls": CFB.write(container, { type: "buffer" }) })).toEqual(ROWS);
});

const TABLE = `<table><tr><th>Room<button>hide</button><th>Cache<th>Since<tr><td rowspan=2>North<td><a>Ada</a> Lind<sup class=reference>[1]</sup><td>1901-05-03<tr><td>B&eacute;n Roe 東<td>12.5</table>`;

test("a saved page gives its fullest table, and a page that came in the place of data is refused", async () => {
  const page = `<!doctype html><p>${"Please log in to go on. ".repeat(9)}</p><table><tr><td>Home<td>Help<tr><td>a<td>b</table>${TABLE}`;
  expect(await rowsOf({ "page.html": page })).toEqual(ROWS);
  expect(await rowsOf({ "export.xls": TABLE })).toEqual(ROWS);
  await expect(rowsOf({ "data.csv": page })).rejects.toThrow("data.csv is a web page, not the data");
});

test("a database is joined along the keys that it declares, whatever they are called", async () => {
  const database = new (await startSqlite()).Database();
  database.run(`create table people (n integer primary key, name text); create table books (n integer primary key, title text, x integer references people);
    insert into people values (1, 'Ada Lind'), (2, 'Ben Roe'), (3, 'Cy Eck'); insert into books values (1, 'Tides', 2), (2, 'Fjords', 2), (3, 'Waves', 1), (4, 'Reefs', 3);`);
  const graph = await open({ "library.db": database.export() });
  expect(await graph.labels(undefined, { around: ["Person:Ben Roe"] })).toEqual(["Ben Roe", "Fjords", "Tides"]);
});

test("a folder of Word and PDF documents is one text, and its licence no part of it", async () => {
  const body =
    "<w:p><w:r><w:t>Harbour </w:t></w:r><w:del><w:delText>wrong </w:delText></w:del><w:r><w:t>lights guide sailors</w:t></w:r></w:p>";
  const docx = zipSync({ "word/document.xml": strToU8(`<w:document>${body}</w:document>`) });
  const [pdf] = Object.values(await (await open("Source,Target\nnorthern,fishermen\n")).files("pdf"));
  const graph = await open({ "notes/a.docx": docx, "notes/b.pdf": pdf, "notes/LICENSE": "Permission granted hereby" });
  expect(graph.recipe.sources.map(({ files }) => files)).toEqual([["notes/a.docx", "notes/b.pdf"]]);
  expect(await rowsOf({ "a.docx": docx })).toEqual([{ Text: "Harbour lights guide sailors" }]);
  expect(JSON.stringify(await rowsOf({ "b.pdf": pdf }))).toContain("fishermen");
});
