// What the user writes by hand: nodes and edges of their own, edited cells and added rows.
import { describe, expect, test } from "vitest";
import { readTables } from "../../../src/core/engine";
import { parseRecipe } from "../../../src/core/saved/recipe-file";
import { sparkJob } from "../../../src/spark/job";
import { fileOf, open } from "../support.js";

const HEADER = "No,Sender,Recipient,Date,Town\n";
const ROWS = [
  "Ada,Ben,1633-01-04,Pisa",
  "Ada,Ben,1633-02-10,Rome",
  "Ben,Cy,1633-02-11,Rome",
  "Cyy,Ada,1634-05-01,Pisa",
];
const lettersOf = (rows) => HEADER + rows.map((row, at) => `${at + 1},${row}\n`).join("");
const LETTERS = { "letters.csv": lettersOf(ROWS) };
const SOURCE = {
  files: ["letters.csv"],
  steps: [{ step: "year", from: "Date", as: "Year" }],
  model: {
    nodes: ["Sender", "Recipient"].map((column) => ({ column, type: "Person" })),
    edges: [{ from: "Sender", to: "Recipient", relation: "wrote to", directed: true }],
    yearColumn: "Year",
  },
};

const byHand = (...rows) => ({ files: [], model: {}, rows: rows.map((row) => ({ fromType: "Person", ...row })) });
const recipeOf = (sources, more) => parseRecipe("test", { version: 3, sources, ...more });
const edgesOf = async (graph, view) =>
  (await graph.list("edges", {}, view)).map(({ source, target, weight }) => `${source} ${target} ${weight}`).sort();
const keysOf = async (graph) => (await graph.picture()).nodes.map(({ key }) => key).sort();

describe("rows written by hand", () => {
  test("need no file, and keep a node that has no edge", async () => {
    expect((await (await open([], { recipe: recipeOf([byHand()]) })).picture()).nodes).toEqual([]);
    const graph = await open([], {
      recipe: recipeOf([byHand({ from: "Ada", to: "Ben", weight: 2.5 }, { from: "Cy" })]),
    });
    expect(await keysOf(graph)).toEqual(["Person:Ada", "Person:Ben", "Person:Cy"]);
    expect(await edgesOf(graph)).toEqual(["Ada Ben 2.5"]);
    expect(graph.notices).toEqual(["By hand: Each row is a node or an edge that you added."]);
  });

  test("add to a file's edge, are its evidence, and are filtered by their dates", async () => {
    const letter = {
      from: "Ada",
      to: "Ben",
      relation: "wrote to",
      directed: true,
      date: "3 May 1634",
      source: "Box 4",
    };
    const graph = await open(LETTERS, { recipe: recipeOf([SOURCE, byHand(letter)]) });
    expect(await edgesOf(graph)).toContain("Ada Ben 3");
    expect(await edgesOf(graph, { years: [[1634, 1634]] })).toEqual(["Ada Ben 1", "Cyy Ada 1"]);
    const selection = { kind: "edge", source: "Person:Ada", target: "Person:Ben", relation: "wrote to" };
    expect((await graph.list("sourceRows", { selection })).at(-1)).toMatchObject({ "Cited source": "Box 4" });
    await expect(sparkJob(graph.built, graph.recipe)).rejects.toThrow("written by hand");
  });

  test("start from the relation that the view shows between their nodes", async () => {
    const graph = await open(LETTERS, {
      recipe: recipeOf([SOURCE, byHand({ from: "Ben", to: "Ada", relation: "met" })]),
    });
    const between = (other, view) => graph.ask("relationBetween", { keys: ["Person:Ben", `Person:${other}`] }, view);
    expect(await between("Ada")).toBe("wrote to");
    expect(await between("Ada", { relationsOff: ["wrote to"] })).toBe("met");
    expect(await between("Cyy")).toBeNull();
  });

  test("that only add a node are no undated letters", async () => {
    const sketch = byHand({ from: "Di" }, { from: "Di", to: "Ada", relation: "wrote to", date: "1634" });
    const graph = await open(LETTERS, { recipe: recipeOf([SOURCE, sketch]) });
    expect(await graph.ask("years")).toMatchObject({ rows: 5, undated: 0 });
    expect(await graph.ask("findings")).toEqual([]);
  });

  test("leave two spellings of a file a sure pair", async () => {
    const files = { "letters.csv": lettersOf([...ROWS, "ADA,Cy,1635,Pisa"]) };
    const graph = await open(files, { recipe: recipeOf([SOURCE, byHand({ from: "ADA", to: "Di" })]) });
    const { decisions } = await graph.ask("settling", { how: "sure" });
    expect(decisions).toMatchObject([{ a: { label: "Ada" }, b: { label: "ADA", source: "letters" } }]);
  });

  test("find one of two namesakes", async () => {
    const source = {
      files: ["test.csv"],
      model: { nodeTable: { idColumn: "id", labelColumn: "name", type: "Person" } },
    };
    const recipe = recipeOf([source, byHand({ from: "John#2", to: "Mary" })]);
    const graph = await open("id,name\n1,John\n2,John\n", { recipe });
    expect(await keysOf(graph)).toEqual(["Person:John#1", "Person:John#2", "Person:Mary"]);
    expect((await graph.ask("node", { key: "Person:John#2", limit: 5 })).sources).toContain("By hand");
  });

  test("are joined by a later file, which takes the user's type and spelling", async () => {
    const note = { do: "set", node: "Cousin:Ada Lind", attribute: "Note", values: ["Eldest"] };
    const sketch = byHand({ from: "Ada Lind", fromType: "Cousin", to: "Ben Roe" });
    const file = "Mentor,Pupil\nADA LIND,Cy Dunn\nBen Roe,Cy Dunn\nCy Dunn,Di Ames\n";
    const graph = await open(file, { recipe: recipeOf([sketch], { corrections: [note] }) });
    expect(await keysOf(graph)).toEqual(["Ada Lind", "Ben Roe", "Cy Dunn", "Di Ames"].map((name) => `Cousin:${name}`));
    expect(graph.summary.lapses.flat()).toEqual([]);
  });
});

