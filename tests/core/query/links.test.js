import fc from "fast-check";
import { expect, test } from "vitest";
import { csvOf, open } from "../support";

function slowLinks(pairs) {
  const people = [...new Set(pairs.map(([person]) => person))].sort();
  const thingsOf = (person) => new Set(pairs.filter(([own]) => own === person).map(([, thing]) => thing));
  return people
    .flatMap((a, at) =>
      people.slice(at + 1).map((b) => {
        const weight = [...thingsOf(a)].filter((thing) => thingsOf(b).has(thing)).length;
        return { a, b, weight, jaccard: weight / new Set([...thingsOf(a), ...thingsOf(b)]).size };
      }),
    )
    .filter(({ weight }) => weight > 0)
    .sort((x, y) => y.weight - x.weight);
}

test("links agree with comparing every pair, under any limit and around any node", async () => {
  const pairs = fc.array(
    fc.tuple(
      fc.nat(14).map((n) => `p${n}`),
      fc.nat(7).map((n) => `t${n}`),
    ),
    { minLength: 1, maxLength: 90, size: "max" },
  );
  await fc.assert(
    fc.asyncProperty(pairs, fc.integer({ min: 1, max: 40 }), async (rows, limit) => {
      const graph = await open(csvOf([["P", "T"], ...rows]), { settings: { columns: "P,T", headerRow: "1" } });
      const all = slowLinks(rows);
      const chosen = [rows[0][0], rows.at(-1)[0]];
      expect(await graph.list("links", { of: "P" })).toEqual(all);
      expect(await graph.list("links", { of: "P", limit })).toEqual(all.slice(0, limit));
      expect(
        await graph.list("links", { of: "P", minShared: 3 }, { around: chosen.map((label) => `P:${label}`) }),
      ).toEqual(all.filter(({ a, b, weight }) => weight >= 3 && (chosen.includes(a) || chosen.includes(b))));
    }),
  );
});

test("links can go through one type, and a pair tells what it shares", async () => {
  const graph = await open("Title,Artist,Date\nSea tide,Ida,1931\nSea,Ola,1931\n");
  expect(await graph.list("links", { of: "Artist", via: "Word" })).toEqual([
    { a: "Ida", b: "Ola", weight: 1, jaccard: 0.5 },
  ]);
  const { groups } = await graph.ask("link", { kind: "link", source: "Artist:Ida", target: "Artist:Ola", limit: 9 });
  expect(groups.flatMap(({ nodes }) => nodes.map(({ key }) => key)).sort()).toEqual(["Word:sea", "Year:1931"]);
});

test("the top links around a hub are found without counting its 800 million pairs", async () => {
  const rows = Array.from({ length: 40_000 }, (_, at) => [
    [`p${at}`, "choir"],
    [`p${at}`, "town"],
  ]).flat();
  const graph = await open(csvOf([["P", "T"], ...rows, ["p8", "club"], ["p9", "club"]]), {
    settings: { columns: "P,T" },
  });
  expect((await graph.list("links", { of: "P", limit: 3 })).map(({ a, b, weight }) => [a, b, weight])).toEqual([
    ["p8", "p9", 3],
    ["p0", "p1", 2],
    ["p0", "p10", 2],
  ]);
});
