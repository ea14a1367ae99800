import { expect, test } from "vitest";
import { open } from "../support";

const WORKS = "Title,Artist,Date,Room\nBlue sea,Ida,1931,A\nRed sea,Ola,1931,B\nPier,Ola,1940,\nPier,blue,1950,B\n";
const graph = await open(WORKS);
const edgesWith = async (view) => (await open(WORKS, { view })).edges();

test("hubs go by distinct neighbours, then by label in code-point order", async () => {
  expect(
    (await graph.list("nodes", { limit: 3 })).map(({ label, neighbours, weight }) => [label, neighbours, weight]),
  ).toEqual([
    ["1931", 5, 6],
    ["Ola", 5, 5],
    ["pier", 4, 4],
  ]);
});

test("colours keep the edges of colour words, and a person is never one", async () => {
  expect(await edgesWith({ colours: true, types: ["artist", "word"] })).toEqual(["Ida-blue 1", "Ola-red 1"]);
});

test("around, between and shared", async () => {
  expect(await edgesWith({ around: ["1940"] })).toEqual(["Ola-1940 1", "pier-1940 1"]);
  expect(await edgesWith({ around: ["1940"], between: true })).toEqual(["Ola-1940 1", "Ola-pier 1", "pier-1940 1"]);
  expect(await edgesWith({ around: ["Ida", "ola"], shared: true })).toEqual([
    "Ida-1931 1",
    "Ida-sea 1",
    "Ola-1931 1",
    "Ola-sea 1",
  ]);
});

test("relation and minimum weight", async () => {
  expect(await edgesWith({ relation: "d in$", minWeight: 2 })).toEqual(["sea-1931 2"]);
});

test("rows are kept or left out by a column that the model does not use", async () => {
  expect(await graph.labels("Artist", { only: [{ column: "Room", values: ["A", ""] }] })).toEqual(["Ida", "Ola"]);
  expect(await graph.labels("Year", { only: [{ column: "Room", values: ["B"], exclude: true }] })).toEqual([
    "1931",
    "1940",
  ]);
  await expect(edgesWith({ only: { Rom: "A" } })).rejects.toThrow('Did you mean "Room"');
});

test("a panel ignores its own filter", async () => {
  const view = { years: [[1931, 1931]], around: ["Artist:Ida"] };
  expect((await graph.ask("hubs", { type: "Artist", limit: 5 }, view)).hubs.map(({ label }) => label)).toEqual([
    "Ida",
    "Ola",
  ]);
  const { chart, ...counts } = await graph.ask("years", undefined, { years: view.years });
  expect(chart.whole.bins.flatMap(({ period, rows }) => (rows > 0 ? [[period[0], rows]] : []))).toEqual([
    [1931, 2],
    [1940, 1],
    [1950, 1],
  ]);
  expect(counts).toEqual({
    vague: 0,
    rows: 4,
    undated: 0,
    chosen: 2,
  });
});

test("a name that is ambiguous or unknown is answered with keys and near names", async () => {
  await expect(edgesWith({ around: ["blue"] })).rejects.toThrow('"Artist:blue" or "Word:blue"');
  await expect(edgesWith({ around: ["peir"] })).rejects.toThrow('Did you mean "pier"');
});

test("every node and edge leads back to its rows", async () => {
  expect(await graph.list("rows", { mentions: ["sea", "Ola"] })).toEqual([
    { Title: "Red sea", Artist: "Ola", Date: "1931", Room: "B" },
  ]);
  const selection = { kind: "edge", source: "Word:sea", target: "Year:1931", relation: "used in" };
  expect((await graph.ask("rows", { selection, limit: 9 })).rows.map(({ number }) => number)).toEqual([2, 3]);
});
