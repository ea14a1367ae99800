import { instance } from "@viz-js/viz";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { csvOf, open, PAINTINGS } from "../support";

const ODD = csvOf([
  ["Source", "Target", "Weight", "Type"],
  ['a "b"', "c\\", "2", "Directed"],
  ["<img src=x>", "R &amp; D \\n", "0", "Undirected"],
  ["node", "東京 🎨", "-1.5", "Directed"],
  ["node", "node", "1e-9", "Directed"],
]);
const graphviz = await instance();

function textsIn(xml) {
  const texts = [];
  const parser = new SaxesParser();
  parser.on("text", (text) => texts.push(text));
  parser.write(xml).close();
  return texts;
}

test("Graphviz reads the DOT, and draws every label as typed", async () => {
  const dot = await (await open(ODD)).text("dot");
  expect(textsIn(graphviz.renderString(dot, { format: "svg" }))).toEqual(
    expect.arrayContaining(['a "b"', "c\\", "<img src=x>", "node", "東京 🎨"]),
  );
  expect(graphviz.renderJSON(dot).edges).toHaveLength(4);
  expect(dot).not.toMatch(/\bweight="?(0\b|-)/);
});

test.each([
  ["odd labels", ODD],
  ["paintings", PAINTINGS],
])("DOT of %s reads back to the same graph", async (_, text) => {
  const graph = await open(text);
  expect(await (await open({ "back.dot": await graph.text("dot") })).list("edges")).toEqual(await graph.list("edges"));
});

test("the SVG is well-formed, with title, filters, legend and labels as text", async () => {
  const texts = textsIn(await (await open(ODD)).text("svg", { title: "A <title>\u0001" }, { minWeight: -5 }));
  expect(texts).toEqual(
    expect.arrayContaining(["A <title>", "Weight at least -5", "Node 6", "<img src=x>", "R &amp; D \\n"]),
  );
});
