import { expect, test } from "vitest";
import { overlap } from "../../../src/core/model/boxes";
import { regionsInView } from "../../../src/core/model/map";
import { keysIn } from "../../../src/core/model/scene";
import { inSight } from "../../../src/core/scene/frame";
import { placeLabels } from "../../../src/core/scene/labels";
import { phraseAround } from "../../../src/core/text/phrase-around";
import { seededRandom } from "../../../src/core/util/random";
import { csvOf, open } from "../support";
import { clanPairs, edgeList } from "./clans";

const MAP = { layout: "map" };
const range = (count) => [...Array(count).keys()];
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const pairsOf = (items) => items.flatMap((a, at) => items.slice(0, at).map((b) => [a, b]));

const random = seededRandom(5);
const below = (count) => Math.floor(random() * count);
const CLAN_EDGES = edgeList(clanPairs(random));
const onClans = await open(CLAN_EDGES);
const clanOf = ({ label }) => label.split(" ")[0];
const onMap = (graph, style) => ({ recipe: { ...graph.recipe, style: { types: [], layout: "map", ...style } } });

test("near means related, no node sits on another, islands lie close by, and the same file gives the same map", async () => {
  const rows = await onClans.list("map");
  const nearestTo = (node) =>
    rows.filter((other) => other !== node).sort((a, b) => distance(a, node) - distance(b, node))[0];
  expect(rows.filter((node) => clanOf(nearestTo(node)) !== clanOf(node)).length).toBeLessThan(5);
  expect(Math.min(...rows.map((node) => distance(node, nearestTo(node))))).toBeGreaterThan(0.98);
  const clans = rows.filter((node) => clanOf(node) !== "lone");
  expect(new Set(clans.map((node) => `${clanOf(node)} ${node.community}`)).size).toBe(4);
  const lowest = (nodes) => Math.max(...nodes.map(({ y }) => y));
  expect(lowest(rows) - lowest(clans)).toBeLessThan(15);
  expect(await (await open(CLAN_EDGES)).list("map")).toEqual(rows);
});

const TOPICS = ["Harbour of New York", "Armchair with Cushion", "Portrait der Tänzerin"];
const FILLERS = range(150).map((at) => `w${String.fromCharCode(97 + (at % 26), 97 + Math.floor(at / 26))}x`);
const catalogue = (titleOf) =>
  csvOf([
    ["Title", "Artist", "Date"],
    ...range(900).map((at) => [
      titleOf(at % 180),
      `Maker ${FILLERS[(at % 180) % 150]}${"ab"[Math.floor((at % 180) / 150)]}`,
      `${1900 + below(80)}`,
    ]),
    ["Zzyzx", "Maker Alone", ""],
  ]);

test("one type is mapped by likeness and named by whole phrases, and those with too little to go on are counted", async () => {
  const graph = await open(catalogue((maker) => `${TOPICS[maker % 3]}, ${TOPICS[maker % 3]}`));
  const { notice, batches } = await graph.report("communities", graph.recipe, {});
  expect(notice).toMatch(/^1 node has too little to go on/);
  const names = [...batches].flat().map(([, name]) => name);
  for (const phrase of [TOPICS[0], TOPICS[1]]) expect(names.join()).toContain(phrase);
  expect(new Set((await graph.list("map")).map(({ type }) => type))).toEqual(new Set(["Artist"]));
  expect((await graph.picture({ years: [[1900, 1990]] }, MAP)).caption).not.toContain("too little");
  const [word] = await graph.labels("Word");
  const ofWords = { map: { names: [{ member: `Word:${word}`, name: "On the map of words" }] } };
  expect(await graph.askWithStyle("lostNames", ofWords)).toEqual([]);
});

test.each([
  ["edges", edgeList(range(3000).map(() => [`n${below(700)}`, `n${below(700)}`]))],
  ["neighbours", catalogue(() => `${FILLERS[below(150)]} ${FILLERS[below(150)]}`)],
])("random %s give no regions, and the map says so", async (_, file) => {
  const graph = await open(file);
  expect(
    (await graph.list("map")).every(({ community, communityName }) => community === null && communityName === null),
  ).toBe(true);
  const { regions, caption } = await graph.picture({}, MAP);
  expect([regions.length, caption.includes("no better than chance")]).toEqual([0, true]);
});

test("a phrase grows while its uses agree, and ends in no small word", () => {
  expect(phraseAround("york", ["Street in New York", "Roofs of New York", "New York, night", "York Minster"])).toBe(
    "New York",
  );
  expect(phraseAround("garde", ["The avant-garde of Paris", "The avant-garde of Rome"])).toBe("avant-garde");
  expect(phraseAround("jubilee", ["Mug for the 50th Jubilee", "50th Jubilee plate"])).toBe("50th Jubilee");
});

