import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { InputError, open, UsageError } from "../../dist/lib/node.js";
import { folderWith } from "../cli/folder";
import { answer, PAINTINGS } from "../cli/run";

const graph = await open(PAINTINGS);

test("the manual's page names every member of a graph", () => {
  const page = readFileSync("docs/library.md", "utf8");
  expect(Object.keys(graph).filter((name) => !new RegExp(`\`${name}[\`(]`).test(page))).toEqual([]);
});

test.each([
  ["info", {}, ""],
  ["nodes", { of: "Word", rounds: 3, limit: 4 }, "--of Word --rounds 3 --limit 4"],
  ["edges", { around: ["blue"], only: { Artist: "Piet Mondrian" } }, "--around blue --only Artist=Piet_Mondrian"],
  ["links", { of: "Artist", years: [[1907, 1917]], limit: 5 }, "--of Artist --years 1907-1917 --limit 5"],
  ["rows", { mentions: ["still", "life"] }, "--mentions still --mentions life"],
  [
    "find",
    { pattern: "(a)-[]-(b)", where: "a.label='blue'", count: true },
    "--pattern (a)-[]-(b) --where a.label='blue' --count",
  ],
  ["table", { limit: 2 }, "--limit 2"],
])("%s gives what the command prints", async (name, options, flags) => {
  const args = flags
    .split(" ")
    .filter(Boolean)
    .map((arg) => arg.replace("_", " "));
  const rows = await graph[name](options);
  expect([rows.length > 0, rows]).toEqual([true, answer([name, PAINTINGS, ...args])]);
});

test("a path, a URL, a File and rows open alike, alone or in a list", async () => {
  const path = join(folderWith({ "ties.csv": "Source,Target,Weight\na,b,2\n" }), "ties.csv");
  const inputs = [
    pathToFileURL(path),
    new File([readFileSync(path)], "ties.csv"),
    { name: "ties", rows: [{ Source: "a", Target: "b", Weight: 2n }] },
    [path],
  ];
  const expected = await (await open(path)).edges();
  for (const input of inputs) expect(await (await open(input)).edges()).toEqual(expected);
  expect(expected).toMatchObject([{ source: "a", target: "b", weight: 2 }]);
});

test("building options, a recipe and a project are taken", async () => {
  const early = await open(PAINTINGS, { set: { year: "earliest", minLength: 6 } });
  expect(await early.info()).toEqual(answer(["info", PAINTINGS, "--set", "year=earliest", "--set", "minLength=6"]));
  expect(await (await open(PAINTINGS, { recipe: early.recipe })).info()).toEqual(await early.info());
  expect(await (await open(PAINTINGS, { connect: ["Artist", "Title"] })).info()).toEqual(
    answer(["info", PAINTINGS, "--connect", "Artist", "--connect", "Title"]),
  );
  const project = join(folderWith(), "p.graphloom");
  writeFileSync(project, await early.export("graphloom"));
  expect(await (await open(project)).info()).toEqual(await early.info());
  expect(await (await open("public/samples/modern-art.recipe.json")).info()).toEqual(
    answer(["info", "public/samples/modern-art.recipe.json"]),
  );
});

test("a view is exported, or handed to graphology", async () => {
  const around = ["Piet Mondrian"];
  expect(await graph.export("svg", { around, title: "Lines" })).toMatch(/^<svg[^]*Lines[^]*Piet Mondrian/m);
  const [own, [{ nodes, edges }]] = [await graph.toGraphology({ around }), await graph.info({ around })];
  expect([own.order, own.size, own.getNodeAttribute("Artist:Piet Mondrian", "type")]).toEqual([nodes, edges, "Artist"]);
});

test("graphology is handed a node whose id every object has as a property", async () => {
  const folder = folderWith({ "ties.dot": "digraph { ada -> constructor; constructor -> ben }" });
  const own = await (await open(join(folder, "ties.dot"))).toGraphology();
  expect(own.mapOutNeighbors("ada", (key, { label }) => [key, label])).toEqual([["Node:constructor", "constructor"]]);
});

test("mistakes are errors of the exported classes", async () => {
  await expect(open("absent.csv")).rejects.toThrow(InputError);
  await expect(graph.nodes({ of: "Artsit" })).rejects.toThrow(InputError);
  await expect(graph.links({ off: "Artist" })).rejects.toThrow(
    new UsageError('links has no option "off". Did you mean "of"?'),
  );
  await expect(graph.find({ pattern: "(a)-" })).rejects.toThrow(UsageError);
});

test("opening reports its progress, and stops when it is aborted", async () => {
  const controller = new AbortController();
  const stages = [];
  const onProgress = ({ stage }) => (stages.push(stage), controller.abort());
  await expect(open(PAINTINGS, { onProgress, signal: controller.signal })).rejects.toMatchObject({
    name: "AbortError",
  });
  expect(stages).toEqual(["Reading paintings.csv"]);
});

test.each(["index", "node", "embed"])("importing %s loads neither React nor a reader", (entry) => {
  const loaded = new Set([join("dist/lib", `${entry}.js`)]);
  for (const file of loaded)
    for (const [, path] of readFileSync(file, "utf8").matchAll(/^import .*"(\..*)";$/gm))
      loaded.add(join(file, "..", path));
  const code = [...loaded].map((file) => readFileSync(file, "utf8")).join();
  // The embed carries the viewer.
  const most = entry === "embed" ? 150_000 : 20_000;
  expect([/react|papaparse|src\/core\/read/i.test(code), code.length < most]).toEqual([false, true]);
});
