import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { csvOf, fileOf, open } from "../support";

const EDGES = readFileSync("tests/fixtures/measures/edges.csv", "utf8");
const ANSWERS = JSON.parse(readFileSync("tests/fixtures/measures/answers.json", "utf8"));

const edgeList = (pairs) => csvOf([["Source", "Target"], ...pairs.map((pair) => pair.map((node) => `n${node}`))]);
const range = (count) => [...Array(count).keys()];
const near = (value) => expect.closeTo(value, 6);
const byLabel = (rows) => rows.toSorted((a, b) => (a.label < b.label ? -1 : 1));

test.each(ANSWERS)("measures and stats are NetworkX's, with $measuring", async ({ measuring, measures, stats }) => {
  const graph = await open(EDGES);
  const rows = byLabel(await graph.list("nodes", { with: Object.keys(measures) }, { measuring }));
  for (const [name, values] of Object.entries(measures))
    expect({ [name]: rows.map((row) => row[name]) }).toEqual({ [name]: values.map(near) });
  const [found] = await graph.list("stats", {}, { measuring });
  expect(found).toMatchObject(Object.fromEntries(Object.entries(stats).map(([name, value]) => [name, near(value)])));
});

test("what is sent and received follows the arrows, and an undirected edge runs both ways", async () => {
  const graph = await open("Source,Target,Weight,Type\na,b,3,Directed\na,c,2,Undirected\na,a,9,Directed\n");
  const [hub] = await graph.list("nodes", { with: ["inDegree", "outDegree", "inWeight", "outWeight"] });
  expect(hub).toMatchObject({ label: "a", inDegree: 1, outDegree: 2, inWeight: 2, outWeight: 5 });
});

const clique = (first, size) => range(size).flatMap((a) => range(a).map((b) => [first + a, first + b]));
const CLIQUES = edgeList([...clique(0, 5), ...clique(10, 4), [0, 10], [20, 21]]);

test("communities and components are numbered from the largest, and a node keeps its colour in every picture", async () => {
  const graph = await open(CLIQUES);
  const rows = await graph.list("nodes", { with: ["community", "component"] });
  const groupsOf = (label) => rows.find((row) => row.label === label);
  expect(["n1", "n0", "n10", "n20"].map((label) => [groupsOf(label).community, groupsOf(label).component])).toEqual([
    [1, 1],
    [1, 1],
    [2, 1],
    [3, 2],
  ]);
  // The 18 edges: 10, 6 and 1 lie within the three, whose degrees sum to 21, 13 and 2.
  expect((await graph.list("stats"))[0].modularity).toBeCloseTo(17 / 18 - (21 ** 2 + 13 ** 2 + 2 ** 2) / 36 ** 2);
  const styled = await open(CLIQUES, { recipe: { ...graph.recipe, style: { types: [], colourBy: "community" } } });
  const colourIn = async (view) => (await styled.picture(view)).nodes.find(({ label }) => label === "n11").colour;
  expect(await colourIn({ around: ["Node:n11"] })).toBe(await colourIn());
  expect(await colourIn({ having: [{ attribute: "community", values: ["2"] }] })).toBe(await colourIn());
});

test("a user's column wins a clash of names, and --rank pagerank still sums to the number of nodes", async () => {
  const graph = await open({
    "edges.csv": "Source,Target\na,b\nb,c\n",
    "nodes.csv": "Id,Label,degree\na,a,PhD\nb,b,MA\nc,c,MA\n",
  });
  const rows = await graph.list("nodes", { with: ["degree", "degree (measure)", "pagerank"], rank: "pagerank" });
  expect(rows.find(({ label }) => label === "b")).toMatchObject({ degree: "MA", "degree (measure)": 2 });
  expect(["rank", "pagerank"].map((name) => rows.reduce((sum, row) => sum + row[name], 0))).toEqual([near(3), near(1)]);
});

test("a figure that has no meaning is null", async () => {
  const [ring] = await (await open(edgeList(range(5).map((node) => [node, (node + 1) % 5])))).list("stats");
  expect(ring).toMatchObject({ diameter: 2, assortativity: null });
});

const SPOKES = 9000;
const WHEEL = [
  fileOf(
    "wheel.csv",
    edgeList(
      range(SPOKES).flatMap((node) => [
        [node, (node + 1) % SPOKES],
        [node, SPOKES],
        [node, (node + 2) % SPOKES],
        [node, (node + 3) % SPOKES],
        [node, (node + 4) % SPOKES],
      ]),
    ),
  ),
];

test("a slow measure is sampled and says so, reports its progress, and can be stopped and begun again", async () => {
  let heard = [];
  const graph = await open(WHEEL, {
    onMeasuring: ({ fraction }) => heard.push(fraction) === 1 && graph.stopMeasuring(),
  });
  const focus = { style: graph.recipe.style, view: { ...graph.recipe.view, measuring: { weighted: true } } };
  const ask = () => graph.report("nodes", focus, { rank: "closeness", limit: 1 });
  await expect(ask()).rejects.toMatchObject({ name: "AbortError" });
  expect(heard.at(-1)).toBe(1);
  heard = [0];
  const { notice, batches } = await ask();
  expect(notice).toMatch(/^The closeness is estimated from the paths of [\d,]+ of the 9,001 nodes.*--exact/);
  expect([...batches][0][0].at(-1)).toBeCloseTo(1, 2);
  expect(heard).toEqual(heard.toSorted((a, b) => a - b));
}, 60_000);
