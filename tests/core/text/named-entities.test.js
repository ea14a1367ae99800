import { describe, expect, test } from "vitest";
import { renameType } from "../../../src/core/model/edit-source";
import { findNames } from "../../../src/core/text/named-entities/find-names";
import { open } from "../support.js";

const STORY = [
  "It was late when Mr. Orwin came to the door, and Mrs. Orwin let him in. Nobody had seen Mr. Tarrant in Lisbon.",
  "“You are late,” said Tarrant. He had written to the Harbour Trust, and to Lucy Orwin and Helen Orwin.",
  "Suddenly Lucy laughed. On Monday she had heard that Miss Orwin spoke French.",
  "The rain did not stop for a week in Quillby, and the road was under the water.",
];
const FILE = { "story.txt": STORY.join("\n\n") };

const typed = (names) => names.map(({ label, type }) => `${type}:${label}`).sort();
const namesIn = async (...passages) => typed((await findNames(passages)).names);
const nodesOf = async (engine) => typed(await engine.list("nodes"));
const noticesOf = (engine) => JSON.stringify(engine.summary);

describe("finding names", () => {
  test("people, places and organisations are found, and days, peoples and first words are not", async () => {
    expect(await namesIn(...STORY)).toEqual([
      "Organisation:Harbour Trust",
      "Person:Helen Orwin",
      "Person:Lucy Orwin",
      "Person:Miss Orwin",
      "Person:Mr. Orwin",
      "Person:Mr. Tarrant",
      "Person:Mrs. Orwin",
      "Place:Lisbon",
      "Place:Quillby",
    ]);
  });

  test("an unknown name in a list of places is a place", async () => {
    expect(await namesIn("The coach served Quillby, Amsel and Bristol.")).toEqual([
      "Place:Amsel",
      "Place:Bristol",
      "Place:Quillby",
    ]);
  });

  test("a country that is now and then said to speak is still a place", async () => {
    expect(await namesIn("It is said that Norway had a plan, Mr. President, for all who live in Norway.")).toEqual([
      "Place:Norway",
    ]);
  });

  test("a wife who goes by her husband's name is not her husband", async () => {
    expect(await namesIn("It was said that John Marle had left, and that Mrs. John Marle had not.")).toEqual([
      "Person:John Marle",
      "Person:Mrs. John Marle",
    ]);
  });

  test("a knight is not the heir who has his name as a middle one", async () => {
    const said = ["Sir Hugh Orwin", "Sir Hugh", "Sir Hugh", "William Hugh Orwin"].map(
      (name) => `It was late, and ${name} said no.`,
    );
    expect(await namesIn(...said)).toEqual(["Person:Sir Hugh", "Person:William Hugh Orwin"]);
  });

  test("a given name that two characters share is in doubt with both, however much more one is named", async () => {
    const said = (name, times) => Array(times).fill(`It was late, and ${name} said no.`);
    const { names, doubts } = await findNames([
      ...said("John Marle", 13),
      ...said("John Orwin", 3),
      ...said("John", 5),
    ]);
    expect(doubts.map((pair) => pair.map((name) => names[name].label).join())).toEqual([
      "John,John Marle",
      "John,John Orwin",
    ]);
  });

  test("a name goes on over a line's end, and keeps its spellings", async () => {
    const { names } = await findNames([
      "They waited for Mr.\n  Tarrant at the gate.\n\nTARRANT\n\nIt was Tarrant's turn.",
    ]);
    expect(names).toMatchObject([{ label: "Mr. Tarrant", written: ["Mr. Tarrant", "TARRANT", "Tarrant"] }]);
  });

  test("French has its own titles, and German's nouns are no names", async () => {
    expect(
      await namesIn("Dans la cour de la ferme, madame Vernet parlait de la pluie avec M. Vernet et d'Odile à Lyon."),
    ).toEqual(["Person:M. Vernet", "Person:Madame Vernet", "Person:Odile", "Place:Lyon"]);
    expect(
      await namesIn("Der Hund lag mit der Katze auf dem Sofa, als Frau Lenz mit Brot und Wein in Hamburg ankam."),
    ).toEqual(["Person:Frau Lenz", "Place:Hamburg"]);
  });
});