describe("corrections of rows", () => {
  async function corrected(files, ...changes) {
    let recipe = recipeOf([SOURCE]);
    for (const change of changes)
      recipe = {
        ...recipe,
        corrections: await (await open(files, { recipe })).ask("withCells", { source: 0, ...change }),
      };
    return parseRecipe("test", JSON.parse(JSON.stringify(recipe)));
  }
  const MEND = { row: 3, cells: { Sender: "Cy" } };
  const ADD = { cells: { Sender: "Di", Recipient: "Ada", Date: "1635", Note: "Torn" } };

  test("an edit finds its row in a file that has another name, order and numbering", async () => {
    const recipe = await corrected(LETTERS, MEND, ADD);
    const next = { "june.csv": lettersOf(["Cyy,Ben,1636-01-01,Siena", ...ROWS.toReversed()]) };
    const graph = await open(next, { recipe });
    expect(await edgesOf(graph)).toEqual(["Ada Ben 2", "Ben Cy 1", "Cy Ada 1", "Cyy Ben 1", "Di Ada 1"]);
    const rows = await graph.list("correctedTable", { source: 0 });
    expect(rows.map(({ Sender }) => Sender)).toEqual(["Cyy", "Cy", "Ben", "Ada", "Ada", "Di"]);
    expect(rows.at(-1)).toMatchObject({ No: "", Note: "Torn" });
    await expect(sparkJob(graph.built, graph.recipe)).rejects.toThrow("edit cells, or add or delete rows");
  });

  test.each([
    ["has gone", ROWS.slice(0, 3), "has no such row"],
    ["is there twice", [...ROWS, ROWS[3]], "is now 2, not 1"],
    ["was mended in the file", ROWS.with(3, "Cy,Ada,1634-05-01,Pisa"), "says so itself"],
  ])("an edit whose row %s is reported", async (_, rows, reason) => {
    const request = { recipe: await corrected(LETTERS, MEND) };
    expect((await open({ "letters.csv": lettersOf(rows) }, request)).notices.at(-1)).toContain(reason);
    const { notices } = await readTables({ ...request, files: [fileOf("letters.csv", lettersOf(rows))] });
    expect(notices.at(-1)).toContain(reason);
  });

  test("one of two equal rows is edited alone", async () => {
    const files = { "letters.csv": `${HEADER}7,${ROWS[0]}\n7,${ROWS[0]}\n` };
    const recipe = await corrected(files, { row: 1, cells: { Recipient: "Cy" } });
    expect(await edgesOf(await open(files, { recipe }))).toEqual(["Ada Ben 1", "Ada Cy 1"]);
  });

  test("a cell that is typed back, and a row that is taken out, leave no correction", async () => {
    const recipe = await corrected(LETTERS, MEND, ADD, { row: 3, cells: { Sender: "Cyy" } }, { row: 4 });
    expect(recipe.corrections).toEqual([]);
  });

  test("a deleted row is in neither the graph nor the table, and the rows after it can still be edited", async () => {
    const recipe = await corrected(LETTERS, ADD, { row: 2 }, MEND, { row: 4, cells: { Sender: "Eve" } });
    const graph = await open(LETTERS, { recipe });
    expect(await edgesOf(graph)).toEqual(["Ada Ben 2", "Cy Ada 1", "Eve Ada 1"]);
    const shown = await graph.ask("page", { source: 0, first: 2, count: 2 });
    expect(shown).toMatchObject([
      { fileRow: 3, number: 5, edited: ["Sender"] },
      { fileRow: 4, isAdded: true },
    ]);
    const next = await open({ "june.csv": lettersOf(ROWS.toReversed()) }, { recipe });
    const rows = await next.list("correctedTable", { source: 0 });
    expect(rows.map(({ Sender }) => Sender)).toEqual(["Cy", "Ada", "Ada", "Eve"]);
  });

  test("deleting a double leaves its twin, also once the file has lost the double itself", async () => {
    const doubled = { "letters.csv": lettersOf([ROWS[0], ...ROWS]) };
    const recipe = await corrected(doubled, { row: 0 });
    expect(await edgesOf(await open(doubled, { recipe }))).toContain("Ada Ben 2");
    const mended = await open(LETTERS, { recipe });
    expect(await edgesOf(mended)).toContain("Ada Ben 2");
    expect(mended.notices.at(-1)).toMatch(/^Delete a row of letters: Ada, Ben, 1633-01-04.* no longer applies/);
    await expect(sparkJob(mended.built, mended.recipe)).rejects.toThrow("delete rows");
  });

  test("the last row of a table cannot be deleted", async () => {
    await expect(corrected({ "letters.csv": lettersOf([ROWS[0]]) }, { row: 0 })).rejects.toThrow("last row");
  });

  test("an added row that the newer file has too is pointed out", async () => {
    const recipe = await corrected(LETTERS, ADD);
    const { notices } = await open({ "letters.csv": lettersOf([...ROWS, "Di,Ada,1635,Pisa"]) }, { recipe });
    expect(notices.join()).toContain("both are counted");
  });

  test("keywords are found in an edited document and an added one", async () => {
    const source = { files: ["d.csv"], model: { keywords: { text: "Text", type: "Keyword", list: "k.txt" } } };
    const corrections = [
      { do: "edit", source: "d", where: { Text: "oak and elm" }, column: "Text", to: "oak and ash" },
      { do: "add", source: "d", cells: { Text: "ash and yew" } },
    ];
    const files = { "d.csv": "Id,Text\n1,oak and elm\n2,oak alone\n", "k.txt": "oak\nelm\nash\nyew\n" };
    const graph = await open(files, { recipe: recipeOf([source], { corrections }) });
    expect(graph.built.dataset.graph.labels.toSorted()).toEqual(["ash", "oak", "yew"]);
  });
});
