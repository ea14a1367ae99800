import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import startSqlite from "sql.js";
import { describe, expect, onTestFinished, test } from "vitest";
import { openPaths } from "../../../src/cli/files";
import { filesUsed } from "../../../src/core/model/project";
import { open, read, rowsOf } from "../support";

const column = async (files, name) => (await rowsOf(files)).map((row) => row[name]);

describe("SQLite", async () => {
  const { Database } = await startSqlite();
  const databaseOf = (sql) => new Database().run(sql).export();

  test("bytes are keys, text or a size", async () => {
    const key = (end) => `x'${"a1".repeat(70)}0${end}'`;
    const keyed = databaseOf(`create table people (id blob primary key, name text);
      create table letters (sender blob references people, recipient blob references people);
      insert into people values (${key(1)}, 'Ilse'), (${key(2)}, 'Ola'), (${key(3)}, 'Ren');
      insert into letters values (${key(1)}, ${key(2)}), (${key(2)}, ${key(3)})`);
    expect(await (await open({ "a.db": keyed })).edges()).toEqual(["Ilse-Ola 1", "Ola-Ren 1"]);
    const plain = databaseOf(
      "create table sqliteish (n, b); insert into sqliteish values (1, x'00ff'), (2, cast('Bén' as blob)), (3, zeroblob(99))",
    );
    expect(await column({ "a.db": plain }, "b")).toEqual(["0x00ff", "Bén", "(99 bytes)"]);
  });

  test("a search index is read only when it is named or alone", async () => {
    const index = `create virtual table notes using fts4("the body", tokenize=porter, who);
      insert into notes values ('Low tide', 'Ilse'), ('High tide', 'Ola');`;
    const both = {
      "a.db": databaseOf(`${index} create table notes_tags (tag); insert into notes_tags values ('sea')`),
    };
    const notes = [
      { "the body": "Low tide", who: "Ilse" },
      { "the body": "High tide", who: "Ola" },
    ];
    expect(await rowsOf(both)).toEqual([{ tag: "sea" }]);
    expect(await rowsOf(both, { sheet: "notes" })).toEqual(notes);
    expect(await rowsOf({ "a.db": databaseOf(index) })).toEqual(notes);
  });

  const PAGE = 512;
  const states = [1, 40, 90, 3].map((count) =>
    databaseOf(`pragma page_size = ${PAGE}; create table t (name text);
      with recursive n(i) as (select 1 union all select i + 1 from n where i < ${count})
      insert into t select 'Person number ' || i from n`),
  );

  /** A log in which each transaction writes every page of one state, with where each transaction ends. */
  function logOf(transactions, isBigEndian = false) {
    const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
    const sums = new Uint32Array(2);
    const summed = (bytes) => {
      for (let at = 0; at < bytes.length; at += 4)
        sums[(at / 4) % 2] += bytes[isBigEndian ? "readUInt32BE" : "readUInt32LE"](at) + sums[1 - ((at / 4) % 2)];
      return words(...sums);
    };
    const header = words(0x377f0682 + Number(isBigEndian), 3_007_000, PAGE, 0, 7, 9);
    const parts = [header, summed(header)];
    const ends = transactions.map((state) => {
      const count = state.length / PAGE;
      for (let page = 1; page <= count; page++) {
        const [start, bytes] = [
          words(page, page === count ? count : 0),
          state.subarray((page - 1) * PAGE, page * PAGE),
        ];
        parts.push(start, words(7, 9), summed(Buffer.concat([start, bytes])), bytes);
      }
      return Buffer.concat(parts).length;
    });
    return { log: Buffer.concat(parts), ends };
  }

  test("a log counts up to the last whole transaction before any damage", () =>
    fc.assert(
      fc.asyncProperty(fc.nat(8000), fc.boolean(), fc.boolean(), async (place, isCut, isBigEndian) => {
        const { log, ends } = logOf(states.slice(1), isBigEndian);
        if (!isCut) log[place] ^= 1;
        const files = { "a.db": states[0], "a.db-shm": "\0", "a.db-wal": isCut ? log.subarray(0, place) : log };
        expect(await rowsOf(files)).toHaveLength([1, 40, 90, 3][ends.filter((end) => end <= place).length]);
      }),
      { numRuns: 25 },
    ));

  test("a database's path brings its log, once", async () => {
    const folder = mkdtempSync(join(tmpdir(), "graphloom-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, "a.db");
    writeFileSync(path, states[0].slice().fill(2, 18, 20));
    expect((await read(await openPaths([path]))).notices).not.toContain("a.db-wal");
    writeFileSync(`${path}-wal`, logOf([states[1]]).log);
    expect(await rowsOf(await openPaths([path]))).toHaveLength(40);
    expect(await openPaths([path, `${path}-wal`])).toHaveLength(2);
  });

  test("a log is kept with its database, and is asked for when it may be missing", async () => {
    const { log } = logOf([states[1]]);
    const files = [{ name: "a.db" }, { name: "a.db-wal" }, { name: "b.db-wal" }];
    expect(filesUsed({ sources: [{ files: ["a.db"], model: {} }] }, files)).toEqual(files.slice(0, 2));
    const logging = states[0].slice().fill(2, 18, 20);
    expect((await read({ "a.db": logging })).notices).toContain("a.db-wal");
    expect((await read({ "a.db": logging, "a.db-wal": log })).notices).not.toContain("a.db-wal");
    await expect(rowsOf({ "a.db-wal": log })).rejects.toThrow("together with the database");
    const journal = Buffer.from("d9d505f920a163d7", "hex");
    await expect(rowsOf({ "a.db": states[0], "a.db-journal": journal })).rejects.toThrow("middle of a change");
  });
});

describe("web pages", () => {
  const page = (rows, after = "") => ({ "a.html": `<!doctype html><table>${rows}</table>${after}` });

  test.each([
    ['14<a href="#fn1" role="doc-noteref"><sup>1</sup></a>', "14"],
    ['14<sup id="r"><a href="#n1">1</a></sup><sup>,</sup><sup><a href="#n2">2</a></sup>', "14"],
    ['14<a href="#_ftn1"><span class="MsoFootnoteReference">[1]</span></a>', "14"],
    ['14<a href="#note">[2]</a>', "14"],
    ["14<sup>†</sup>", "14"],
    ["14<sup>2</sup>", "14"],
    ["14 km<sup>2</sup>", "14 km2"],
    ["10<sup>3</sup>", "10³"],
    ["4 × 10<sup>2</sup>", "4 × 10²"],
    ["1<sup>st</sup>", "1st"],
    ['<a class="reference external" href="#ilse">Ilse</a>', "Ilse"],
    ['<a class="reference internal" href="#p12">12</a>', "12"],
    ['<span class="cross-reference">B 7</span>', "B 7"],
    ["<div>Silent</div>lost<h3>in</h3>1921<dl><dt>at<dd>sea</dl>", "Silent lost in 1921 at sea"],
    ["<ul><li>Ilse</li><li>Ola</li></ul>", "Ilse; Ola"],
    ["<ruby>川<rt>かわ</rt></ruby>村", "川村"],
  ])("%s reads as %s", async (cell, text) => {
    const files = page(`<tr><th>Town<th>Note<tr><td>Vik<td>${cell}<tr><td>Ede<td>9`, "<p><sup>2</sup> In summer.");
    expect(await column(files, "Note")).toEqual([text, "9"]);
  });

  test("a span ends with its group, and the foot comes last", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.integer({ min: 1, max: 4 }), fc.constantFrom(0, 4, 70_000)), { minLength: 1 }),
        async (groups) => {
          const bodies = groups.map(
            ([size, span], at) => `<tbody><tr><td rowspan=${span}>Club ${at}<td>Ilse${"<tr><td>Ola".repeat(size - 1)}`,
          );
          const files = page(`<thead><tr><th>Club<th>Member<tfoot><tr><td>Last<td>Ren${bodies.join("")}`);
          const clubs = groups.flatMap(([size], at) => Array(size).fill(`Club ${at}`));
          expect(await column(files, "Club")).toEqual([...clubs, "Last"]);
        },
      ),
      { numRuns: 20 },
    ));
});

