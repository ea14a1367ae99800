import { expect, test } from "vitest";
import { seededRandom } from "../../../src/core/util/random";
import { open } from "../support";

const TEXT = "Green herons do watch the quiet\nwater below every bridge.\n\nBridge lamps watch green, green herons.\n";
const VECTORS = "6 2\ngreen 1 0\nherons 1 1\nwatch 0 1\nquiet -1 0\nwater 3 4\nBridge 0 2\n";
const given = await open({ "a.txt": TEXT, "a.vec": VECTORS });
const triosOf = async (graph, view) =>
  (await graph.list("edges", {}, view)).map(
    ({ source, relation, target, weight }) => `${source} ${relation} ${target} ${weight.toFixed(2)}`,
  );

test("three different words in a paragraph give an edge, weighted by the cosine of its ends", async () => {
  expect(await triosOf(given)).toEqual(
    [
      "bridge lamps watch 1.00",
      "water every bridge 0.80",
      "watch quiet water 0.80",
      "green herons watch 0.00",
      "herons watch quiet -0.71",
    ].sort((a, b) => b.split(" ")[3] - a.split(" ")[3] || a.localeCompare(b)),
  );
});

test("like keeps the relations named by a word or its strongest neighbours", async () => {
  expect(await triosOf(given, { like: "herons" })).toEqual(["watch quiet water 0.80", "green herons watch 0.00"]);
});

test("a word's nearest words by vector need not be its neighbours", async () => {
  expect((await given.list("related", { to: "green", similar: true, limit: 1 }))[0].label).toBe("herons");
});

test("a broken line of vectors is named", async () => {
  await expect(open({ "a.txt": TEXT, "a.vec": `${VECTORS}lamps 1 oops\n` })).rejects.toThrow("a.vec, line 8");
});

test.each([
  [{ "a.txt": "It is so.\n" }, /a\.txt reads as running text/],
  [{ "a.csv": "Name,Note\nIda,It is so\n" }, /a\.csv has no three long words in a row in its column Note/],
  [{ "a.txt": "Green fields beyond mountains\n", "a.vec": VECTORS }, /whose first and last are in a\.vec/],
])("a text that gives no trio is told why: %#", (files, cause) =>
  expect(open(files, { preset: "trios" })).rejects.toThrow(cause),
);

const THEMES = [
  ["apple", "grape", "lemon", "mango", "peach"],
  ["steel", "brass", "copper", "silver", "nickel"],
];
const random = seededRandom(7);
const THEMED = Array.from({ length: 1500 }, (_, line) =>
  Array.from({ length: 12 }, () => THEMES[line % 2][Math.floor(random() * 5)]).join(" "),
).join("\n");
const train = (request) => open({ "themes.txt": THEMED }, { preset: "trios", ...request });

test("training puts words of one theme together, the same on every run, and says that the text is short", async () => {
  const graph = await train();
  expect(
    (await graph.list("related", { to: "apple", similar: true, limit: 4 })).map(({ label }) => label).sort(),
  ).toEqual(THEMES[0].slice(1));
  expect((await train()).trained[0].values).toEqual(graph.trained[0].values);
  expect(graph.notices.join()).toMatch(/too short.*minCount falls to 1/);
});

test("another stop word does not train again, and exported vectors give the same graph", async () => {
  const graph = await train();
  expect((await train({ trained: graph.trained, settings: { stopWords: "apple" } })).trained[0]).toBe(graph.trained[0]);
  expect(await (await open({ "themes.txt": THEMED, "a.vec": await graph.text("vec") })).list("edges")).toEqual(
    await graph.list("edges"),
  );
});

test("background texts add to the training, and give no edges", async () => {
  const graph = await open(
    { "a.txt": TEXT, "more.txt": "Purple finches gather seeds.\n" },
    { companions: { background: ["more.txt"] } },
  );
  expect(graph.trained[0].words).toContain("finches");
  expect(await graph.labels()).not.toContain("purple");
});
