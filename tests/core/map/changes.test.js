import fc from "fast-check";
import { expect, test } from "vitest";
import { seededRandom } from "../../../src/core/util/random";
import { csvOf, open } from "../support";
import { clanPairs, edgeList } from "./clans";

const PAIRS = clanPairs();
const first = await open(edgeList(PAIRS));
const saved = await first.ask("savedPlaces");
/** As version 2 stored it: x, y and the community. */
const older = { ...saved, dimensions: 3, values: saved.values.filter((_, at) => at % saved.dimensions < 3) };

const placesOf = async (graph) =>
  new Map((await graph.list("map")).map(({ label, x, y, community }) => [label, { x, y, community }]));
const before = await placesOf(first);
const movedIn = (places) =>
  [...places.keys()].filter((label) => before.has(label) && distance(before.get(label), places.get(label)) > 0);
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

const changed = (pairs, { corrections, names, trained = [] } = {}) =>
  open(edgeList(pairs), { trained, recipe: { ...first.recipe, corrections, style: { types: [], map: { names } } } });
const merge = (node, into) => ({ do: "merge", nodes: [`Node:${node}`], into: `Node:${into}` });

test("nodes that stay keep their places and regions, and new ones take free places on the map", async () => {
  const label = fc.constantFrom(...[...before.keys()].filter((each) => !each.startsWith("lone")));
  const fresh = fc.nat(8).map((number) => `new ${number}`);
  const few = (item) => fc.array(item, { maxLength: 4 });
  const change = [few(fc.nat(1199)), few(fc.tuple(fresh, fc.oneof(label, fresh))), few(fc.tuple(label, label))];
  await fc.assert(
    fc.asyncProperty(...change, async (dropped, added, merges) => {
      const pairs = [...PAIRS.filter((_, at) => !dropped.includes(at)), ...added];
      const corrections = merges.map((pair) => merge(...pair));
      const graph = await changed(pairs, { corrections, trained: [saved] });
      const after = await placesOf(graph);
      const { bounds } = await graph.picture({}, { layout: "map" });
      for (const [name, place] of after) {
        if (before.has(name)) {
          expect(place).toEqual(before.get(name));
          continue;
        }
        const others = [...after.values()].filter((other) => other !== place);
        expect(Math.min(...others.map((other) => distance(place, other)))).toBeGreaterThan(0.98);
        expect(Math.min(place.x, place.y, bounds.right / 7 - place.x, bounds.bottom / 7 - place.y)).toBeGreaterThan(0);
      }
    }),
    { numRuns: 10 },
  );
});

test("a new node joins the region to which it is tied most, beside a neighbour, and communities are listed by size", async () => {
  const graph = await changed([...PAIRS, ["new", "ash 1"], ["new", "yew 1"], ["new", "yew 2"]], { trained: [saved] });
  const [place, host] = [(await placesOf(graph)).get("new"), before.get("yew 1")];
  expect(place.community).toBe(host.community);
  expect(Math.min(distance(place, host), distance(place, before.get("yew 2")))).toBeLessThan(4);
  expect((await graph.list("communities"))[0]).toMatchObject({ community: host.community, size: 61 });
});

test.each([
  ["a saved map", saved],
  ["a map of version 2", older],
])("on %s, a renamed node keeps its place, and so does the rest after a merge", async (_, map) => {
  expect(await placesOf(await changed(PAIRS, { trained: [map] }))).toEqual(before);
  const corrections = [{ do: "rename", node: "Node:oak 3", to: "Quercus" }, merge("elm 1", "elm 2")];
  const after = await placesOf(await changed(PAIRS, { corrections, trained: [map] }));
  expect([after.get("Quercus"), movedIn(after)]).toEqual([before.get("oak 3"), []]);
});

