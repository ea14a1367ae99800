import { afterEach, expect, test, vi } from "vitest";
import { QuestionQueue } from "../../../src/worker/question-queue";
import { fileOf, open, PAINTINGS } from "../support.js";

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** Makes the clock run so fast that all work is slow. */
function hurryTheClock() {
  let now = performance.now();
  vi.spyOn(performance, "now").mockImplementation(() => (now += 100));
}

const upTo = (count) => [...Array(count).keys()];

test.each([
  ["Ranking the links", "links", { of: "Artist", limit: 5 }, {}],
  ["Ranking the links", "links", { of: "Artist", by: "likeness", limit: 5 }, {}],
  ["Finding the links", "scene", {}, { links: { of: "Artist", by: "jaccard", drawn: true } }],
  ["Finding the matches", "scene", {}, { matches: { pattern: "(a)-[e]->(b)" } }],
])("“%s” for %s reports progress, can be called off, and gives the same answer afterwards", async (stage, ...asked) => {
  const [question, options, view] = asked;
  const controller = new AbortController();
  const heard = [];
  const graph = await open(PAINTINGS, { onMeasuring: (progress) => (heard.push(progress), controller.abort()) });
  const expected = await (await open(PAINTINGS)).ask(question, options, view);
  hurryTheClock();
  const focus = { style: graph.recipe.style, view: { ...graph.recipe.view, ...view }, signal: controller.signal };
  await expect(graph.askWithFocus(question, focus, options)).rejects.toMatchObject({ name: "AbortError" });
  expect(heard.map((progress) => [progress.stage, progress.fraction === 1])).toEqual([
    [stage, false],
    [stage, true],
  ]);
  vi.restoreAllMocks();
  expect(await graph.ask(question, options, view)).toEqual(expected);
});

const WORKS = [
  "Artist,Gallery,Born,Shelf",
  ...upTo(3000).map((at) => `Artist ${at % 40},Gallery ${at % 7},${1900 + (at % 40)},Shelf ${at}`),
].join("\n");
const RECIPE = {
  version: 3,
  sources: [
    {
      files: ["works.csv"],
      model: {
        nodes: ["Artist", "Gallery"].map((column) => ({ column, type: column })),
        edges: [{ from: "Artist", to: "Gallery", relation: "at" }],
      },
    },
  ],
};
const openWorks = (request) =>
  open([fileOf("works.csv", WORKS, [4096]), fileOf("recipe.json", JSON.stringify(RECIPE))], request);
const factsOf = (graph) => graph.ask("facts", { selection: { kind: "node", key: "Artist:Artist 3" } });

test("a column that varies within the sample's nodes is not read for their details", async () => {
  const graph = await openWorks();
  expect((await factsOf(graph)).find(({ name }) => name === "Born").values[0].value).toBe(1903);
  expect(graph.built.data[0].table.columns.map(({ name }) => name)).toEqual(["Artist", "Gallery", "Born"]);
});

test("reading a file again can be stopped, and begun anew", async () => {
  const stages = [];
  const graph = await openWorks({ onMeasuring: ({ stage }) => stages.push(stage) === 1 && graph.stopReading() });
  hurryTheClock();
  await expect(factsOf(graph)).rejects.toMatchObject({ name: "AbortError" });
  expect(stages[0]).toBe("Reading more of works.csv");
  expect((await factsOf(graph)).map(({ name }) => name)).toContain("Born");
});

test("panels wait for an urgent question, though not for long, and idle work waits for all", async () => {
  vi.useFakeTimers();
  const begun = [];
  const queue = new QuestionQueue((number) => begun.push(number));
  let finish;
  const slow = new Promise((resolve) => (finish = resolve));
  const quick = async () => {};
  queue.run({ number: 1, urgency: "idle" }, quick);
  queue.run({ number: 2, urgency: "soon" }, quick);
  const dropped = queue.run({ number: 3, urgency: "soon" }, quick).catch((error) => error.name);
  queue.run({ number: 4, urgency: "now" }, () => slow);
  queue.drop(3);
  await vi.advanceTimersByTimeAsync(1000);
  await queue.run({ number: 5, urgency: "now" }, quick);
  expect(begun).toEqual([4, 5]);
  await vi.advanceTimersByTimeAsync(5000);
  expect(begun).toEqual([4, 5, 2]);
  finish();
  await vi.advanceTimersByTimeAsync(10);
  expect(begun).toEqual([4, 5, 2, 1]);
  expect(await dropped).toBe("AbortError");
});
