// Saved tables, opened again.
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeCsv } from "../../../src/core/write/csv";
import { writeXlsx } from "../../../src/core/write/xlsx";
import { open, read, rowsOf } from "../support";
import { AWKWARD } from "./made-graphs";

const text = fc.constantFrom(...AWKWARD, "''=x", "'tis", "x;=1", "_x0041_", 'a "b", c', "hasOwnProperty", "東京 🎨");
const tables = fc.record({
  header: fc.uniqueArray(text, { minLength: 3, maxLength: 3 }),
  rows: fc.array(fc.tuple(text, text, text), { minLength: 1, maxLength: 5 }),
});

const WRITERS = {
  async csv(header, rows) {
    let all = "";
    for await (const piece of writeCsv(header, [rows])) all += piece;
    return all;
  },
  xlsx: async (header, rows) => (await writeXlsx(header, [rows])).arrayBuffer(),
};

test.each(Object.keys(WRITERS))("a table saved as %s has the same headers and cells", async (format) => {
  await fc.assert(
    fc.asyncProperty(tables, async ({ header, rows }) => {
      const back = await rowsOf({ [`back.${format}`]: await WRITERS[format](header, rows) }, { headerRow: "1" });
      expect(back.map(Object.entries)).toEqual(rows.map((row) => row.map((cell, at) => [header[at], cell])));
    }),
  );
});

const ESCAPED = "Source,Target\n'@ada,Ben\n";

test("taking apostrophes off is told, and can be turned off", async () => {
  expect((await read(`\ufeff${ESCAPED}`)).notices).toContain("escapedFormulas");
  expect(await rowsOf(`\ufeff${ESCAPED}`, { escapedFormulas: "false" })).toMatchObject([{ Source: "'@ada" }]);
});

test.each([
  ["has no byte-order mark", ESCAPED],
  ["also has text that is not escaped", `\ufeff${ESCAPED}@cy,Ben\n`],
])("a CSV that %s keeps its apostrophes", async (_, csv) => {
  expect((await rowsOf(csv))[0].Source).toBe("'@ada");
});

test("a recipe that does not ask keeps the apostrophes in the names of its nodes", async () => {
  const { recipe } = await open(ESCAPED);
  const graph = await open({ "test.csv": `\ufeff${ESCAPED}`, "old.recipe.json": JSON.stringify(recipe) });
  expect(await graph.edges()).toEqual(["'@ada-Ben 1"]);
});