test("of several saved maps the exact one is used, or else the nearest", async () => {
  const shorter = PAIRS.slice(100);
  const other = await changed(shorter);
  const trained = [saved, await other.ask("savedPlaces")];
  expect(await placesOf(await changed(PAIRS, { trained }))).toEqual(before);
  expect(await placesOf(await changed(shorter, { trained }))).toEqual(await placesOf(other));
  expect(movedIn(await placesOf(await changed(PAIRS.slice(1), { trained })))).toEqual([]);
});

test.each([
  ["other ties", edgeList(clanPairs(seededRandom(6)))],
  ["other weights", csvOf([["Source", "Target", "Weight"], ...PAIRS.map((pair, at) => [...pair, `${1 + (at % 9)}`])])],
  ["half the nodes", edgeList(PAIRS.filter((pair) => !/ash|elm/.test(pair)))],
  ["twice the nodes", edgeList([...PAIRS, ...PAIRS.map((pair) => pair.map((label) => `${label}b`))])],
])("a graph with %s is laid out anew", async (_, file) => {
  expect(await placesOf(await open(file, { trained: [saved] }))).toEqual(await placesOf(await open(file)));
});

async function nameOf(label, name) {
  const { toName } = await first.ask("region", { number: before.get(label).community, members: 0, rows: 0 });
  return { ...toName, name };
}
const [OAKS, ELMS] = [await nameOf("oak 1", "Oaks"), await nameOf("elm 1", "Elms")];
const bearersOf = async (graph, name, view) =>
  (await graph.list("map", {}, view)).filter(({ communityName }) => communityName === name).map(({ label }) => label);

test("a name follows its members through a new layout, though the best known of them has moved to another region", async () => {
  const chief = OAKS.member.slice("Node:".length);
  const pairs = PAIRS.map((pair) =>
    pair.includes(chief) ? [chief, pair.join().replace(/.*? (\d+).*/, "ash $1")] : pair,
  );
  const graph = await changed(pairs.toReversed(), { names: [OAKS] });
  const bearers = await bearersOf(graph, "Oaks");
  expect([bearers.length, bearers.every((label) => label.startsWith("oak") && label !== chief)]).toEqual([59, true]);
  expect((await graph.picture({}, { layout: "map" })).regions.find(({ name }) => name === "Oaks").size).toBe(59);
  expect(await bearersOf(graph, "Oaks", { keep: "label contains ' 1' or label contains ' 2'" })).not.toContain("ash 1");
});

test("a name follows members that are renamed, or whose type is", async () => {
  const names = [
    { member: "Node:oak 1", name: "Oaks" },
    { member: "Tree:elm 1", name: "Elms" },
  ];
  const graph = await changed(PAIRS, { names, corrections: [{ do: "rename", node: "Node:oak 1", to: "Quercus" }] });
  expect(await bearersOf(graph, "Oaks")).toContain("Quercus");
  expect(await bearersOf(graph, "Elms")).toContain("elm 1");
});

test.each([
  ["its members are gone", PAIRS.filter((pair) => !/oak/.test(pair)), OAKS],
  [
    "its members are scattered",
    PAIRS,
    { name: "Oaks", member: "Node:oak 1", others: ["Node:ash 1", "Node:yew 1"], size: 60 },
  ],
  [
    "its members are a small part of a region",
    PAIRS,
    { name: "Oaks", member: "Node:oak 1", others: ["Node:oak 2"], size: 2 },
  ],
  ["another fits its region better", PAIRS, { ...ELMS, name: "Oaks", size: 40 }],
])("a name is lost, and said to be, where %s", async (_, pairs, lost) => {
  const graph = await changed(pairs, { names: [ELMS, lost] });
  expect(await graph.ask("lostNames")).toEqual([lost]);
  expect([(await bearersOf(graph, "Oaks")).length, (await bearersOf(graph, "Elms")).length]).toEqual([0, 60]);
  expect((await graph.report("communities", graph.recipe, {})).notice).toBe(
    "The name “Oaks” has no region on this map.",
  );
});
