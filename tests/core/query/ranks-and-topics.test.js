import fc from "fast-check";
import { expect, test } from "vitest";
import { open } from "../support";

test("PageRank is GraphFrames'", async () => {
  const ranked = await (await open("Source,Target\n1,2\n2,3\n3,1\n1,4\n")).list("nodes", { rank: "pagerank" });
  expect(ranked.map(({ label, rank }) => `${label} ${rank.toFixed(7)}`)).toEqual([
    "1 1.2403312",
    "3 1.0522352",
    "2 0.8537168",
    "4 0.8537168",
  ]);
});

function plainRanks(edges, rounds) {
  const outDegree = (node) => edges.filter(([from]) => from === node).length;
  let ranks = new Map(edges.flat().map((node) => [node, 1]));
  const received = (node) =>
    edges.reduce((sum, [from, to]) => (to === node ? sum + ranks.get(from) / outDegree(from) : sum), 0);
  for (let round = 0; round < rounds; round++)
    ranks = new Map([...ranks.keys()].map((node) => [node, 0.15 + 0.85 * received(node)]));
  const scale = ranks.size / [...ranks.values()].reduce((sum, rank) => sum + rank, 0);
  return Object.fromEntries([...ranks].map(([node, rank]) => [node, expect.closeTo(rank * scale, 9)]));
}

test("the kernel ranks any view, for any number of rounds, as the definition does", async () => {
  const node = fc.constantFrom(..."abcdefghijkl");
  const edges = fc.uniqueArray(fc.tuple(node, node, fc.boolean()), {
    selector: ([from, to]) => from + to,
    minLength: 1,
    maxLength: 120,
    size: "max",
  });
  await fc.assert(
    fc.asyncProperty(edges, fc.integer({ min: 1, max: 15 }), async (all, rounds) => {
      const rows = all.map(([from, to, isHeavy]) => `${from},${to},${isHeavy ? 2 : 1}\n`);
      const graph = await open(`Source,Target,Weight\n${rows.join("")}`);
      const ranked = await graph.list("nodes", { rank: "pagerank", rounds }, { minWeight: 2 });
      const heavy = all.filter((edge) => edge[2]).map((edge) => edge.slice(0, 2));
      expect(Object.fromEntries(ranked.map(({ label, rank }) => [label, rank]))).toEqual(plainRanks(heavy, rounds));
    }),
  );
});

test("topics are the components of a readable size, with their three strongest edges", async () => {
  const graph = await open("Source,Target,Weight\na,b,9\nb,c,8\nc,d,7\nd,a,6\nw,x,5\nx,y,5\ny,z,5\nd,w,1\np,q,9\n");
  expect(await graph.list("components")).toEqual([
    { size: 8, components: 1 },
    { size: 2, components: 1 },
  ]);
  expect(await graph.ask("weightForTopics")).toBe(5);
  const found = await graph.list("topics", {}, { minWeight: 5 });
  expect(found.map(({ topic, size, source, target }) => `${topic} ${size} ${source}${target}`)).toEqual([
    "1 4 ab",
    "1 4 bc",
    "1 4 cd",
    "2 4 wx",
    "2 4 xy",
    "2 4 yz",
  ]);
  expect(await graph.labels(undefined, { minWeight: 5, topic: "Node:y" })).toEqual(["w", "x", "y", "z"]);
});

test("the GraphFrames rank has a name of its own, and the older spellings give what they gave", async () => {
  const graph = await open("Source,Target\n1,2\n2,3\n3,1\n1,4\n");
  const ranks = async (options, view) => (await graph.list("nodes", options, view)).map(({ rank }) => rank);
  const sum = (values) => values.reduce((a, b) => a + b);
  const own = await ranks({ rank: "graphFramesRank" });
  const weighted = { measuring: { weighted: true } };
  expect(sum(own)).toBeCloseTo(4);
  expect(await ranks({ rank: "pagerank" })).toEqual(own);
  expect(await ranks({ rank: "graphFramesRank" }, weighted)).toEqual(own);
  expect(await ranks({ rank: "graphFramesRank", rounds: 2 })).toEqual(await ranks({ rank: "pagerank", rounds: 2 }));
  expect(sum(await ranks({ rank: "pagerank" }, weighted))).toBeCloseTo(1);
  expect(sum(await ranks({ rank: "pagerank (measure)" }))).toBeCloseTo(1);
});
