import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { csvOf, open } from "../support";

test("a row counts once for each edge, and keeps its other edges without a year", async () => {
  const graph = await open("Title,Artist,Date\nSea sea,Ida,1931\nSea,Ida,n.d.\n,Lone,\n");
  expect(await graph.edges()).toEqual(["Ida-sea 2", "Ida-1931 1", "sea-1931 1"]);
  expect(graph.summary.sources[0].gaps).toEqual(["2 rows have no year", "1 row gives no edge"]);
  expect(await graph.labels("Artist")).toEqual(["Ida"]);
});

test.each([
  ["true", 220, "3 repeated rows counted once. Only the columns in use are compared: Seller, Buyer and Amount."],
  ["rows", 420, "1 repeated row counted once."],
])("distinct=%s leaves invoices of %i in all", async (distinct, sum, notice) => {
  const text = readFileSync("tests/fixtures/tables/invoices.csv", "utf8");
  const { recipe } = await open(text);
  const graph = await open(text, { recipe, settings: { distinct } });
  expect((await graph.list("edges")).reduce((all, { weight }) => all + weight, 0)).toBe(sum);
  expect(graph.summary.sources[0].stepNotices).toEqual([notice]);
});

test("distinct counts rows once that are equal in the columns used", async () => {
  const text = "Title,Artist,Room\nSea,Ida,A\nSea,Ida,B\nSea II,Ida,B\n";
  expect(await (await open(text, { settings: { distinct: "true" } })).edges()).toEqual(["Ida-sea 2"]);
});

test("equal edges add their weights, with decimal commas in a semicolon file", async () => {
  const graph = await open("Source;Target;Weight\na;b;1,5\na;b;2\nb;a;lots\n");
  expect(await graph.edges()).toEqual(["a-b 3.5", "b-a 1"]);
  expect(graph.notices.join()).toMatch(/1 row has no number in Weight/);
});

test("nodes with different ids stay apart, and only they have ids in their keys", async () => {
  const graph = await open({ "e.csv": "source,target\n1,3\n2,3\n", "n.csv": "id,label\n1,Ida\n2,Ida\n3,Ola\n" });
  expect((await graph.picture()).nodes.map(({ key }) => key).sort()).toEqual(["Node:Ida#1", "Node:Ida#2", "Node:Ola"]);
});

test("an id that the node table lacks takes the type of its column", async () => {
  const graph = await open({ "e.csv": "source,target\nh1,c1\nh2,c1\n", "nodes.csv": "id,type\nh1,hero\nc1,comic\n" });
  expect(await graph.labels("hero")).toEqual(["h1", "h2"]);
});

test("a period of the whole graph equals the graph of that period's rows", async () => {
  const row = fc.tuple(
    fc.subarray(["sea", "sky", "pier", "tide"], { minLength: 1 }),
    fc.constantFrom("Ida", "Ola", "Noor"),
    fc.integer({ min: 1900, max: 1905 }),
  );
  const textOf = (rows) =>
    csvOf([
      ["Title", "Artist", "Date"],
      ...rows.map(([words, artist, year]) => [words.join(" "), artist, String(year)]),
    ]);
  await fc.assert(
    fc.asyncProperty(fc.array(row, { maxLength: 30 }), async (some) => {
      const rows = [[["sea"], "Ida", 1901], ...some];
      const within = rows.filter(([, , year]) => year === 1901 || year >= 1904);
      expect(
        await (
          await open(textOf(rows))
        ).edges({
          years: [
            [1901, 1901],
            [1904, 1905],
          ],
        }),
      ).toEqual(await (await open(textOf(within))).edges());
    }),
  );
});
