import { expect, test } from "vitest";
import { read, rowsOf } from "../support";

const CLEAN = [
  { Title: "Tide, low", Maker: "Ida Brandt", Year: "1931" },
  { Title: "Pier", Maker: "Noor Aziz", Year: "1932" },
];

const DIALECTS = {
  semicolons: "Title;Maker;Year\nTide, low;Ida Brandt;1931\nPier;Noor Aziz;1932\n",
  tabs: "Title\tMaker\tYear\nTide, low\tIda Brandt\t1931\nPier\tNoor Aziz\t1932",
  "a sep line": "sep=|\r\nTitle|Maker|Year\r\nTide, low|Ida Brandt|1931\r\nPier|Noor Aziz|1932\r\n",
  "bare returns": 'Title,Maker,Year\r"Tide, low",Ida Brandt,1931\rPier,Noor Aziz,1932\r',
  "mixed line ends": 'Title,Maker,Year\r\n"Tide, low",Ida Brandt,"1931"\r\nPier,Noor Aziz,1932\n',
  "a title above":
    'Loans,,\nPrinted:,2024-05-03,\n\nTitle,Maker,Year\n"Tide, low",Ida Brandt,1931\nPier,Noor Aziz,1932\n',
  "comments above":
    '# exported by hand, in May, twice\nTitle,Maker,Year\n"Tide, low",Ida Brandt,1931\nPier,Noor Aziz,1932\n',
  "empty rows and columns": ',Title,Maker,,Year,\n,"Tide, low",Ida Brandt,,1931,\n,,,,,\n\n,Pier,Noor Aziz,,1932,\n',
  "spaces around cells": ' Title ,Maker,Year\n"Tide, low",Ida\u00a0Brandt ,1931\n Pier,Noor Aziz, 1932\n',
  "a space before each quote": 'Title, Maker, Year\n"Tide, low", "Ida Brandt", 1931\n"Pier", "Noor Aziz", 1932\n',
};

test.each(Object.entries(DIALECTS))("%s read the same as the clean file", async (_, text) => {
  expect(await rowsOf(text)).toEqual(CLEAN);
});

test("cells stay as typed, and equal headers are numbered", async () => {
  expect(await rowsOf('Id,Name,Name\n007,"two\r\nlines",1.50\n')).toEqual([
    { Id: "007", Name: "two\r\nlines", "Name 2": "1.50" },
  ]);
});

test("a short row is padded, and a long one kept and reported as a spreadsheet counts", async () => {
  const { rows, notices } = await read('a,b\n"x\ny",2\n\nshort\none,two,three\n');
  expect(rows.slice(1)).toEqual([
    { a: "short", b: "", "Column 3": "" },
    { a: "one", b: "two", "Column 3": "three" },
  ]);
  expect(notices).toMatch(/row 5 has 3 cells/);
});

test("quotes that were not doubled swallow no rows", async () => {
  const { rows, notices } = await read('Title,Maker\n"Blue" Room,Ida\n"12" rule",Noor\n"Said "no", twice",Ola\n');
  expect(rows.map(({ Title }) => Title)).toEqual(['"Blue" Room', '12" rule', 'Said "no", twice']);
  expect(notices).toMatch(/row 2 has quotes/);
});

test("a quote that never closes is refused by row, even if a later cell is quoted", async () => {
  await expect(rowsOf('a,b\nx,y\n"open,y\nx,"z, w"\n')).rejects.toThrow(/test.csv, row 3: a quote opens/);
});

test("a table with no header keeps its first row, and years can be headers", async () => {
  expect(await rowsOf("Ida,1931\nNoor,1950\nOla,1944\n")).toHaveLength(3);
  expect(await rowsOf("Town,1990,1991\nBergen,1204,1377\n")).toEqual([{ Town: "Bergen", 1990: "1204", 1991: "1377" }]);
});

test("a header that comes again is left out, with a word", async () => {
  const { rows, notices } = await read("a,b\nx,y\na,b\nz,w\nq,r\n", { headerRow: "1" });
  expect(rows).toHaveLength(3);
  expect(notices).toMatch(/row 3 repeats the header/);
});

test("every guess can be overridden", async () => {
  expect(await rowsOf("x;y\na,b;c\n1,2;3\n", { separator: "comma", headerRow: "2" })).toEqual([
    { a: "1", "b;c": "2;3" },
  ]);
});

test("files with the same columns are one source, in whatever order and case", async () => {
  expect(await rowsOf({ "may.csv": "A,B\nx,y\n", "june.csv": "b,a\nw,z\n" })).toEqual([
    { A: "x", B: "y" },
    { A: "z", B: "w" },
  ]);
});

test("between tabs, a quote that never closes is text", async () => {
  expect(
    await rowsOf({ "a.tsv": 'Name\tWords\tYear\nIda\t"My lord, permit\t1790\nOla\tDear sir\t1791\n' }),
  ).toMatchObject([{ Words: '"My lord, permit', Year: "1790" }, { Name: "Ola" }]);
});
