import { instance } from "@viz-js/viz";
import { tableFromIPC } from "apache-arrow";
import { forceLink, forceSimulation } from "d3-force";
import fc from "fast-check";
import Graph from "graphology";
import gexf from "graphology-gexf";
import graphml from "graphology-graphml";
import Papa from "papaparse";
import { readParquet } from "parquet-wasm/node";
import { describe, expect, test } from "vitest";
import { csvOf, ODD_EDGES, open, PAINTINGS } from "../support";

const FORMATS = ["dot", "gexf", "graphml", "json", "parquet"];
const graphviz = await instance();

const EXPECTED = [
  ['Node:a "b"', "Node:c\\", 2, true],
  ["Node:<img src=x>", "Node:R &amp; D \\n", 0, false],
  ["Node:node", "Node:東京 🎨", -1.5, true],
  ["Node:node", "Node:node", 1e-9, true],
];

const fromGraphology = (graph) => ({
  nodes: graph.mapNodes((id, attributes) => ({ id, ...attributes })),
  edges: graph.mapEdges((_, { weight }, source, target, __, ___, isUndirected) => [
    source,
    target,
    weight,
    !isUndirected,
  ]),
});

/** Each format as a library that we did not write reads it. */
const READERS = {
  gexf: (files) => fromGraphology(gexf.parse(Graph, files["back.gexf"].toString())),
  graphml: (files) => fromGraphology(graphml.parse(Graph, files["back.graphml"].toString())),
  json(files) {
    const { nodes, links } = JSON.parse(files["back.json"]);
    forceSimulation(nodes)
      .force(
        "links",
        forceLink(links).id(({ id }) => id),
      )
      .stop();
    return {
      nodes,
      edges: links.map(({ source, target, weight, directed }) => [source.id, target.id, weight, directed]),
    };
  },
  parquet(files) {
    const [nodes, edges] = ["vertices", "edges"].map((name) =>
      Array.from(tableFromIPC(readParquet(files[`back.parquet/${name}/part-00000.parquet`]).intoIPCStream()), (row) =>
        row.toJSON(),
      ),
    );
    return { nodes, edges: edges.map(({ src, dst, weight, directed }) => [src, dst, weight, directed]) };
  },
};

test.each(Object.keys(READERS))("another library reads %s, with labels, places and colours", async (format) => {
  const { nodes, edges } = READERS[format](await (await open(ODD_EDGES)).files(format));
  expect(edges.toSorted()).toEqual(EXPECTED.toSorted());
  expect(nodes).toHaveLength(6);
  expect(new Set(nodes.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`)).size).toBe(6);
  const { label, type, color, r, g, b } = nodes.find(({ id }) => id === "Node:<img src=x>");
  expect([label, type]).toEqual(["<img src=x>", "Node"]);
  expect(color ?? `rgb(${r},${g},${b})`).toMatch(/^(#c4561a|rgb\(196,86,26\))$/);
});

test("Graphviz reads the DOT, and Gephi is given no weight of 0 or less", async () => {
  const dot = await (await open(ODD_EDGES)).text("dot");
  expect(graphviz.renderJSON(dot).edges).toHaveLength(4);
  expect(graphviz.renderString(dot, { format: "svg" }).match(/(?<=>)[^<]+(?=<\/text>)/g)).toEqual(
    expect.arrayContaining(["a &quot;b&quot;", "c\\", "&lt;img src=x&gt;", "node", "東京 🎨"]),
  );
  expect(dot).not.toMatch(/\bweight="?(0\b|-)/);
});

test("GEXF names a default type of edge only where all have it, since Gephi drops the others", async () => {
  const typesIn = async (given) => (await (await open(given)).text("gexf")).match(/\w*type="(un)?directed"/g);
  expect(await typesIn("Source,Target\na,b\nb,c\n")).toEqual(['defaultedgetype="directed"']);
  expect(await typesIn("Source,Target,Directed\na,b,no\nb,c,no\n")).toEqual(['defaultedgetype="undirected"']);
  expect(await typesIn("Source,Target,Directed\na,b,yes\nb,c,no\n")).toEqual(['type="directed"', 'type="undirected"']);
});

test("CSV has a byte-order mark, runs no formula, and keeps numbers as numbers", async () => {
  const text = await (await open("Source,Target,Weight\n=1+1,@home,-1.5\n+a,-b,2\n")).text("csv");
  expect(text[0]).toBe("\ufeff");
  const { data } = Papa.parse(text, { header: true, skipEmptyLines: true });
  expect(data.map(({ source, target, weight }) => [source, target, weight])).toEqual([
    ["'+a", "'-b", "2"],
    ["'=1+1", "'@home", "-1.5"],
  ]);
});

describe("every format reads back to the same graph", () => {
  const listsOf = async (graph) => ({ edges: await graph.list("edges"), nodes: await graph.list("nodes") });
  const expectRoundTrip = async (given) => {
    const graph = await open(given);
    const lists = await listsOf(graph);
    for (const format of FORMATS) expect(await listsOf(await open(await graph.files(format))), format).toEqual(lists);
  };

  test.each([
    ["odd labels", ODD_EDGES],
    ["paintings", PAINTINGS],
    [
      "namesakes and a loner",
      { "edges.csv": "Source,Target\n1,2\n2,3\n", "nodes.csv": "Id,Label\n1,Ada\n2,Ada\n3,007\n4,Eve\n" },
    ],
    ["types and relations that look like numbers", "1,2,3\n007,true,1e3\n7,null,1000\n"],
  ])("of %s", (_, given) => expectRoundTrip(given));

  test("of any labels and relations", () => {
    const text = fc
      .string({ unit: fc.constantFrom(..."aé1 \"'\\<>&;#:,=-[]{}/%東🎨"), maxLength: 6 })
      .map((rest) => `x${rest}`);
    const edge = fc.tuple(text, text, text, fc.constantFrom("1", "0", "-2.5", "1e21"), fc.constantFrom("yes", "no"));
    const header = ["Source", "Target", "Relation", "Weight", "Directed"];
    return fc.assert(
      fc.asyncProperty(fc.array(edge, { minLength: 1, maxLength: 6 }), (rows) =>
        expectRoundTrip(csvOf([header, ...rows])),
      ),
      { numRuns: 20 },
    );
  });
});

test("XML drops the characters that it forbids", async () => {
  const graph = await open("Source,Target\na\u0001b\ufffe,c\n");
  for (const format of ["gexf", "graphml"])
    expect(READERS[format](await graph.files(format)).nodes.map(({ label }) => label)).toEqual(["ab", "c"]);
});

test("every node of a view too large to draw has a place of its own", async () => {
  const { nodes } = JSON.parse(await (await open(PAINTINGS)).text("json"));
  expect(nodes.length).toBeGreaterThan(400);
  expect(new Set(nodes.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`)).size).toBe(nodes.length);
});

test.each(["dot", "gexf", "graphml"])(
  "ids that differ only by a forbidden character stay apart in %s",
  async (format) => {
    const graph = await open("Source,Target\na\u0001b,ab\na\u0002b,a b\naU+0001b,ab\n");
    expect(await (await open(await graph.files(format))).labels()).toHaveLength(5);
  },
);