describe("the preset names", () => {
  /** Each paragraph stays a passage, however short or long. */
  async function openByParagraph(text) {
    const { recipe } = await open(FILE, { preset: "names" });
    const [source] = recipe.sources;
    const sources = [{ ...source, steps: [], model: { ...source.model, yearColumn: undefined } }];
    return open({ "story.txt": text }, { recipe: { ...recipe, sources } });
  }

  test("a pair weighs its passages, and a name that is alone is listed", async () => {
    const engine = await openByParagraph(
      "Then Anna met Boris, and Boris met Anna.\n\nSo Boris wrote to Anna.\n\nIt was cold in Oslo.",
    );
    expect(await engine.edges()).toEqual(["Anna-Boris 2"]);
    expect(await nodesOf(engine)).toContain("Place:Oslo");
  });

  test("names far apart in one long row are not joined", async () => {
    const engine = await openByParagraph(`Then Anna left. ${"It rained all day. ".repeat(200)}Then Boris met Clara.`);
    expect(await engine.edges()).toEqual(["Boris-Clara 1"]);
  });

  test("a text with no names gives an empty list and a notice", async () => {
    const engine = await open({ "a.txt": "It rained all day. Nobody came.\n\nThe road was wet." }, { preset: "names" });
    expect(await engine.list("nodes")).toEqual([]);
    expect(noticesOf(engine)).toContain("No names of people, places or organisations were found in a.txt.");
  });

  test("only doubtful pairs are reviewed, and a decision joins them", async () => {
    const engine = await open(FILE, { preset: "names" });
    const { pairs, sure } = await engine.ask("review", { joined: false, limit: 10 });
    expect(pairs.map(({ a, b }) => [a.ref.label, b.ref.label].sort().join(" = "))).toEqual([
      "Helen Orwin = Miss Orwin",
      "Lucy Orwin = Miss Orwin",
      "Helen Orwin = Mrs. Orwin",
      "Lucy Orwin = Mrs. Orwin",
    ]);
    expect(sure).toEqual([]);
    const decisions = [{ a: pairs[0].a.ref, b: pairs[0].b.ref, same: true }];
    const nodes = await nodesOf(await open(FILE, { recipe: { ...engine.recipe, merge: { decisions } } }));
    expect(nodes).toHaveLength(8);
    expect(nodes).not.toContain("Person:Miss Orwin");
  });

  test("a table's own nodes stay, joined to the names in their rows", async () => {
    const model = { nodes: [{ column: "Writer", type: "Writer" }], edges: [], prose: { for: "names", text: "Note" } };
    const files = { "a.csv": "Writer,Note\nIda,We met Mr. Holt there.\nOla,It was cold in Oslo.\n" };
    const { recipe } = await open(files);
    const engine = await open(files, { recipe: { ...recipe, sources: [{ ...recipe.sources[0], steps: [], model }] } });
    expect((await engine.edges()).sort()).toEqual(["Mr. Holt-Ida 1", "Oslo-Ola 1"]);
  });

  test("a type is renamed, and a node is given another", async () => {
    const { recipe } = await open(FILE, { preset: "names" });
    const sources = [renameType(recipe.sources[0], "Person", "Character")];
    const corrections = [{ do: "retype", node: "Organisation:Harbour Trust", to: "Place" }];
    const nodes = await nodesOf(await open(FILE, { recipe: { ...recipe, sources, corrections } }));
    expect(nodes).toEqual(expect.arrayContaining(["Character:Mr. Orwin", "Place:Harbour Trust"]));
  });
});

describe("a list of names", () => {
  const LIST = "Name,Type,Also\nLucy Orwin,,Miss Orwin\nQuillby,Parish,\nTarrant,person,\nZeno,Person,\n";

  test("gives labels, types and other spellings, and says what is missing", async () => {
    const engine = await open({ ...FILE, "own.csv": LIST }, { companions: { names: "own.csv" } });
    const nodes = await nodesOf(engine);
    expect(nodes).toEqual(expect.arrayContaining(["Parish:Quillby", "Person:Tarrant", "Place:Lisbon"]));
    expect(nodes.filter((node) => /Miss|Mr. Tarrant/.test(node))).toEqual([]);
    expect(noticesOf(engine)).toContain("1 name of own.csv is not in the text: Zeno.");
  });

  test("may be bare lines beside the text, and the only names that are wanted", async () => {
    const request = { preset: "names", settings: { find: "listed" } };
    const engine = await open({ ...FILE, "names.txt": "Helen Orwin\nLisbon\n" }, request);
    expect(await nodesOf(engine)).toEqual(["Person:Helen Orwin", "Place:Lisbon"]);
    await expect(open(FILE, request)).rejects.toThrow("there is no list");
  });

  test("finds names in a script without capitals or spaces, and never within a word", async () => {
    const list = ["宝玉", "黛玉", "Ann"].map((label) => ({ label, aliases: [] }));
    const { names } = await findNames(["宝玉和黛玉在园中。", "Annual rain fell."], list);
    expect(names.map(({ label }) => label).sort()).toEqual(["宝玉", "黛玉"]);
  });
});
