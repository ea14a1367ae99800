import { expect, test } from "vitest";
import { open } from "../support";

const WORKS = `Artist,Title,Date
Ada Lind,Blue harbour,1901
Ada Lind,Blue field,1930
Ben Roe,Harbour,1931
Ben Roe,Tower,1960
`;
const years = [
  [1900, 1910],
  [1930, 1939],
];

const graph = await open(WORKS);

test("change is the signed G² of a node's share of the rows, greatest rise first", async () => {
  const rows = await graph.list("compare", { of: "Word" }, { years });
  expect(rows.map(({ label }) => label)).toEqual(["field", "blue", "harbour"]);
  // 1 of 1 against 1 of 2: 2 × (ln(3/2) + ln(3/4) + ln(3/2)).
  expect(rows[1]).toEqual({
    label: "blue",
    type: "Word",
    first: 1,
    second: 1,
    firstShare: 1,
    secondShare: 0.5,
    change: expect.closeTo(-2 * Math.log(27 / 16), 10),
  });
});

test("around a node, only its own rows count", async () => {
  const rows = await graph.list("compare", {}, { years, around: ["Artist:Ada Lind"] });
  expect(rows.map(({ label, secondShare }) => [label, secondShare])).toEqual([
    ["field", 1],
    ["blue", 1],
    ["harbour", 0],
  ]);
  expect(await graph.list("years", {}, { around: ["Artist:Ben Roe"] })).toEqual([
    { year: "1931", rows: 1 },
    { year: "1960", rows: 1 },
  ]);
});

test("a comparison needs two periods", () => expect(graph.list("compare")).rejects.toThrow("needs two periods"));

test.each([
  ["period", { "Only 1900–1910": 0, "Only 1930–1939": 2, Both: 3 }],
  ["change", { "Clearly more in 1900–1910": 0, "No change": 0 }],
])("colours can show the %s", async (colourBy, counts) => {
  const view = { ...graph.recipe.view, years, types: ["Artist", "Word"] };
  const { scales, nodes } = await (await open(WORKS, { recipe: { ...graph.recipe, view } })).picture({}, { colourBy });
  expect(Object.fromEntries(scales[0].entries.map(({ name, drawn }) => [name, drawn]))).toMatchObject(counts);
  const colourOf = (wanted) => nodes.find(({ label }) => label === wanted).colour;
  expect(colourOf("field")).not.toBe(colourOf("blue"));
});

test("a colour word's share is of all the rows of its years", async () => {
  const { words, bins } = await graph.ask("colourShares");
  expect(words.map(({ word }) => word)).toEqual(["blue"]);
  expect(bins.filter(({ rows }) => rows > 0).map(({ rows, counts }) => counts[0] / rows)).toEqual([1, 0.5, 0]);
});