test("a map of keywords folds plurals and fragments, and leaves out addresses and words that every paper uses", async () => {
  const subjects = [
    ["neural network", "neural networks", "image segmentation", "tumour"],
    ["monte carlo", "lattice", "quark"],
  ];
  const abstracts = range(80).map((at) => {
    const own = subjects[at % 2].filter((_, place) => (at >> 1) % 5 !== place);
    return JSON.stringify({
      abstract: `We show results. ${own.join(". ")}. ${"This is what it is and was, ".repeat(4)} https://github.com/x`,
    });
  });
  const labels = (await (await open({ "a.jsonl": abstracts.join("\n") }, { preset: "keywords" })).list("map")).map(
    ({ label }) => label,
  );
  expect(labels.filter((label) => /network|neural/.test(label)).length).toBe(1);
  expect(labels.filter((label) => /monte|carlo/.test(label))).toEqual(["monte carlo"]);
  expect(labels.join()).not.toMatch(/github|https|results|show/);
});

test("labels never overlap, stay as one looks closer, and all show in the end", async () => {
  const { scene, nodes, regions } = await onClans.picture({}, MAP);
  expect(regions.length).toBe(4);
  let [kept, unlabelled] = [[], []];
  for (let zoom = 1; zoom < 26; zoom *= 1.4) {
    const frame = { x: nodes[0].x, y: nodes[0].y, zoom, width: 2400, height: 2400 };
    const labels = placeLabels(scene, frame, { kept });
    expect(pairsOf(labels).filter(([a, b]) => overlap(a, b))).toEqual([]);
    const seen = range(nodes.length).filter(inSight(scene, frame));
    expect(seen.length).toBeGreaterThan(10);
    // A region that is named after a node labels that node too.
    unlabelled = seen.filter((node) => !labels.some(({ text }) => text === nodes[node].text));
    expect(kept.filter(({ node }) => unlabelled.includes(node)).length).toBeLessThan(3);
    kept = labels;
  }
  expect(unlabelled).toEqual([]);
});

test("filters dim the map and leave it in place, until it is laid out within them", async () => {
  const view = { keep: "label contains 'oak'" };
  const [dimmed, whole] = [await onClans.picture(view, MAP), await onClans.picture({}, MAP)];
  expect(dimmed.scene.nodes.x).toEqual(whole.scene.nodes.x);
  expect(keysIn(dimmed.scene)).toHaveLength(60);
  const within = await open(CLAN_EDGES, onMap(onClans, { map: { within: { ...onClans.recipe.view, ...view } } }));
  expect((await within.picture()).nodes.length).toBe(60);
});

test("a figure, a PDF and a graph file hold the map, under the user's names", async () => {
  const graph = await open(
    CLAN_EDGES,
    onMap(onClans, { map: { names: [{ member: "Node:oak 1", name: "The <Oaks>" }] } }),
  );
  const svg = await graph.text("svg");
  expect([svg.match(/<circle/g).length, svg.includes(">The &lt;Oaks&gt;<")]).toEqual([244, true]);
  expect(await graph.text("pdf")).toMatch(/^%PDF-[^]*\/ToUnicode/);
  const [first] = await graph.list("map");
  const { nodes } = JSON.parse(await graph.text("json"));
  expect(nodes.find(({ label }) => label === first.label)).toMatchObject({
    x: expect.closeTo(10 * first.x, 0),
    y: expect.closeTo(10 * first.y, 0),
  });
});

test("under a filter, the caption, the regions and the figure count what is left", async () => {
  const graph = await open(CLAN_EDGES, onMap(onClans));
  const view = { keep: "label contains 'oak'", hidden: ["Node:oak 1"] };
  const { scene } = await graph.picture(view);
  expect(scene.caption).toMatch(/^59 of 244 nodes, .* 185 nodes are filtered out/);
  expect(await graph.text("svg", {}, view)).toContain("59 of 244 nodes");
  const regions = regionsInView(scene);
  expect(regions.map(({ shown }) => shown)).toEqual([59, 0, 0, 0]);
  const details = (at) => graph.ask("region", { number: regions[at].number, members: 99, rows: 0 }, view);
  expect(await details(0)).toMatchObject({ size: 60, shown: 59, members: { length: 59 } });
  expect(await details(1)).toMatchObject({ size: 60, shown: 0, members: [], rowCount: 0 });
  expect(await graph.ask("communities", { limit: 9 }, view)).toMatchObject({ total: 1, communities: [{ shown: 59 }] });
});
