import { expect, test } from "vitest";
import { emphasisOf } from "../../../src/core/scene/emphasis";
import { fitted } from "../../../src/core/scene/frame";
import { placeLabels } from "../../../src/core/scene/labels";
import { pick, selectionOf } from "../../../src/core/scene/pick";
import { open } from "../support";

const TRADE = "Source,Target,Weight\nAda,Ben,$600\nAda,Cy,$300\nBen,Cy,$100\nDi,Cy,$20\nEve,Cy,$10\nFay,Ben,$0\n";
const LETTERS = `sender,recipient,date
Ben,Ada,1633-05-01
Ben,Ada,1633-05-01
Ada,Ben,1633-06-10
Cy,Ada,1633-02-01
Di,Ada,1633-11-20
Di,Ada,1633
Eve,Ada,
`;
/** A point of the scene is the same point of this screen. */
const FRAME = { x: 0, y: 0, zoom: 1, width: 0, height: 0 };

const flowsOf = async (view) => (await open(TRADE)).picture(view, { layout: "flows" });
const thicknessOf = ({ lines: [line] }) => line.at(-1) - line[1];

test("bands are as wide as their amounts, and a node that gives and receives stands in both columns", async () => {
  const { nodes, edges, paths, caption, scene } = await flowsOf();
  const scales = paths
    .filter(({ edge }) => edge !== undefined)
    .map((band) => thicknessOf(band) / edges[band.edge].weight);
  expect(scales).toHaveLength(5);
  for (const scale of scales) expect(scale).toBeCloseTo(scales[0]);
  const bens = nodes.filter(({ label }) => label === "Ben");
  expect(bens.map(({ text, side }) => `${text} ${side}`)).toEqual(["Ben · $600 1", "Ben · $100 -1"]);
  expect(emphasisOf(scene, { kind: "node", key: bens[0].key }).edges.size).toBe(2);
  expect(caption).toContain("1 edge with no amount above zero is left out");
});

test("small flows are gathered, and still count", async () => {
  const { texts, nodes } = await flowsOf({ maxNodes: 4 });
  expect(texts.map(({ text }) => text)).toContain("Others (2) · $30");
  expect(nodes.map(({ text }) => text)).toContain("Cy · $430");
});

test("a band is picked as its edge, and a bar as its node", async () => {
  const { scene, paths, nodes } = await flowsOf();
  const at = ({ lines: [[x, y]] }) => selectionOf(scene, pick(scene, FRAME, [], { x: x + 8, y: y + 10 }));
  const [ada, ben] = ["Ada", "Ben"].map((name) => nodes.find(({ label }) => label === name).key);
  expect(at(paths.find(({ edge }) => edge === 0))).toMatchObject({ kind: "edge", source: ada, target: ben });
  expect(at(paths.find(({ node }) => node === 0))).toEqual({ kind: "node", key: ada });
});

test("a graph file of flows holds each node once", async () => {
  const { recipe, write } = await open(TRADE);
  const focus = { view: recipe.view, style: { ...recipe.style, layout: "flows" } };
  const { nodes, links } = JSON.parse(
    [...(await write(focus, { format: "json", scope: "picture", title: "" }))].join(""),
  );
  expect(nodes.map(({ label }) => label).sort()).toEqual(["Ada", "Ben", "Cy", "Di", "Eve"]);
  expect(links).toHaveLength(5);
});

test("lines follow their first marks, and vague and undated rows are told apart", async () => {
  const { nodes, paths, caption } = await (await open(LETTERS)).picture({}, { layout: "timeline" });
  expect(nodes.toSorted((a, b) => a.y - b.y).map(({ text }) => text)).toEqual([
    "Ada · 6",
    "Cy · 1",
    "Ben · 3",
    "Di · 2",
  ]);
  const ben = nodes.findIndex(({ label }) => label === "Ben");
  const [[received], [sent]] = paths.filter(({ node, dots }) => node === ben && dots).map(({ dots }) => dots);
  expect(sent[0]).toBeLessThan(received[0]);
  expect((sent[2] / received[2]) ** 2).toBeCloseTo(2, 1);
  expect(caption).toMatch(/vague date may mean \(1 row\).* 1 row with no date is left out/);
});

test("neither suits edges with no dates and no amounts", async () => {
  const graph = await open("Source,Target\nAda,Ben\nBen,Cy\n");
  await expect(graph.checkStyle(graph.recipe, { layout: "timeline" })).rejects.toThrow("No row has a date");
  await expect(graph.checkStyle(graph.recipe, { layout: "flows" })).rejects.toThrow(/Flows need/);
});

test("on a phone, the flows have every label whole", async () => {
  const named = TRADE.replace(/Ada|Cy/g, "The $& Charitable Foundation of Leeds");
  const { scene } = await (await open(named)).picture({}, { layout: "flows" });
  const screen = { width: 390, height: 480 };
  const labels = placeLabels(scene, { ...screen, ...fitted(scene, screen, { top: 14, bottom: 14, side: 14 }) });
  expect(labels.filter(({ node }) => node !== undefined)).toHaveLength(scene.nodes.key.length);
  expect(labels.filter(({ left, right }) => left < 0 || right > screen.width)).toEqual([]);
});