const openDocument = (kind, content) =>
  zipSync({
    mimetype: [strToU8(`application/vnd.oasis.opendocument.${kind}`), { level: 0 }],
    "content.xml": strToU8(`<o:document-content>${content}</o:document-content>`),
  });

test("ods gives a cell's value, not its look", async () => {
  const cells = [
    ['o:time-value="PT9H5M0S"', "09:05", "09:05:00"],
    ['o:time-value="PT90M"', "1:30", "01:30:00"],
    ['o:time-value="-P1DT6H"', "-30:00", "-30:00:00"],
    ['o:time-value="PT14H29M59.999999S"', "14:30", "14:30:00"],
    ['o:time-value="PT00H00M01.5S"', "00:01,50", "00:00:01.500"],
    ['o:date-value="1901-05-03T00:00:00.000"', "3 May", "1901-05-03"],
    ['o:boolean-value="false"', "FALSCH", "false"],
    ['o:value-type="error" o:string-value="#REF!"', "#REF!", ""],
    ['t:formula="of:=1/0" o:value="0"', "#DIV/0!", ""],
    ['o:value-type="string"', "#YES!", "#YES!"],
  ];
  const row = (name, attributes, shown) =>
    `<t:table-row><t:table-cell><x:p>${name}</x:p></t:table-cell><t:table-cell ${attributes}><x:p>${shown}</x:p></t:table-cell></t:table-row>`;
  const body = row("Name", "", "Value") + cells.map(([attributes, shown]) => row("Ilse", attributes, shown)).join("");
  const { rows, notices } = await read({
    "a.ods": openDocument("spreadsheet", `<t:table t:name="A">${body}</t:table>`),
  });
  expect(rows.map(({ Value }) => Value)).toEqual(cells.map(([, , text]) => text));
  expect(notices).toContain("2 cells hold errors");
});

