import { expect, test } from "vitest";
import { drawnEdges } from "../../../src/core/scene/edges";
import { placeLabels } from "../../../src/core/scene/labels";
import { csvOf, open } from "../support";
import { clanPairs, edgeList } from "./clans";

const MAP = { layout: "map" };
const HUBS = ["Ada", "Bertha, who kept the lighthouse at the far end of the bay", "Cyril"];
const STARS = HUBS.flatMap((hub, star) => [..."klmnopqr"].map((leaf) => [hub, `${leaf}${"xyz"[star]}`, star]));
const namesOf = async (files) => (await (await open(files)).picture({}, MAP)).regions.map(({ name }) => name).sort();

test("separate groups are regions, named by a column that the graph does not use", async () => {
  const media = ["Bronze", "Lithograph", "Oil on canvas"];
  const rows = STARS.map(([hub, leaf, star]) => [hub, leaf, media[star]]);
  expect(await namesOf(csvOf([["Source", "Target", "Medium"], ...rows]))).toEqual(media);
});

test("those who share one work are named by its title, and never by stray words of it", async () => {
  const titles = ["Steal This Record", "Knizhka dlia malenkikh detei, being tales and rhymes of the winter woods"];
  const makers = (group) => [..."klmnopqrst"].map((letter) => `Ann ${"XY"[group]}${letter}son`);
  const rows = titles.map((title, group) => [title, makers(group).join("; "), 1900 + group]);
  const graph = await open(csvOf([["Title", "Artist", "Date"], ...rows]), { preset: "titles" });
  const { regions } = await graph.picture({}, { ...MAP, map: { of: "Artist" } });
  expect(regions.map(({ name }) => name).sort()).toEqual([expect.stringMatching(/^Ann Y/), titles[0]]);
});

test("neither a code under a made-up header nor a cut-off label is a name", async () => {
  const nodes = new Map(STARS.flatMap(([hub, leaf, star]) => [hub, leaf].map((id) => [id, "EFG"[star]])));
  const text = (rows) => rows.map((row) => row.map((cell) => `"${cell}"`).join()).join("\n");
  const names = await namesOf({
    "edges.csv": text([["Source", "Target"], ...STARS.map(([hub, leaf]) => [hub, leaf])]),
    "nodes.csv": text([["Id", "Column 11"], ...nodes]),
  });
  expect(names.filter((name) => nodes.has(name))).toHaveLength(3);
});

test("a small map draws its strongest edges from afar and says so, and names each region once", async () => {
  const { scene } = await (await open(edgeList(clanPairs()))).picture({}, MAP);
  const frame = { x: 0, y: 0, zoom: scene.printZoom, width: 1e4, height: 1e4 };
  const drawn = drawnEdges(scene, frame);
  expect(new Set([...drawn].flatMap((edge) => [scene.edges.source[edge], scene.edges.target[edge]])).size).toBe(244);
  expect(scene.caption).toMatch(new RegExp(`Lines show (all )?${drawn.length} `));
  const texts = placeLabels(scene, frame, { printScale: 1 }).map(({ text }) => text);
  for (const { name } of scene.regions) expect(texts.filter((text) => text === name)).toHaveLength(1);
});
