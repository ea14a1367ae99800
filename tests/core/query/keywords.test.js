import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { KeywordMatcher } from "../../../src/core/text/keywords/matcher";
import { open } from "../support";

test("the trie finds what searching for each keyword finds", () => {
  const word = fc.constantFrom("sea", "Sky", "été", "3d", "x1", "Море", "𠀋東", "internationalisation");
  const text = fc
    .array(fc.tuple(word, fc.constantFrom(" ", "-", "\n", ". ", ".", ", ", " (", "🎨", ".\u2003")), {
      maxLength: 25,
      size: "max",
    })
    .map((pairs) => pairs.flat().join(""));
  const list = fc.array(
    fc.array(word, { minLength: 1, maxLength: 4 }).map((words) => words.join(" ")),
    { minLength: 1, maxLength: 12 },
  );
  fc.assert(
    fc.property(list, text, (phrases, document) => {
      const matcher = new KeywordMatcher(phrases);
      const found = Array.from(matcher.match(document), (keyword) => matcher.labels[keyword]);
      const clauses = document
        .toLowerCase()
        .split(/[.,]\s/)
        .map((clause) => ` ${clause.match(/[\p{L}\d]+/gu)?.join(" ")} `);
      expect(found.sort()).toEqual(
        [...new Set(phrases)]
          .filter((phrase) => clauses.some((clause) => clause.includes(` ${phrase.toLowerCase()} `)))
          .sort(),
      );
    }),
    { numRuns: 300 },
  );
});

const NOTES = [
  [2001, "Sea ice and the tide."],
  [2001, "Sea-ice, TIDE and more tide."],
  [2002, "The sea. Ice and wind."],
  [2002, "Wind and tide."],
  [2002, "Nothing of it."],
];
const FILES = {
  "notes.jsonl": NOTES.map(([year, text]) => JSON.stringify({ year, text })).join("\n"),
  "list.csv": "keyword\nsea ice\nSea-Ice\nice\ntide\nwind\nof it\n",
};
const graph = await open(FILES, { settings: { minPairs: "1" } });
const weightsOf = async (to, pairs, view) =>
  Object.fromEntries(
    (await graph.list("related", { to }, { pairs: { minPairs: 1, ...pairs }, ...view })).map(({ label, weight }) => [
      label,
      weight,
    ]),
  );

test("the measures follow their formulas", async () => {
  // 5 documents; sea ice 2, ice 3, tide 3, wind 2, so M = 10; the documents hold 3 + 3 + 1 + 1 = 8 pairs.
  expect(await weightsOf("sea ice", { measure: "count" })).toEqual({ tide: 2 });
  expect(await weightsOf("sea ice", { measure: "count", nested: true })).toEqual({ ice: 2, tide: 2 });
  expect((await weightsOf("sea ice", { measure: "pmi" })).tide).toBeCloseTo(Math.log2(2 / 8 / (0.2 * 0.3)));
  expect((await weightsOf("sea ice")).tide).toBeCloseTo(Math.log2((2 * 5) / (2 * 3)) / -Math.log2(2 / 5));
  const smoothed = 3 ** 0.75 / (2 * 2 ** 0.75 + 2 * 3 ** 0.75);
  expect((await weightsOf("sea ice", { measure: "pmi", smoothing: true })).tide).toBeCloseTo(
    Math.log2(2 / 8 / (0.2 * smoothed)),
  );
});

test("a period works the measures out again, and a pair leads to its documents", async () => {
  expect(await weightsOf("sea ice", {}, { years: [[2001, 2001]] })).toEqual({ tide: 1 });
  expect(await graph.edges({ years: [[2002, 2002]], pairs: { minPairs: 1, measure: "count" } })).toEqual([
    "ice-wind 1",
    "tide-wind 1",
  ]);
  expect(await graph.list("rows", { mentions: ["wind", "tide"] })).toEqual([{ year: "2002", text: "Wind and tide." }]);
});

const abstracts = { "abstracts.jsonl": readFileSync("public/samples/abstracts.jsonl") };
const sample = await open({ ...abstracts, "keywords.csv": readFileSync("public/samples/keywords.csv") });

test("similar keywords, and neighbours on the map, are of one field", async () => {
  const vision = [
    "point cloud",
    "depth estimation",
    "object detection",
    "semantic segmentation",
    "autonomous driving",
    "camera calibration",
  ];
  expect(vision).toContain((await sample.list("related", { to: "lidar", similar: true, limit: 1 }))[0].label);
  const map = ["lidar", "point cloud", "robot arm", "exploration"].map((label) => `Keyword:${label}`);
  const [a, b, c] = (await sample.picture({ map })).coordinates;
  expect(Math.abs(a.x - b.x)).toBeLessThan(Math.abs(a.x - c.x) / 2);
});

test("with no list, frequent phrases serve; a list alone waits for its documents", async () => {
  expect(await (await open(abstracts, { preset: "keywords" })).labels()).toContain("point cloud");
  await expect(open({ "list.csv": FILES["list.csv"] })).rejects.toThrow("Open the documents");
});

test("distinct compares the documents themselves", async () => {
  const documents = ["sea and sky", "sea and sky", "sky over sea"].map((text) => JSON.stringify({ text })).join("\n");
  const settings = { distinct: "true", measure: "count", minPairs: "1" };
  const files = { "documents.jsonl": documents, "keywords.csv": "keyword\nsea\nsky\n" };
  expect(await (await open(files, { settings })).edges()).toEqual(["sea-sky 2"]);
});

test("a keyword at the end of a very long text is found, under the number that it had", () => {
  const matcher = new KeywordMatcher(["the", "sea", "Sea", "blue sky"]);
  expect([...matcher.match(`${"é ".repeat(2 ** 20)}blue sky`)].map((keyword) => matcher.labels[keyword])).toEqual([
    "blue sky",
  ]);
});
