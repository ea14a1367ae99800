import { expect, test } from "vitest";
import { open, PAINTINGS } from "../support";

const graph = await open(PAINTINGS);
const pictureOf = (view) => graph.picture(view);
const PICASSO = "Artist:Pablo Picasso";

test("a large view shows hubs of every type, each with an edge, and few strong edges", async () => {
  const { nodes, edges, types, caption } = await pictureOf({ maxNodes: 60 });
  expect([nodes.length, caption.includes("the top hubs")]).toEqual([60, true]);
  expect(Math.min(...types.map(({ drawn }) => drawn))).toBeGreaterThan(15);
  expect(new Set(edges.flatMap(({ source, target }) => [source, target])).size).toBe(60);
  expect(edges.filter(({ isFaint }) => !isFaint).length).toBeLessThanOrEqual(120);
});

test("every edge among the drawn nodes is drawn, those of an expansion too", async () => {
  const { nodes, edges } = await pictureOf({ maxNodes: 60, expanded: [{ node: PICASSO, count: 25 }] });
  expect(edges.some(({ isFaint }) => isFaint)).toBe(true);
  expect(edges).toHaveLength((await graph.edges({ picked: nodes.map(({ key }) => key) })).length);
});

test("where edges are too many, the caption counts those left out, and they can be asked for", async () => {
  const pairs = Array.from({ length: 90 }, (_, a) => Array.from({ length: a }, (_, b) => `n${a},n${b}\n`)).flat();
  const clique = await open(`Source,Target\n${pairs.join("")}`);
  const { edges, edgesLeftOut } = await clique.picture();
  expect(edges.length + edgesLeftOut).toBe(pairs.length);
  expect(await clique.text("svg")).toContain(`${edgesLeftOut} weaker`);
  expect((await clique.picture({ allEdges: true })).edges).toHaveLength(pairs.length);
});

test("a hub that would float alone brings the neighbour that joins it to other hubs", async () => {
  const members = (hub, count) => Array.from({ length: count }, (_, at) => `${hub},a${hub}${at}\n`).join("");
  const clubs = ["Rowers", "Singers", "Walkers"].map((hub) => `${members(hub, 9)}${hub},Zed\n`).join("");
  const others = ["V", "W", "X", "Y", "Z"].map((hub) => members(hub, 5)).join("");
  const register = await open(`Source,Target\n${clubs}${others}`);
  const { nodes } = await register.picture({ maxNodes: 4 });
  expect(nodes.map(({ label }) => label).sort()).toEqual(["Rowers", "Singers", "Walkers", "Zed"]);
});

test("a small view is drawn whole", async () => {
  const view = { around: [PICASSO] };
  expect((await pictureOf(view)).edges).toHaveLength((await graph.edges(view)).length);
});

test("expanding reaches past Around, strongest first, and hiding takes edges too", async () => {
  const view = { around: ["Word:guitar"], types: ["Artist", "Word"] };
  const before = await pictureOf(view);
  const after = await pictureOf({ ...view, expanded: [{ node: PICASSO, count: 2 }] });
  const [{ neighbours }] = (await graph.ask("node", { key: PICASSO, limit: 9 }, view)).groups;
  expect(after.nodes.slice(before.nodes.length).map(({ label }) => label)).toEqual(
    neighbours
      .map(({ label }) => label)
      .filter((label) => label !== "guitar")
      .slice(0, 2),
  );
  expect((await pictureOf({ ...view, hidden: [PICASSO] })).edges).toHaveLength(before.edges.length - 1);
});

test("the link graph has the strongest link, labelled by its weight", async () => {
  const [strongest] = await graph.list("links", { of: "Artist", limit: 1 });
  const { edges } = await pictureOf({ links: { of: "Artist", drawn: true } });
  expect(edges[0].label.text).toBe(String(strongest.weight));
});
