import { expect, test } from "vitest";
import { open } from "../support";

const MAY = "Title,Artist,Date\nSea,Ida,1931-33\nPier,Ola,1950\n";
const { recipe } = await open({ "may.csv": MAY }, { settings: { year: "earliest" }, view: { years: [[1930, 1940]] } });
const saved = JSON.stringify(recipe);

test("a saved recipe applies to next month's file, however that is saved", async () => {
  const june = await open({ "r.json": saved, "june.csv": "DATE;artist;Title\n1935-38;Noor;Tide\n1960;Ann;Sky\n" });
  expect(await june.edges()).toEqual(["Noor-1935 1", "Noor-tide 1", "tide-1935 1"]);
});

test("a setting overrides the recipe's", async () => {
  expect(
    await (await open({ "r.json": saved, "may.csv": MAY }, { settings: { year: "latest" } })).labels("Year"),
  ).toEqual(["1933"]);
});

test("a column that has gone is named", async () => {
  await expect(open({ "r.json": saved, "june.csv": "Title,Artists,Date\nTide,Noor,1935\n" })).rejects.toThrow(
    'june.csv has no column "Artist". Did you mean "Artists"?',
  );
});

test.each([
  [saved.replace('"version":3', '"version":4'), /newer Graphloom/],
  [saved.replace('"earliest"', '"soonest"'), /sources\[0\]\.steps\[1\]\.pick/],
  [saved.replace('"step":"year"', '"step":"yaer"'), /Did you mean "year"/],
  [saved.replace('"minLength"', '"minLenght"'), /minLenght/],
])("a faulty recipe is refused with the place of the fault (%#)", async (text, cause) => {
  await expect(open({ "r.json": text, "may.csv": MAY })).rejects.toThrow(cause);
});

test.each([
  ["header row", ",1,2,All\na,1,2,3\nb,4,5,9\nc,1,1,2\nd,2,2,4\ne,1,1,2\n", ["a", "3"], { headerRow: 2 }, "b-9 1"],
  ["separator", "a;b;c,d\nx;y;z,1\nx;x;y,2\n", ["a;b;c", "d"], { separator: "," }, "x;y;z-1 1"],
])("a recipe of version 1 finds its columns under another %s than today's guess", async (_, text, ends, read, edge) => {
  const nodes = ends.map((column) => ({ column, type: "Node" }));
  const model = { nodes, edges: [{ from: ends[0], to: ends[1], relation: "with", directed: true }] };
  const recipe = JSON.stringify({ version: 1, sources: [{ files: ["t.csv"], model }] });
  const graph = await open({ "t.csv": text, "r.recipe.json": recipe });
  expect(graph.recipe.sources[0].read).toEqual(read);
  expect(await graph.edges()).toContain(edge);
  expect(graph.notices.join()).toContain("found only with");
  await expect(open({ "other.csv": text, "r.recipe.json": recipe })).rejects.toThrow("has no column");
});
