import { expect, test } from "vitest";
import { fileOf, open } from "../support";

/** A file that counts how many bytes of it are read. */
function watched(name, text) {
  const own = fileOf(name, text);
  const file = { ...own, reads: 0, open: () => (file.reads++, own.open()) };
  return file;
}

const WORKS = "Title,Artist,Date\nSea,Ida,1931-33\nPier,Unknown,1950\n";
const columnOf = ({ built }, name) => built.dataset.parts[0].table.columns.find((column) => column.name === name).cells;

async function changed(change) {
  const file = watched("works.csv", WORKS);
  const first = await open([file]);
  const again = (edit) =>
    open([file], {
      recipe: { ...first.recipe, sources: first.recipe.sources.map(edit) },
      bound: {},
      earlier: first.kept,
    });
  file.reads = 0;
  return { first, file, second: await again(change).catch((error) => error), again };
}

test("a change of model reads nothing and derives nothing again, and still has its notices", async () => {
  const { first, second, file } = await changed((source) => ({
    ...source,
    model: { ...source.model, edges: source.model.edges.slice(0, 1) },
  }));
  expect([file.reads, await second.edges()]).toEqual([0, ["Ida-1933 1"]]);
  expect(columnOf(second, "Word")).toBe(columnOf(first, "Word"));
  expect(second.notices.join()).toContain("Placeholders in Artist");
});

test("a change of one step runs that step alone", async () => {
  const { first, second, file } = await changed((source) => ({
    ...source,
    steps: source.steps.with(1, { ...source.steps[1], pick: "earliest" }),
  }));
  expect([file.reads, await second.labels("Year")]).toEqual([0, ["1931", "1950"]]);
  expect(columnOf(second, "Word")).toBe(columnOf(first, "Word"));
});

test("a change that fails leaves the earlier graph and its results whole", async () => {
  const { first, second, again } = await changed((source) => ({
    ...source,
    steps: [...source.steps, { step: "extract", from: "Title", pattern: "(" }],
  }));
  expect(second.message).toContain("not a valid pattern");
  expect(await (await again((source) => source)).edges()).toEqual(await first.edges());
});

test("a change of how the file is read does read it", async () => {
  const { file } = await changed((source) => ({ ...source, read: { separator: "," } }));
  expect(file.reads).toBeGreaterThan(0);
});

test("a keyword graph merges with a table, and keeps its weights and documents", async () => {
  const text = (words) =>
    JSON.stringify({ id: 1, abstract: `${words}. ${"And so it goes on for a while. ".repeat(5)}` });
  const documents = {
    "papers.jsonl": ["lidar and point cloud", "point cloud, lidar", "radar"].map(text).join("\n"),
    "keywords.csv": "keyword\nlidar\npoint cloud\nradar\n",
  };
  const settings = { minPairs: "2", measure: "count" };
  const graph = await open({ ...documents, "uses.csv": "Source,Target\nLidar,surveying\n" }, { settings });
  expect(await graph.edges()).toEqual([...(await (await open(documents, { settings })).edges()), "lidar-surveying 1"]);
  expect(await graph.list("rows", { mentions: ["lidar", "point cloud"] })).toHaveLength(2);
});
