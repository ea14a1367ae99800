import { gzipSync, strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { refuseTooManyEdges } from "../../../src/core/graph/edge-estimate";
import { fileOf, open, rowsOf } from "../support";

const MB = 2 ** 20;
const packed = gzipSync(strToU8("a,b\n" + "x,y\n".repeat(500)));

test.each([
  ["nothing", "", /is empty/],
  ["a header alone", "a,b\n", /a header but no rows/],
  ["an empty list", "[]", /no rows/],
  ["an image", Buffer.from("\x89PNG\r\n\x1a\n\0\0", "latin1"), /PNG image/],
  ["a PDF cut short", "%PDF-1.7\n", /PDF/],
  ["a web page", "<!DOCTYPE html><html></html>", /web page/],
  ["a presentation", zipSync({ "ppt/presentation.xml": strToU8("<a/>") }), /PowerPoint/],
  ["JSON cut short", '[{"a":1},\n{"a":"b', /line 2: the JSON ends before/],
  ["JSON with a slip", '[{"a":1},\n{"a":2 "b":3}]', /line 2: this is not valid JSON/],
  ["a broken JSON line", '{"a":1}\n{"a":2}\n{"a":oops}\n', /line 3/],
  ["gzip cut short", packed.subarray(0, -12), /damaged or incomplete gzip/],
  ["gzip with a wrong checksum", packed.with(-6, packed.at(-6) ^ 1), /damaged or incomplete gzip/],
  ["broken XML", '<gexf><graph>\n<node id="1">\n</graph>', /line 3: the XML is broken/],
  [
    "XML with entities of its own",
    '<!DOCTYPE g [<!ENTITY e SYSTEM "file:///x">]><graphml><graph>&e;</graph></graphml>',
    /XML is broken/,
  ],
  ["broken DOT", "digraph {\na -> [\n", /DOT is broken/],
])("%s is refused by name and cause", async (_, content, cause) => {
  const error = await open({ "given.dat": content }).catch((thrown) => thrown);
  expect(error.message).toMatch(/^given\.dat/);
  expect(error.message).toMatch(cause);
});

test.each([
  ["16 MB", () => `a,b\nx,"${"y".repeat(17 * MB)}"\n`],
  ["16 MB", () => `{"a":1}\n{"a":"${"y".repeat(17 * MB)}"}\n`],
  ["10,000 columns", () => `${Array.from({ length: 10_001 }, (_, at) => `c${at}`)}\n${"x,".repeat(10_000)}x\n`],
  [
    "10,000 columns",
    () => JSON.stringify([Object.fromEntries(Array.from({ length: 10_001 }, (_, at) => [`c${at}`, 1]))]),
  ],
  ["200 levels", () => `${'{"a":'.repeat(201)}1${"}".repeat(201)}`],
  [
    "500 times its size",
    () => Buffer.concat(Array(110).fill(gzipSync(strToU8(`${"x".repeat(MB)},y\n`), { level: 9 }))),
  ],
])("the limit of %s is named", async (limit, make) => {
  await expect(rowsOf({ "given.csv": make() })).rejects.toThrow(limit);
});

test("a file that cannot be streamed is refused by its size, before it is read", async () => {
  await expect(rowsOf([{ ...fileOf("huge.json", '[{"a":1}]'), size: 501 * MB }])).rejects.toThrow("over 500 MB");
});

test("a row that would give too many edges is refused before they are made", async () => {
  const many = (prefix) => Array.from({ length: 7000 }, (_, at) => prefix + at);
  await expect(open({ "a.json": JSON.stringify([{ source: many("s"), target: many("t") }]) })).rejects.toThrow(
    "20 million edges",
  );
});

test("many rows that together give too many edges are refused, and as many that repeat a few are not", () => {
  const rowCount = 2200;
  const table = { rowCount };
  const hundredEach = (lists, first) => ({
    codes: Uint32Array.from({ length: rowCount }, (_, row) => row % lists),
    starts: Uint32Array.from({ length: lists + 1 }, (_, list) => 100 * list),
    items: Uint32Array.from({ length: 100 * lists }, (_, at) => first + at),
  });
  const joining = (lists) => () =>
    refuseTooManyEdges(table, [{ from: hundredEach(lists, 100), to: hundredEach(1, 0) }]);
  expect(joining(rowCount)).toThrow("20 million edges");
  expect(joining(3)).not.toThrow();
});
