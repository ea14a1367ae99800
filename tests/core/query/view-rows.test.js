import fc from "fast-check";
import { expect, test } from "vitest";
import { csvOf, open, PAINTINGS, tables } from "../support";

const letters = await open(tables("two-way"));
const late = { years: [[1655, 1700]] };
const { relation } = letters.recipe.sources[0].model.edges[0];
const annToBob = { kind: "edge", source: "Person:Ann", target: "Person:Bob", relation };

test("an edge's facts, the table, patterns and graph files have only the period's values", async () => {
  const subjects = async (view) =>
    (await letters.ask("facts", { selection: annToBob }, view))
      .find(({ name }) => name === "subject")
      .values.map(({ value }) => value);
  expect(await subjects({})).toEqual(["plague", "tulips"]);
  expect(await subjects(late)).toEqual(["plague"]);
  expect(await letters.list("table", { owner: "edge", search: "tulips" }, late)).toEqual([]);
  const question = { pattern: "(a)-[e]->(b)", where: "e.subject = 'tulips'" };
  expect(await letters.list("find", question)).toHaveLength(1);
  expect(await letters.list("find", question, late)).toEqual([]);
  expect(
    await letters.edges({ ...late, having: [{ attribute: "subject", ofEdges: true, values: ["tulips"] }] }),
  ).toEqual([]);
  for (const scope of ["view", "picture"]) {
    const text = await letters.text("json", { scope }, late);
    expect(text).toContain("plague");
    expect(text).not.toContain("tulips");
  }
});

test("an edge takes the colour of the period's value, and no value changes its colour", async () => {
  const style = { ...letters.recipe.style, edgeColourBy: "subject" };
  const legend = async (view) => {
    const graph = await open(tables("two-way"), { recipe: { ...letters.recipe, style } });
    return (await graph.picture(view)).scales[0].entries;
  };
  const [whole, early] = [await legend({}), await legend({ years: [[1640, 1640]] })];
  expect(early.filter(({ drawn }) => drawn).map(({ name }) => name)).toEqual(["tulips"]);
  for (const { name, colour } of whole) expect(early.find((entry) => entry.name === name).colour).toBe(colour);
});

test("a node has the values that the view's rows give it, or else those of its other rows", async () => {
  const graph = await open(
    csvOf([
      ["Sender", "Recipient", "Date", "Sender Faith", "Recipient Faith"],
      ["Ann", "Bob", "1640", "Catholic", "Quaker"],
      ["Ann", "Bob", "1660", "Lutheran", ""],
      // Enough agreement to show that a faith belongs to a person.
      ...Array(15).fill(["Cy", "Dee", "1641", "Quaker", "Catholic"]),
      ...Array(15).fill(["Eve", "Fay", "1642", "Lutheran", "Quaker"]),
    ]),
  );
  expect(await graph.list("nodes", { with: ["Faith"] }, late)).toMatchObject([
    { label: "Ann", Faith: "Lutheran" },
    { label: "Bob", Faith: "Quaker" },
  ]);
});

test("the edges of a period are those of a file that has only its rows", async () => {
  const person = fc.constantFrom("Ann", "Bob", "Cy");
  const row = fc.tuple(person, person, fc.constantFrom("1640", "1660"), fc.constantFrom("tulips", "plague", ""));
  const always = ["Dee", "Eve", "1660", "seeds"];
  const edgesOf = async (rows, view) => {
    const files = { "two-way.csv": csvOf([["sender", "recipient", "date", "subject"], always, ...rows]) };
    return (await open(files, { recipe: letters.recipe })).list("edges", { with: ["subject"] }, view);
  };
  await fc.assert(
    fc.asyncProperty(fc.array(row), async (rows) => {
      expect(await edgesOf(rows, late)).toEqual(await edgesOf(rows.filter(([, , date]) => date === "1660")));
    }),
  );
});

const paintings = await open({ "paintings.csv": PAINTINGS });

test.each([
  { around: ["Word:composition"] },
  { around: ["Artist:Piet Mondrian"] },
  { around: ["Artist:Piet Mondrian"], minWeight: 3 },
  { picked: ["Artist:Piet Mondrian", "Word:red"] },
])("the colour chips and the chart count the same rows in %j", async (view) => {
  const dated = { ...view, years: [[1000, 3000]] };
  const chips = (await paintings.ask("colours", {}, dated)).filter(({ rows }) => rows > 0);
  const shares = await paintings.ask("colourShares", {}, dated);
  const charted = shares.words.map(({ word }, at) => [
    word,
    shares.bins.reduce((sum, { counts }) => sum + (counts[at] ?? 0), 0),
  ]);
  expect(charted.length).toBeGreaterThan(0);
  expect(chips.map(({ word, rows }) => [word, rows])).toEqual(charted);
});

test("a pair shares the same, whichever type Links counts", async () => {
  const pair = { source: "Artist:Pablo Picasso", target: "Artist:Georges Braque", limit: 99 };
  const all = await paintings.ask("link", pair);
  expect(all.groups.length).toBeGreaterThan(1);
  expect(await paintings.ask("link", pair, { links: { of: "Artist", via: "Word" } })).toEqual(all);
});
