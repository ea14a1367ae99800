import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "./folder";
import { answer, COMMAND, graphloom, PAINTINGS } from "./run";

const WORKS = 'Title,Artist,Date\n"Sea, blue",Ida,1931\nSea,Ola,1931\n';

test("a pipe gets CSV, notices go to standard error, and - is standard input", () => {
  const { stdout, stderr, status } = graphloom(["links", "-", "--of", "Artist"], { input: WORKS });
  expect([status, stdout]).toEqual([0, `a,b,weight,jaccard\nIda,Ola,2,${2 / 3}\n`]);
  expect(stderr).toMatch(/the year of Date/);
});

test("each command answers with its own columns, figures as numbers", () => {
  const first = (...args) => answer([...args, "-", "--limit", "1"], { input: WORKS });
  expect(first("info")).toEqual([{ preset: "titles", rows: 2, nodes: 5, edges: 7 }]);
  expect(first("table")).toEqual([{ Title: "Sea, blue", Artist: "Ida", Date: "1931" }]);
  expect(first("nodes", "--of", "Word")).toEqual([{ label: "sea", type: "Word", neighbours: 3, weight: 4 }]);
  expect(first("nodes", "--rounds", "1")[0]).toMatchObject({
    label: "1931",
    rank: expect.closeTo(0.15 + 0.85 * (1 / 3 + 1 / 2 + 1 / 3 + 1 / 2)),
  });
  expect(first("edges")).toEqual([
    { source: "sea", sourceType: "Word", target: "1931", targetType: "Year", relation: "used in", weight: 2 },
  ]);
  expect(first("relations")).toEqual([
    { relation: "used", sourceType: "Artist", targetType: "Word", edges: 3, min: 1, max: 1, sum: 3 },
  ]);
  expect(first("rows", "--mentions", "Ola")).toEqual([{ Title: "Sea", Artist: "Ola", Date: "1931" }]);
  expect(first("edges", "--years", "1800")).toEqual([]);
});

test("a recipe runs on the files beside it, and cannot reach outside its folder", () => {
  const cwd = folderWith({ "d/works.csv": WORKS });
  const { stdout } = graphloom(["recipe", "d/works.csv", "--around", "Ola"], { cwd });
  writeFileSync(join(cwd, "d/r.json"), stdout);
  expect(answer(["edges", "d/r.json"], { cwd })).toHaveLength(2);
  expect(answer(["edges", "d/r.json", "--around", "Ida"], { cwd })).toHaveLength(3);
  writeFileSync(join(cwd, "d/r.json"), stdout.replace("works.csv", "../d/works.csv"));
  expect(graphloom(["edges", "d/r.json"], { cwd }).stderr).toMatch(/outside its own folder/);
});

test("a folder of parts is one source", () => {
  const cwd = folderWith({
    "out/part-0.csv": WORKS,
    "out/part-1.csv": WORKS,
    "out/_SUCCESS": "",
    "out/.part-0.csv.crc": "\0\0",
  });
  expect(answer(["info", "out"], { cwd })[0].rows).toBe(4);
});

test("export writes by extension, and a failure leaves the earlier file alone", () => {
  const cwd = folderWith();
  expect(graphloom(["export", PAINTINGS, "--of", "Artist", "-o", "a.dot"], { cwd }).status).toBe(0);
  expect(graphloom(["export", PAINTINGS, "--of", "Nobody", "-o", "a.dot"], { cwd }).status).toBe(1);
  expect(readFileSync(join(cwd, "a.dot"), "utf8")).toMatch(
    /"Artist:Henri Matisse" -- "Artist:Pablo Picasso" \[.*weight=(\d+), label="\1"/,
  );
  expect(readdirSync(cwd)).toEqual(["a.dot"]);
});

test.each([
  [["nodes", "absent.csv"], 1, /absent\.csv: there is no such file/],
  [["nodes", PAINTINGS, "--of", "Artsit"], 1, /Did you mean "Artist"/],
  [["nodes", PAINTINGS, "--years", "soon"], 2, /"soon" is not a period/],
  [["nodes", PAINTINGS, "--set", "yaer=every"], 2, /Did you mean "year"/],
  [["nodes", PAINTINGS, "--set", "year=often"], 2, /"latest", "earliest", "every"/],
  [["nodes", PAINTINGS, "--preset", "title"], 2, /Did you mean "titles"/],
  [["nodes", PAINTINGS, "--connect", "Artsit", "--connect", "Title"], 1, /Did you mean "Artist"/],
  [["nodes", PAINTINGS, "--connect", "Artist", "--preset", "titles"], 2, /--connect.*--preset/],
  [["nodes", PAINTINGS, "--shared"], 2, /--around/],
  [["nods", PAINTINGS], 2, /Did you mean "nodes"/],
  [["links", PAINTINGS], 2, /--of/],
  [["export", PAINTINGS, "-o", "a.doc"], 2, /cannot write \.doc/],
])("%j exits %i with a plain message", (args, code, message) => {
  const { status, stderr } = graphloom(args);
  expect([status, stderr]).toEqual([code, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a reader that closes the pipe early causes no error", async () => {
  const child = spawn(process.execPath, [COMMAND, "links", PAINTINGS, "--of", "Word"]);
  child.stdout.destroy();
  expect((await once(child, "exit"))[0]).toBe(0);
});

test("proposals lists the ways to read a file, and --proposal takes one", () => {
  const file = "tests/fixtures/tables/films.csv";
  const listed = answer(["proposals", file]);
  expect(Object.keys(listed[0])).toEqual([
    "proposal",
    "shape",
    "score",
    "nodes",
    "edges",
    "types",
    "understood",
    "why",
  ]);
  const { shape: preset, nodes, edges } = listed[1];
  expect(answer(["info", file, "--proposal", "2"])).toMatchObject([{ preset, nodes, edges }]);
  expect(answer(["nodes", file, "--of", "Word"]).map(({ label }) => label)).toContain("harbour");
});
