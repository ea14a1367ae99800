import { expect, test } from "vitest";
import { editSteps } from "../../../src/core/table/edit-steps";
import { open } from "../support";

const WORKS = "Title,Artist,Date,Medium\nSea,Ida,1931-33,oil\nPier,Ola,1950,\n";
const HEADERS = ["Title", "Artist", "Date", "Medium"];
const { recipe } = await open(WORKS, { preset: "titles" });
const [titles] = recipe.sources;
const [NAMES, YEAR, WORDS] = ["names", "year", "words"].map((kind) =>
  titles.steps.findIndex(({ step }) => step === kind),
);
const undated = { ...titles, model: { ...titles.model, yearColumn: undefined } };

const put = (source, step, at) => editSteps(source, HEADERS, { do: "put", step, at });
const remove = (source, at) => editSteps(source, HEADERS, { do: "remove", at });
const graphOf = ({ source }) => open(WORKS, { recipe: { ...recipe, sources: [source] } });

test("a step in place goes before those that read its column, but after those that make its inputs", async () => {
  const replaced = put(titles, { step: "replace", from: "Title", find: "Sea", with: "Lake" });
  expect(await (await graphOf(replaced)).labels("Word")).toEqual(["lake", "pier"]);
  expect(put(titles, { step: "fill", from: "Date", fallback: "Word" }).place).toBe(WORDS + 1);
});

test("a renamed result is followed by the model, and by every option that names it", async () => {
  const { source } = put(titles, { step: "joinColumns", from: "Medium", with: ["Word"], as: "Both" });
  const renamed = put(source, { ...source.steps[WORDS], as: "Term" }, WORDS);
  expect(renamed.source.steps.at(-1).with).toEqual(["Term"]);
  expect(await (await graphOf(renamed)).labels("Word")).toEqual(["pier", "sea"]);
});

test.each([
  { step: "year", from: "Medium" },
  { step: "spans", from: "Date", as: "Span" },
  { step: "replace", from: "Medium", as: "Artist" },
  { step: "year", from: "Medium", as: "Title" },
  { step: "keep", from: "Artist" },
])("adding and removing %j leaves the source as it was", (step) => {
  for (const start of [titles, undated]) {
    const { source, place } = put(start, step);
    expect(remove(source, place).source).toEqual(start);
  }
});

test("a type goes with the step that made it, with a notice", async () => {
  const removed = remove(titles, YEAR);
  expect((await graphOf(removed)).summary.types.map(({ name }) => name)).toEqual(["Artist", "Word"]);
  expect(removed.notices.join(" ")).toMatch(/The type Year has gone.*no longer dated/);
});

test("a type whose column was only cleaned goes back to the file's column", () => {
  const { source } = put(titles, { ...titles.steps[NAMES], as: "Maker" }, NAMES);
  const removed = remove(source, NAMES);
  expect([removed.source.model, removed.notices]).toEqual([
    titles.model,
    ['The graph now uses "Artist" in place of "Maker".'],
  ]);
});

test("a step that is moved to another column leaves the model on the first", () => {
  const { source } = put(titles, { step: "names", from: "Medium", as: "Maker" }, NAMES);
  expect(source.model).toEqual(titles.model);
});

test("a step that another needs is not removed or overtaken, and the other is named", () => {
  const { source, place } = put(titles, { step: "fill", from: "Medium", fallback: "Word" });
  const needs = 'The step "Fill the gaps: Medium" needs the column "Word"';
  expect(() => remove(source, WORDS)).toThrow(`${needs}, which "Words: Title" makes.`);
  expect(() => editSteps(source, HEADERS, { do: "move up", at: place })).toThrow(`${needs}, so it must come after`);
});

test("the words of trios cannot go, and the documents of keywords cannot be changed", () => {
  const model = { nodes: [], edges: [] };
  const trios = { ...titles, model: { ...model, trios: { text: "Title", words: "Word", type: "Word" } } };
  expect(() => remove(trios, WORDS)).toThrow('cannot do without the column "Word"');
  const keywords = { ...titles, model: { ...model, keywords: { text: "Title", type: "Keyword" } } };
  expect(() => put(keywords, { step: "replace", from: "Title" })).toThrow("a step cannot change that column");
});
