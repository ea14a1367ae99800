import { expect, test } from "vitest";
import { foldedName } from "../../../src/core/text/name-likeness";
import { csvOf, open } from "../support";

const livesOf = (...people) =>
  csvOf([["Artist", "Born", "Gender"], ...people.map(([name, year]) => [name, year, "female"])]);
const otherOf = (...people) =>
  csvOf([
    ["id", "name", "yearOfBirth", "placeOfBirth", "gender"],
    ...people.map(([name, year], id) => [String(id), name, year, "Oslo", "female"]),
  ]);
const peopleOf = async (first, second, merge) =>
  (await open({ "a.csv": livesOf(...first), "b.csv": otherOf(...second) }, { merge })).labels("Artist");

test.each([
  ["exact", "Ida Berg", "Ida Berg", true],
  ["exact", "Ida Berg", "ida berg", false],
  ["folded", "Zoé van Berg", "Van Berg, Zoe", true],
  ["folded", "Vasily Berg", "Berg, Wassily", false],
  ["similar", "Vasily Berg", "Berg, Wassily", true],
  ["similar", "Ida Berg", "Berg, Dame Ida", true],
  ["similar", "Ida W. Berg", "Berg, Ida", true],
  ["similar", "Ida W. Berg", "Berg, Ida K.", false],
  ["similar", "Ida Berg", "Berg, Ola", false],
  ["similar", "I. Berg", "Berg, Ida", false],
  ["similar", "Ola Berg, Jr.", "Berg, Ola, Sr.", false],
])("with %s matching and no years, %s and %s are one: %s", async (match, a, b, isOne) => {
  expect(await peopleOf([[a, ""]], [[b, ""]], { match })).toEqual(isOne ? [a] : [a, b].sort());
});

test("years that agree make an initial sure, and years that conflict part even equal names", async () => {
  expect(await peopleOf([["I. Berg", "1900"]], [["Berg, Ida", "1902"]], { match: "similar" })).toHaveLength(1);
  const graph = await open({ "a.csv": livesOf(["Ida Berg", "1900"]), "b.csv": otherOf(["Ida Berg", "1903"]) });
  expect((await graph.ask("hubs", { type: "Artist", limit: 9 })).hubs.map(({ key }) => key).sort()).toEqual([
    "Artist:Ida Berg#a",
    "Artist:Ida Berg#b",
  ]);
  expect((await graph.ask("review", { joined: false, limit: 9 })).pairs[0].conflicts).toEqual(["born: 1900 or 1903"]);
});

test("of two namesakes, only the one that the facts point to is joined", async () => {
  const namesakes = [
    ["Ida Berg", "1900"],
    ["Ida Berg", "1950"],
  ];
  expect(await peopleOf([["Ida Berg", "1950"]], namesakes)).toHaveLength(2);
  expect(await peopleOf([["Ida Berg", ""]], namesakes)).toHaveLength(3);
});

test("decisions in the recipe join and part, within a source too", async () => {
  const files = {
    "a.csv": livesOf(["Ida Berg", "1900"], ["Ida Bergh", "1900"], ["Ola Moss", "1910"]),
    "b.csv": otherOf(["Moss, Ola", "1910"]),
  };
  const { recipe } = await open(files);
  const ref = (source, label) => ({ source, type: "Artist", label });
  const decisions = [
    { a: ref("a", "Ida Berg"), b: ref("a", "Ida Bergh"), same: true },
    { a: ref("a", "Ola Moss"), b: ref("b", "Moss, Ola"), same: false },
  ];
  const graph = await open(files, { recipe: { ...recipe, merge: { decisions } } });
  expect(await graph.labels("Artist")).toEqual(["Ida Berg", "Moss, Ola", "Ola Moss"]);
  expect(await graph.edges()).toContain("Ida Berg-1900 2");
});

test("spelling variants within a source are proposed, and never joined unasked", async () => {
  const graph = await open(
    { "a.csv": livesOf(["Ida Berg", "1900"], ["IDA BERG", "1900"]) },
    { merge: { match: "similar" } },
  );
  expect(await graph.list("matches")).toEqual([
    { a: "Ida Berg", b: "IDA BERG", type: "Artist", kind: "folded", score: 1, accepted: false },
  ]);
});

test("an overlap keeps who is in every source, and each edge still knows its source", async () => {
  const files = {
    "lives.csv": livesOf(["Ida Berg", "1900"], ["Ola Moss", "1910"], ["Ann Rao", "1920"]),
    "knows.csv": "Source,Target\nida berg,Ola Moss\nOla Moss,Stranger\n",
  };
  const graph = await open(files, { merge: { mode: "overlap" } });
  expect(await graph.labels()).toEqual(["1900", "1910", "Female", "Ida Berg", "Ola Moss"]);
  expect(await graph.edges({ sources: ["knows"] })).toEqual(["Ida Berg-Ola Moss 1"]);
  expect((await graph.ask("node", { key: "Artist:Ida Berg", limit: 0 })).sources).toEqual(["lives", "knows"]);
  expect(graph.summary.presence.combinations[0]).toEqual({ sources: ["lives", "knows"], nodes: 2 });
  await expect(open(files, { merge: { sources: ["nows"] } })).rejects.toThrow('Did you mean "knows"');
});

test.each([
  ["C++", "C", false],
  ["C#", "C", false],
  ["A-", "A", false],
  ["1.5", "1-5", false],
  ["1,5", "5-1", false],
  ["-3", "3", false],
  ["1872 – 1892", "1872-1892", true],
  ["Jean-Luc O’Hara", "Jean Luc O'Hara", true],
])("%s and %s fold together: %s", (a, b, isOne) => expect(foldedName(a) === foldedName(b)).toBe(isOne));

test("accepting a misspelling keeps the exact match, and its label", async () => {
  const files = {
    "a.csv": livesOf(["Ida Bergh", "1900"], ["Ida Berg", "1900"]),
    "b.csv": otherOf(["Berg, Ida", "1900"]),
  };
  const { recipe } = await open(files);
  const [a, b] = [
    ["a", "Ida Bergh"],
    ["b", "Berg, Ida"],
  ].map(([source, label]) => ({ source, type: "Artist", label }));
  const graph = await open(files, { recipe: { ...recipe, merge: { decisions: [{ a, b, same: true }] } } });
  expect(await graph.labels("Artist")).toEqual(["Ida Berg"]);
});

test("node tables that both count from 1 stay apart in a recipe that names no spaces", async () => {
  const files = {
    "loans.csv": "r,b\n1,2\n",
    "readers.csv": "r,name\n1,Ida\n2,Ola\n",
    "books.csv": "b,name\n1,Sea\n2,Pier\n",
  };
  const nodes = [
    ["r", "Reader"],
    ["b", "Book"],
  ].map(([column, type]) => ({ column, type, byId: true }));
  const sources = [
    { files: ["loans.csv"], model: { nodes, edges: [{ from: "r", to: "b", relation: "read", directed: true }] } },
    ...nodes.map(({ column, type }) => ({
      files: [`${type.toLowerCase()}s.csv`],
      model: { nodeTable: { idColumn: column, labelColumn: "name", type } },
    })),
  ];
  expect(await (await open({ ...files, "r.json": JSON.stringify({ version: 1, sources }) })).edges()).toEqual([
    "Ida-Pier 1",
  ]);
});
