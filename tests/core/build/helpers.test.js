import { expect, test } from "vitest";
import { crewOf } from "../crew";
import { csvOf, fileOf, open } from "../support";

const spelled = (number) => [...String(number)].map((digit) => "abcdefghij"[digit]).join("");

const WORKS = csvOf([
  ["Title", "Artist", "Date", "Medium"],
  ...Array.from({ length: 6000 }, (_, at) => [
    `Study of ${spelled(100 + (at % 900))}`,
    at % 50 ? `Ida M${spelled(at % 2500)}, Ola L${spelled(at % 7)}` : "Unknown artist",
    at % 70 ? `c. ${1500 + (at % 400)}-${10 + (at % 11)}` : "19th century",
    "Oil on canvas ".repeat(5),
  ]),
]);

/** It claims to be large, which is all that helpers are started on. */
const large = () => [{ ...fileOf("works.csv", WORKS), size: 2 ** 25 }];

async function outcome(request) {
  const { built, notices, recipe } = await open(large(), request);
  return JSON.stringify([built.dataset.graph, notices, recipe]);
}

const withSteps = async (change) => {
  const { recipe } = await open(large());
  return { ...recipe, sources: [{ ...recipe.sources[0], steps: change(recipe.sources[0].steps) }] };
};

test("helpers run the names and years, and the graph and its notices are the same with any number, or if they die", async () => {
  const alone = await outcome({});
  expect(alone).toMatch(/Placeholders in Artist.*there may be centuries/);
  for (const crew of [crewOf(2), crewOf(8)]) {
    expect((await outcome({ crew })) === alone).toBe(true);
    expect(crew).toMatchObject({ steps: ["names", "year"], running: 0 });
  }
  for (const diesAfter of [0, 1, 2, 3]) {
    const crew = crewOf(3, { diesAfter });
    expect((await outcome({ crew })) === alone).toBe(true);
    expect(crew.running).toBe(0);
  }
});

test("a step is not run ahead of one that changes its column or its rows", async () => {
  const replace = { step: "replace", from: "Artist", find: "Ida", with: "Eva" };
  const keep = { step: "keep", from: "Title", test: "contains", value: "b" };
  for (const [first, shared] of [
    [replace, ["year"]],
    [keep, []],
  ]) {
    const [recipe, crew] = [await withSteps((steps) => [first, ...steps]), crewOf(4)];
    expect((await outcome({ recipe, crew })) === (await outcome({ recipe }))).toBe(true);
    expect(crew.steps).toEqual(shared);
  }
});

test("a step that was foreseen with other options is run again", async () => {
  const settings = { year: "earliest" };
  const shared = await outcome({ settings, crew: crewOf(2) });
  expect(shared === (await outcome({ settings }))).toBe(true);
  expect(shared === (await outcome({}))).toBe(false);
});

test("of two bad steps the first is reported, and no helper is left running", async () => {
  const spoil = (step) => ({ ...step, pick: "some", minLength: 0 });
  const [recipe, crew] = [await withSteps((steps) => steps.map(spoil)), crewOf(2)];
  await expect(open(large(), { recipe, crew })).rejects.toThrow('"Year" on Date has a bad "pick"');
  expect(crew.running).toBe(0);
});

test("a small file starts no helper", async () => {
  const graph = await open(WORKS, { crew: { cores: 8, start: () => expect.unreachable() } });
  expect(graph.summary.rows).toBe(6000);
});
