// What needs no Spark: writing a job, and its script. tests/spark runs jobs on a cluster.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import writeExcel from "write-excel-file/node";
import { expect, test } from "vitest";
import { NumberPacker, unpackPairs } from "../../src/spark/packing";
import { folderWith } from "./folder";
import { answer, graphloom, PAINTINGS } from "./run";

function jobOf(files, args = []) {
  const cwd = folderWith(files);
  return { job: join(cwd, "job"), ...graphloom(["spark", ...Object.keys(files), ...args, "-o", "job"], { cwd }) };
}

test("the sample's guesses are fixed in the job's recipe, which still runs on one machine", () => {
  const { job } = jobOf({ "works.csv": 'Artist;Title;Date\n"Lind, Ada";Harbour;2001-09\n"Roe, Ben";Field;2002-03\n' });
  const [{ read, steps }] = JSON.parse(readFileSync(join(job, "recipe.json"))).sources;
  expect(read).toMatchObject({ format: "csv", separator: ";", headerRow: 1 });
  expect(steps).toMatchObject([{ commas: "belong to the name" }, { shortEnds: "months" }, {}]);
  const input = "Artist;Title;Date\nAda Lind, Ben Roe;Tower;1911-12\nCleo Park;Tower;c. 1930\n";
  const labels = answer(["nodes", "-", "--recipe", join(job, "recipe.json")], { input }).map(({ label }) => label);
  expect(labels.sort()).toEqual(["1911", "1930", "Ada Lind, Ben Roe", "Cleo Park", "tower"]);
});

test("the job's script stands alone, and gives partial sums by year", () => {
  const job = join(folderWith(), "job");
  expect(graphloom(["spark", PAINTINGS, "--years", "1909", "-o", job]).stderr).toContain("without “1909”");
  const task = JSON.stringify({ stage: "count", source: 0, format: "csv", headers: ["Artist", "Title", "Date"] });
  const rows = ["1901", "1901", "1902"].map(
    (date, at) => `${at}\t${JSON.stringify(["Ada Lind", "The harbour", date])}\n`,
  );
  const files = ["graphloom.mjs", "recipe.json", "plan.json", "keywords.txt"];
  const { stdout } = spawnSync(process.execPath, files, {
    cwd: job,
    input: `${task}\n${rows.join("")}`,
    encoding: "utf8",
  });
  const used = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .filter(({ relation }) => relation === "used");
  expect(used).toMatchObject([
    { src: "Artist:Ada Lind", dst: "Word:harbour", years: ["1901"], weight: 2 },
    { years: ["1902"], weight: 1 },
  ]);
});

test("a job takes one apostrophe off escaped text, even where it reads its rows twice", () => {
  const cells = ["'@ada", "''@ben", "true"];
  const { job } = jobOf({ "ties.csv": `\ufeffSource,Target,Inferred\n${cells.join()}\n` }, ["--set", "distinct=true"]);
  const piped = (task, row) =>
    spawnSync(process.execPath, ["graphloom.mjs", "recipe.json", "plan.json", "keywords.txt"], {
      cwd: job,
      input: `${JSON.stringify({ source: 0, ...task })}\n0\t${row}\n`,
      encoding: "utf8",
    })
      .stdout.trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  const [cleaned] = piped(
    { stage: "clean", format: "csv", headers: ["Source", "Target", "Inferred"] },
    JSON.stringify(cells),
  );
  const edges = piped({ stage: "count", format: "cells" }, cleaned.cells).filter(({ relation }) => relation);
  expect(edges).toMatchObject([{ src: "Node:@ada", dst: "Node:'@ben" }]);
});

const WORKS = "Artist,Title,Date\nWassily Kandinsky,Harbour,1901\n";
const LIVES = "Name,Born,Gender\nVasily Kandinsky,1866,male\nAda Lind,1870,female\n";
const workbook = await writeExcel(
  WORKS.trim()
    .split("\n")
    .map((line) => line.split(",")),
).toBuffer();

test.each([
  [{ "works.xlsx": workbook }, [], /works\.xlsx, which is an Excel workbook/],
  [{ "works.csv": `Our collection\n\n${WORKS}` }, [], /header is on row 3/],
  [
    { "works.csv": WORKS, "lives.csv": LIVES },
    ["--match", "similar"],
    /not yet decided: 1 pair, such as Wassily Kandinsky and Vasily/,
  ],
  [{ "works.csv": WORKS, "lives.csv": LIVES }, ["--merge", "overlap"], /overlap/],
  [{ "clubs.csv": "Who,Chess,Choir\nIda,1,0\nOla,1,1\n" }, [], /the step "unpivot"/],
  [{ "net.csv": "source,target\n0,1\n", "who.csv": "name,size\nIda Berg,4\nOla Moss,2\n" }, [], /the step "number"/],
  [
    {
      "who.json": JSON.stringify(
        Object.fromEntries([..."abcdefghijkl"].map((key, at) => [key, ["Oak", "Elm"].slice(at % 2)])),
      ),
    },
    [],
    /read as "jsonmap"/,
  ],
  [{ "t.csv": "Source,Target\na,b\na,b\n" }, ["--set", "distinct=rows"], /distinct "rows"/],
  [{ "staff.csv": "id,name,manager\n1,Ida Berg,\n2,Ola Moss,1\n3,Ann Rao,2\n" }, [], /a nodeTable that has edges/],
  [
    {
      "loans.csv": "readerID,bookID\n1,1\n1,2\n2,2\n",
      "readers.csv": "readerID,name\n1,Ida\n2,Ola\n",
      "books.csv": "bookID,title\n1,Sea\n2,Pier\n",
    },
    [],
    /idSpace/,
  ],
])("a job that cannot run is refused by name (%#)", (files, args, message) => {
  const { status, stderr, job } = jobOf(files, args);
  expect([status, existsSync(job)]).toEqual([1, false]);
  expect(stderr).toMatch(message);
});

test("packed pairs unpack to the same", () => {
  const number = fc.oneof(fc.nat(40), fc.integer({ min: 0, max: 2 ** 32 - 1 }));
  const property = fc.property(fc.array(fc.tuple(number, number)), (pairs) => {
    const [packer, found] = [new NumberPacker(), []];
    for (const pair of pairs) packer.add(...pair);
    unpackPairs(packer.take(), (...pair) => found.push(pair));
    expect(found).toEqual(pairs);
  });
  fc.assert(property, { seed: 1 });
});