test("Word gives the words that it shows, and a box's after them", async () => {
  const run = (text, properties = "") => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;
  const mark = (type, data = "") => `<w:r><w:fldChar w:fldCharType="${type}">${data}</w:fldChar></w:r>`;
  const field = (code, shown) =>
    mark("begin", "<w:fldData>PEVuZE5vdGU+</w:fldData>") + code + mark("separate") + run(shown) + mark("end");
  const box = `<w:txbxContent><w:p>${run("Tide table")}</w:p><w:p>${run("High water")}</w:p></w:txbxContent>`;
  const body = `<w:p>
    ${run("Reeds ")}
    <w:r><mc:Choice><wp:posOffset>12</wp:posOffset>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></w:r>
    ${run("never ", "<w:vanish/>")}${run("grow ", '<w:vanish w:val="0"/>')}
    ${field(`<w:r><w:instrText>IF</w:instrText></w:r>${field("", "inner")}`, "(Varga 2019)")}
    <w:r><w:footnoteReference w:customMarkFollows="1"/><w:t>7</w:t></w:r>
    <w:r><w:t>.</w:t><w:footnoteReference w:id="2"/></w:r>
    </w:p><w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr>${run("About ")}</w:p>
    <w:p>${run("10")}${run("3", '<w:vertAlign w:val="superscript"/>')}</w:p>`;
  const docx = zipSync({ "word/document.xml": strToU8(`<w:document>${body}</w:document>`) });
  expect(await column({ "a.docx": docx }, "Text")).toEqual([
    "Reeds grow (Varga 2019).",
    "Tide table",
    "High water",
    "About 10³",
  ]);
});

test("odt keeps a picture and its caption out of the sentence", async () => {
  const frame =
    "<d:frame><d:image><o:binary-data>AAAA</o:binary-data></d:image><s:desc>A dyke</s:desc><d:text-box><x:p>Figure 1</x:p></d:text-box></d:frame>";
  const odt = openDocument("text", `<x:p>The keeper ${frame}walked.<x:note><x:p>Slowly</x:p></x:note></x:p>`);
  expect(await column({ "a.odt": odt }, "Text")).toEqual(["The keeper walked.", "Figure 1"]);
});

test("odt keeps raised digits apart from a number", async () => {
  const style = (name, position) =>
    `<s:style s:name="${name}"><s:text-properties s:text-position="${position}"/></s:style>`;
  const body = '<x:p>10<x:span x:style-name="T1">3</x:span> in 19<x:span x:style-name="T2">21</x:span></x:p>';
  const odt = openDocument("text", style("T1", "super 58%") + style("T2", "0% 100%") + body);
  expect(await column({ "a.odt": odt }, "Text")).toEqual(["10³ in 1921"]);
});

/** One page, whose font F is the first of the further objects. */
function pdfOf(content, ...further) {
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    "<< /Type /Pages /Count 1 /Kids [3 0 R] >>",
    "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources << /Font << /F 5 0 R >> >> >>",
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    ...further,
  ];
  const body = objects.map((own, at) => `${at + 1} 0 obj\n${own}\nendobj\n`).join("");
  return { "a.pdf": `%PDF-1.4\n${body}trailer\n<< /Root 1 0 R >>\n%%EOF` };
}

test("a PDF keeps raised digits apart from a number", async () => {
  const line = "BT /F 12 Tf 100 700 Td (Vik had 14) Tj /F 8 Tf 4 Ts (1) Tj /F 12 Tf 0 Ts ( boats.) Tj ET";
  const pdf = pdfOf(line, "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>");
  expect(await column(pdf, "Text")).toEqual(["Vik had 14¹ boats."]);
});

test("words that stand apart on a PDF's line stay apart, in whatever order they were drawn", async () => {
  const line = "BT /F 12 Tf 300 700 Td (harbour) Tj ET BT /F 12 Tf 100 700 Td (boats) Tj ET";
  const pdf = pdfOf(line, "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>");
  expect(await column(pdf, "Text")).toEqual(["harbour boats"]);
});

test.each([
  ["Japan1", "90ms-RKSJ-H", "90ec", "91ba", "川村"],
  ["Japan1", "UniJIS-UCS2-V", "5ddd", "6751", "川村"],
  ["GB1", "GBK-EUC-H", "d6d0", "cec4", "中文"],
  ["CNS1", "ETen-B5-H", "a4a4", "a4e5", "中文"],
  ["Korea1", "KSCms-UHC-H", "c7d1", "b1db", "한 글"],
])("a PDF in %s's encoding %s is read across its lines", async (ordering, encoding, first, second, text) => {
  const lines = `BT /F 12 Tf 100 700 Td <${first}> Tj ${encoding.endsWith("V") ? "-16 0" : "0 -16"} Td <${second}> Tj ET`;
  const pdf = pdfOf(
    lines,
    `<< /Type /Font /Subtype /Type0 /BaseFont /Song /Encoding /${encoding} /DescendantFonts [6 0 R] >>`,
    `<< /Type /Font /Subtype /CIDFontType0 /BaseFont /Song /CIDSystemInfo << /Registry (Adobe) /Ordering (${ordering}) /Supplement 2 >> /FontDescriptor << /FontName /Song /Flags 6 >> >>`,
  );
  expect(await column(pdf, "Text")).toEqual([text]);
});
