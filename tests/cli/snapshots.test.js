// The fixtures of version 3 hold a snapshot that was kept before its model changed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { open } from "../../dist/lib/node.js";
import { folderWith } from "./folder";
import { answer, graphloom } from "./run";

const SAVED = "tests/fixtures/version-3";
const PROJECT = `${SAVED}/harbours.graphloom`;
const labelsOf = (nodes) => nodes.map(({ label }) => label).sort();

describe.each([PROJECT, `${SAVED}/harbours.recipe.json`])("%s", (path) => {
  test("opens whole", () => {
    expect(answer(["recipe", path])).toEqual(JSON.parse(readFileSync(`${SAVED}/harbours.recipe.json`)));
    expect(labelsOf(answer(["nodes", path]))).toEqual(["1901", "1932", "Ada Lind", "Ben Roe"]);
  });

  test("gives a snapshot's answers from that snapshot's model", () => {
    expect(labelsOf(answer(["nodes", path, "--snapshot", "Blue"]))).toContain("blue");
  });
});

test("the library does too, and goes on answering from the present model", async () => {
  const graph = await open(PROJECT);
  expect(labelsOf(await graph.nodes({ snapshot: "Blue" }))).toContain("blue");
  expect(labelsOf(await graph.nodes())).not.toContain("blue");
});

test("a story draws each step from its own model, under the title that was chosen in the page", () => {
  const output = join(folderWith(), "story.html");
  expect(graphloom(["export", PROJECT, "--story", "-o", output]).stderr).not.toContain("blank");
  expect(readFileSync(output, "utf8")).toMatch(/<title>Two harbours<[^]*&gt;blue&lt;/);
});
