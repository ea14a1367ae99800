import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { folderWith } from "./folder";
import { answer, graphloom, PAINTINGS } from "./run";

// What each released version saved. These files are never made again.
const SAVED = "tests/fixtures/version-1";
const PROJECT = `${SAVED}/harbours.graphloom`;
const bytes = readFileSync(PROJECT);
const upgraded = (path) => ({ ...JSON.parse(readFileSync(path)), version: 3 });
const manifestIn = (zip) => JSON.parse(strFromU8(unzipSync(zip)["project.json"]));

/** The saved project, changed, in a folder with some other files. */
function changed(change, beside = {}) {
  const [entries, manifest] = [unzipSync(bytes), manifestIn(bytes)];
  change(manifest, entries);
  const zip = zipSync({ ...entries, "project.json": strToU8(JSON.stringify(manifest)) });
  return join(folderWith({ "p.graphloom": zip, ...beside }), "p.graphloom");
}

const failureOf = (args) => {
  const { status, stderr } = graphloom(args);
  expect(status).toBe(1);
  return stderr;
};

describe.each([PROJECT, `${SAVED}/harbours.recipe.json`])("%s of version 1", (path) => {
  test("opens whole", () => {
    expect(answer(["recipe", path])).toEqual(upgraded(`${SAVED}/harbours.recipe.json`));
    expect(answer(["info", path])).toMatchObject([{ preset: "titles+trios", nodes: 11, edges: 16 }]);
  });

  test("has its snapshot", () => {
    const labels = answer(["related", path, "--snapshot", "blue", "--to", "Ada Lind"]).map(({ label }) => label);
    expect(labels).toEqual(["blue"]);
    expect(failureOf(["info", path, "--snapshot", "Blur"])).toContain("Blue");
  });
});

test.each(["ports.graphloom", "ports.recipe.json"])("%s of version 2 opens whole", (name) => {
  const folder = "tests/fixtures/version-2";
  expect(answer(["recipe", `${folder}/${name}`])).toEqual(upgraded(`${folder}/ports.recipe.json`));
  expect(answer(["info", `${folder}/${name}`])).toMatchObject([{ nodes: 21, edges: 30 }]);
  const neighbours = answer(["related", `${folder}/${name}`, "--to", "Tern"]).map(({ label }) => label);
  expect(neighbours.sort()).toEqual(["Eastquay", "Norhaven", "salt", "timber"]);
});

test("a version 2 recipe keeps its corrections, filters and style", () => {
  const path = "tests/fixtures/version-2/crew.recipe.json";
  expect(answer(["recipe", path])).toEqual(upgraded(path));
  expect(answer(["nodes", path, "--with", "age,Tags,inDegree"])).toMatchObject([
    { label: "Ida Berg", Tags: "officer", inDegree: 0 },
    { label: "Ola Moss", age: 20, Tags: null },
    { label: "Pia Holt", inDegree: 2 },
  ]);
  expect(failureOf(["spark", path, "-o", join(folderWith(), "job")])).toContain("corrections");
});

test("a version 2 recipe keeps its formats, its language and the steps of a library", () => {
  const path = "tests/fixtures/version-2/papers.recipe.json";
  expect(answer(["recipe", path])).toEqual(upgraded(path));
  expect(answer(["nodes", path]).map(({ label }) => label)).toEqual(
    expect.arrayContaining(["Wien", "Lind, Ada", "Moss O, 1990, WAVES"]),
  );
  expect(failureOf(["spark", path, "-o", join(folderWith(), "job")])).toContain('the step "works"');
});

test("a project's figure keeps its places, and its vectors are not trained again", () => {
  const path = changed((_, entries) =>
    new Float32Array((entries["vectors/0.f32"] = entries["vectors/0.f32"].slice()).buffer).fill(1),
  );
  const output = join(folderWith(), "graph.json");
  graphloom(["export", path, "-o", output]);
  const { nodes, links } = JSON.parse(readFileSync(output));
  const [id, x, y] = manifestIn(bytes).arrangement.places[0];
  expect(nodes.find((node) => node.id === id)).toMatchObject({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });
  expect(links.find(({ relation }) => relation === "shelter").weight).toBeCloseTo(1);
});

test("a project holds archives and several files, and is the same on every run", () => {
  const folder = folderWith({ "art.zip": zipSync({ "in/works.csv": readFileSync(PAINTINGS) }) });
  const files = [join(folder, "art.zip"), "public/samples/artists.csv"];
  const [first, second] = ["a.graphloom", "b.graphloom"].map((name) => join(folder, name));
  for (const path of [first, second]) graphloom(["export", ...files, "--years", "1909", "-o", path]);
  expect(readFileSync(first)).toEqual(readFileSync(second));
  expect(answer(["edges", first])).toEqual(answer(["edges", ...files, "--years", "1909"]));
});

test("a file that was too large to pack is asked for by name, and found beside the project", () => {
  const leaveOut = (manifest) => delete manifest.files[0].path;
  expect(failureOf(["info", changed(leaveOut)])).toMatch(/needs works\.csv/);
  const whole = answer(["edges", PROJECT]);
  expect(answer(["edges", changed(leaveOut), `${SAVED}/works.csv`])).toEqual(whole);
  expect(answer(["edges", changed(leaveOut, { "works.csv": readFileSync(`${SAVED}/works.csv`) })])).toEqual(whole);
});

test.each([
  ["a newer project", (manifest) => (manifest.version = 2), /project of version 2, made by a newer Graphloom/],
  ["a newer recipe", (manifest) => (manifest.recipe.version = 4), /recipe of version 4, made by a newer Graphloom/],
  ["a lost file", (_, entries) => delete entries["files/works.csv"], /files\/works\.csv is missing/],
])("%s is refused by name", (_, change, message) => expect(failureOf(["info", changed(change)])).toMatch(message));

test("a project cut short is refused", () => {
  const path = join(folderWith({ "cut.graphloom": bytes.subarray(0, 900) }), "cut.graphloom");
  expect(failureOf(["info", path])).toMatch(/cut\.graphloom is a damaged or incomplete/);
});

test.each(["old.json", "old.graphloom"])("%s brings its keyword list to new documents, unless given one", (name) => {
  const documents = (text) => `${JSON.stringify({ id: 1, abstract: text })}\n`.repeat(5);
  const folder = folderWith({
    "old.jsonl": documents("A harbour by the sea"),
    "terms.csv": "keyword\nharbour\nsea\nship\n",
    "next/new.jsonl": documents("A ship with a mast in the harbour"),
    "next/more terms.csv": "keyword\nship\nmast\n",
  });
  const options = { cwd: folder };
  const old = ["old.jsonl", "--keywords", "terms.csv"];
  writeFileSync(join(folder, "old.json"), graphloom(["recipe", ...old], options).stdout);
  graphloom(["export", ...old, "-o", "old.graphloom"], options);
  if (name === "old.graphloom") rmSync(join(folder, "terms.csv"));
  const labels = (...more) =>
    answer(["nodes", "next/new.jsonl", ...more, "--recipe", name], options).map(({ label }) => label);
  expect(labels()).toEqual(["harbour", "ship"]);
  expect(labels("--keywords", "next/more terms.csv")).toEqual(["mast", "ship"]);
  expect(labels("next/more terms.csv")).toEqual(["mast", "ship"]);
});
